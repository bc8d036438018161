using System.Runtime.CompilerServices;

namespace FsiFramework.Numerics;

internal enum Side : byte
{
    Low,
    High,
    Separator,
}

/// <summary>Finds a small set of vertices that parts a connected graph into halves of similar weight.</summary>
/// <remarks>
/// Each candidate is a level set of a field on the vertices: a coordinate, or a combination of distances from far-apart
/// vertices. Separators are read from the graph itself, so a stencil of any width gets one that is just thick enough.
/// </remarks>
internal sealed class Bisection(Graph graph)
{
    // Below these numbers of unknowns, a better separator saves less than it costs to find.
    private const int WorthSecondOpinion = 5000;
    private const int WorthRefining = 1500;

    private readonly int total = graph.TotalWeight();
    private double bestCost = double.PositiveInfinity;
    private int bestWeight;
    private Side[]? best;

    /// <summary>The ratio that a good separator keeps low.</summary>
    public static double Cost(double low, double high, double separator) =>
        low > 0 && high > 0 ? separator / (low * high) : double.PositiveInfinity;

    /// <summary>The side of each vertex, or null if the graph is too dense to part.</summary>
    /// <param name="coordinates">The x, y and z of the vertices of the whole graph, if known.</param>
    /// <param name="vertices">The vertex of the whole graph for each one here.</param>
    /// <param name="levels">The levels of a search from any vertex.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Side[]? Find(double[]? coordinates, int[] vertices, int[] levels)
    {
        var field = new double[graph.Count];
        for (var axis = 0; coordinates != null && axis < 3; axis++)
        {
            for (var vertex = 0; vertex < field.Length; vertex++)
            {
                field[vertex] = coordinates[3 * vertices[vertex] + axis];
            }

            Sweep(field);
        }

        // One line of a square grid, √n vertices, is as good as a separator gets.
        var isThick = best == null || bestWeight > 1.2 * total / Math.Sqrt(graph.Count);
        if (best == null || (isThick && total > WorthSecondOpinion))
        {
            SweepDistances(levels, field);
        }

        if (best != null && isThick && total > WorthRefining)
        {
            SeparatorRefinement.Improve(graph, best);
        }

        return best;
    }

    // On a rectangle the four landmarks are the corners, and two of the three ways to pair them give the axes.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SweepDistances(int[] levels, double[] field)
    {
        var queue = new int[graph.Count];
        var distances = new int[4][];
        var nearest = (int[])levels.Clone();
        for (var landmark = 0; landmark < 4; landmark++)
        {
            var distance = distances[landmark] = new int[graph.Count];
            graph.Search(graph.Farthest(nearest), distance, queue);
            for (var vertex = 0; vertex < nearest.Length; vertex++)
            {
                nearest[vertex] = landmark == 0 ? distance[vertex] : Math.Min(nearest[vertex], distance[vertex]);
            }
        }

        ReadOnlySpan<int> combinations = [1, 1, -1, -1, 1, -1, 1, -1, 1, -1, -1, 1, 1, -1, 0, 0, 1, 0, 0, 0];
        for (; !combinations.IsEmpty; combinations = combinations[4..])
        {
            Array.Clear(field);
            for (var landmark = 0; landmark < 4; landmark++)
            {
                for (var vertex = 0; vertex < field.Length; vertex++)
                {
                    field[vertex] += combinations[landmark] * distances[landmark][vertex];
                }
            }

            Sweep(field);
        }
    }

    /// <summary>Tries every threshold at once: a vertex separates from its own bin up to the highest bin among its neighbours.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Sweep(double[] field)
    {
        var (lowest, highest) = (field[0], field[0]);
        foreach (var value in field)
        {
            lowest = value < lowest ? value : lowest;
            highest = value > highest ? value : highest;
        }

        if (!double.IsNormal(highest - lowest))
        {
            return;
        }

        // A prime number of intervals keeps grid lines off the bins' edges, where rounding would split them.
        var last = field.Length < 500 ? 127 : 2039;
        var scale = last / (highest - lowest);
        var bins = new short[field.Length];
        for (var vertex = 0; vertex < bins.Length; vertex++)
        {
            bins[vertex] = (short)((field[vertex] - lowest) * scale + 0.25);
        }

        var reaches = new short[field.Length];
        Span<int> entering = stackalloc int[last + 1], leaving = stackalloc int[last + 1];
        for (var vertex = 0; vertex < bins.Length; vertex++)
        {
            int reach = bins[vertex];
            foreach (var neighbour in graph.Neighbours(vertex))
            {
                // A maximum without a branch, which the processor could not predict.
                var excess = bins[neighbour] - reach;
                reach += excess & ~(excess >> 31);
            }

            reaches[vertex] = (short)reach;
            entering[bins[vertex]] += graph.Weights[vertex];
            leaving[reach] += graph.Weights[vertex];
        }

        var (threshold, entered, low) = (-1, 0, 0);
        for (var bin = 0; bin < last; bin++)
        {
            entered += entering[bin];
            low += leaving[bin];
            var cost = Cost(low, total - entered, entered - low);
            if (cost < bestCost)
            {
                (bestCost, bestWeight, threshold) = (cost, entered - low, bin);
            }
        }

        if (threshold >= 0)
        {
            best ??= new Side[field.Length];
            for (var vertex = 0; vertex < best.Length; vertex++)
            {
                best[vertex] = bins[vertex] > threshold ? Side.High : reaches[vertex] > threshold ? Side.Separator : Side.Low;
            }
        }
    }
}
