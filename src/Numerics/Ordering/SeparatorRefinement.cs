using System.Runtime.CompilerServices;

namespace FsiFramework.Numerics;

/// <summary>Thins a vertex separator by local moves, after Fiduccia and Mattheyses (1982).</summary>
/// <remarks>A move gives a separator vertex to one side and draws its neighbours on the other side into the separator.</remarks>
internal sealed class SeparatorRefinement(Graph graph, Side[] sides)
{
    private const int Rounds = 4;

    private readonly int[] gains = new int[graph.Count];
    private readonly int[] weights = new int[3];
    private readonly List<int> changes = [];

    // Keys order by descending gain and then by age, so that a front advances evenly.
    private readonly PriorityQueue<int, long> queue = new();
    private int age;

    private double Cost => Bisection.Cost(weights[(int)Side.Low], weights[(int)Side.High], weights[(int)Side.Separator]);

    public static void Improve(Graph graph, Side[] sides)
    {
        var refinement = new SeparatorRefinement(graph, sides);
        var improved = true;
        for (var round = 0; round < Rounds && improved; round++)
        {
            improved = refinement.Advance(Side.Low, Side.High) | refinement.Advance(Side.High, Side.Low);
        }
    }

    /// <summary>Grows one side, through worse separators if need be, and returns to the best that it saw.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Advance(Side growing, Side shrinking)
    {
        Array.Clear(weights);
        changes.Clear();
        queue.Clear();
        for (var vertex = 0; vertex < sides.Length; vertex++)
        {
            weights[(int)sides[vertex]] += graph.Weights[vertex];
            if (sides[vertex] == Side.Separator)
            {
                Rate(vertex, shrinking);
            }
        }

        var patience = 3 * queue.Count;
        var (bestCost, kept) = (Cost, 0);
        while (changes.Count - kept < patience && queue.TryDequeue(out var vertex, out _))
        {
            // Gains only rise, so a vertex's newest entry comes out first and the older ones find it gone.
            if (sides[vertex] != Side.Separator)
            {
                continue;
            }

            Move(vertex, growing);
            foreach (var neighbour in graph.Neighbours(vertex))
            {
                if (sides[neighbour] == shrinking)
                {
                    Draw(neighbour, shrinking);
                }
            }

            if (Cost < bestCost)
            {
                (bestCost, kept) = (Cost, changes.Count);
            }
        }

        for (var index = changes.Count - 1; index >= kept; index--)
        {
            sides[changes[index]] = sides[changes[index]] == growing ? Side.Separator : shrinking;
        }

        return kept > 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Draw(int vertex, Side shrinking)
    {
        Move(vertex, Side.Separator);
        Rate(vertex, shrinking);
        foreach (var neighbour in graph.Neighbours(vertex))
        {
            if (sides[neighbour] == Side.Separator)
            {
                gains[neighbour] += graph.Weights[vertex];
                Enqueue(neighbour);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Rate(int vertex, Side shrinking)
    {
        var gain = graph.Weights[vertex];
        foreach (var neighbour in graph.Neighbours(vertex))
        {
            gain -= sides[neighbour] == shrinking ? graph.Weights[neighbour] : 0;
        }

        gains[vertex] = gain;
        Enqueue(vertex);
    }

    private void Enqueue(int vertex) => queue.Enqueue(vertex, ((long)-gains[vertex] << 32) + age++);

    private void Move(int vertex, Side side)
    {
        weights[(int)sides[vertex]] -= graph.Weights[vertex];
        weights[(int)side] += graph.Weights[vertex];
        sides[vertex] = side;
        changes.Add(vertex);
    }
}
