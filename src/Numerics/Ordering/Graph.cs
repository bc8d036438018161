using System.Runtime.CompilerServices;

namespace FsiFramework.Numerics;

/// <summary>An undirected graph without loops, whose vertices stand for one or more unknowns each.</summary>
internal sealed class Graph(int[] starts, int[] neighbours, int[] weights)
{
    /// <summary>The number of unknowns of each vertex.</summary>
    public int[] Weights { get; } = weights;

    public int Count => Weights.Length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> Neighbours(int vertex) => neighbours.AsSpan(starts[vertex], starts[vertex + 1] - starts[vertex]);

    public int TotalWeight() => Weights.Sum();

    /// <summary>The subgraph on some vertices, renumbered from zero. The scratch array is all zeros before and after.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Graph Induced(int[] vertices, int[] scratch)
    {
        var capacity = 0;
        for (var index = 0; index < vertices.Length; index++)
        {
            scratch[vertices[index]] = index + 1;
            capacity += Neighbours(vertices[index]).Length;
        }

        var localStarts = new int[vertices.Length + 1];
        var localWeights = new int[vertices.Length];
        var local = LargeArray.Uninitialized<int>(capacity);
        var count = 0;
        for (var index = 0; index < vertices.Length; index++)
        {
            foreach (var neighbour in Neighbours(vertices[index]))
            {
                local[count] = scratch[neighbour] - 1;
                count += scratch[neighbour] > 0 ? 1 : 0;
            }

            localStarts[index + 1] = count;
            localWeights[index] = Weights[vertices[index]];
        }

        foreach (var vertex in vertices)
        {
            scratch[vertex] = 0;
        }

        return new(localStarts, local, localWeights);
    }

    /// <summary>Breadth-first search through vertices of level zero; the root gets level 1. Returns how many it queued.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Search(int root, int[] levels, Span<int> queue)
    {
        var count = 1;
        queue[0] = root;
        levels[root] = 1;
        for (var head = 0; head < count; head++)
        {
            var level = levels[queue[head]] + 1;
            foreach (var neighbour in Neighbours(queue[head]))
            {
                if (levels[neighbour] == 0)
                {
                    levels[neighbour] = level;
                    queue[count++] = neighbour;
                }
            }
        }

        return count;
    }

    /// <summary>The vertex of highest level; among equals the one with fewest neighbours, which on a mesh is a corner.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Farthest(int[] levels)
    {
        var best = 0;
        for (var vertex = 1; vertex < levels.Length; vertex++)
        {
            if (levels[vertex] > levels[best] || (levels[vertex] == levels[best] && Neighbours(vertex).Length < Neighbours(best).Length))
            {
                best = vertex;
            }
        }

        return best;
    }
}
