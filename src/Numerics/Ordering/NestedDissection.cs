using System.Runtime.CompilerServices;

namespace FsiFramework.Numerics;

/// <summary>An elimination order with little fill: each separator comes after the halves that it parts (George, 1973).</summary>
internal sealed class NestedDissection
{
    // Graphs and parts up to these numbers of vertices are ordered by minimum degree.
    private const int SmallGraph = 256;
    private const int SmallPart = 28;

    // A structure no more than this many unknowns across is best eliminated from end to end.
    private const int ThinWidth = 24;

    private readonly Graph graph;
    private readonly double[]? coordinates;
    private readonly int[] order;

    private NestedDissection(Graph graph, double[]? coordinates)
    {
        this.graph = graph;
        this.coordinates = coordinates;
        order = new int[graph.Count];
    }

    /// <summary>The vertices in the order of elimination.</summary>
    public static int[] Order(Graph graph, double[]? coordinates)
    {
        var dissection = new NestedDissection(graph, coordinates);
        List<Part> parts = [new(dissection.PlaceDenseVerticesLast(), 0, IsWhole: true)];
        while (parts.Count > 0)
        {
            var pieces = new List<Part>[parts.Count];
            Parallelism.For(
                parts.Count, () => new int[graph.Count], (index, scratch) => pieces[index] = dissection.Divide(parts[index], scratch));
            parts = [];
            foreach (var piece in pieces)
            {
                parts.AddRange(piece);
            }
        }

        return dissection.order;
    }

    /// <summary>A vertex joined to much of the graph would hide its geometry. Returns the other vertices.</summary>
    private int[] PlaceDenseVerticesLast()
    {
        var edges = 0.0;
        for (var vertex = 0; vertex < graph.Count; vertex++)
        {
            edges += graph.Neighbours(vertex).Length;
        }

        var limit = Math.Max(40, 8 * edges / graph.Count);
        var (sparse, dense) = (0, graph.Count);
        for (var vertex = 0; vertex < graph.Count; vertex++)
        {
            order[graph.Neighbours(vertex).Length > limit ? --dense : sparse++] = vertex;
        }

        return order[..sparse];
    }

    /// <summary>Places what it can of a part, and returns the pieces that remain.</summary>
    private List<Part> Divide(Part part, int[] scratch)
    {
        var vertices = part.Vertices;
        var places = order.AsSpan(part.Start, vertices.Length);
        if (vertices.Length <= (part.IsWhole ? SmallGraph : SmallPart))
        {
            MinimumDegree.Order(graph, vertices, scratch, places);
            return [];
        }

        var local = graph.Induced(vertices, scratch);
        var levels = new int[local.Count];
        var queue = new int[local.Count];
        if (local.Search(0, levels, queue) < local.Count)
        {
            return Components(part, local, queue);
        }

        if (part.IsWhole && IsThin(local, levels, queue))
        {
            for (var index = 0; index < queue.Length; index++)
            {
                places[^(index + 1)] = vertices[queue[index]];
            }

            return [];
        }

        if (new Bisection(local).Find(coordinates, vertices, levels) is not { } sides)
        {
            vertices.CopyTo(places);
            return [];
        }

        int[] low = Select(vertices, sides, Side.Low), high = Select(vertices, sides, Side.High);
        Select(vertices, sides, Side.Separator).CopyTo(places[(low.Length + high.Length)..]);
        return [new(low, part.Start, IsWhole: false), new(high, part.Start + low.Length, IsWhole: false)];
    }

    private static List<Part> Components(Part part, Graph local, int[] queue)
    {
        List<Part> components = [];
        var levels = new int[local.Count];
        var start = part.Start;
        for (var root = 0; root < local.Count; root++)
        {
            if (levels[root] == 0)
            {
                var members = queue[..local.Search(root, levels, queue)];
                for (var index = 0; index < members.Length; index++)
                {
                    members[index] = part.Vertices[members[index]];
                }

                Array.Sort(members);
                components.Add(new(members, start, part.IsWhole));
                start += members.Length;
            }
        }

        return components;
    }

    /// <summary>Searches from one end, leaving that order in the queue, and tells whether every level is narrow.</summary>
    private static bool IsThin(Graph local, int[] levels, int[] queue)
    {
        var fromEnd = new int[local.Count];
        local.Search(local.Farthest(levels), fromEnd, queue);
        var widths = new int[local.Count + 1];
        for (var vertex = 0; vertex < local.Count; vertex++)
        {
            if ((widths[fromEnd[vertex]] += local.Weights[vertex]) > ThinWidth)
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] Select(int[] vertices, Side[] sides, Side side)
    {
        var count = 0;
        foreach (var other in sides)
        {
            count += other == side ? 1 : 0;
        }

        var selected = new int[count];
        for (int index = 0, next = 0; next < count; index++)
        {
            selected[next] = vertices[index];
            next += sides[index] == side ? 1 : 0;
        }

        return selected;
    }

    /// <summary>Vertices that take the places from <paramref name="Start"/> on. A whole part borders on no separator.</summary>
    private sealed record Part(int[] Vertices, int Start, bool IsWhole);
}
