using System.Numerics;
using System.Runtime.CompilerServices;

namespace FsiFramework.Numerics;

/// <summary>Minimum-degree ordering of a small part of a graph, with the elimination carried out on bit sets.</summary>
internal static class MinimumDegree
{
    /// <summary>Orders some vertices, counting their neighbours outside too. The scratch array is all zeros before and after.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Order(Graph graph, int[] vertices, int[] scratch, Span<int> order)
    {
        var known = 0;
        foreach (var vertex in vertices)
        {
            scratch[vertex] = ++known;
        }

        foreach (var vertex in vertices)
        {
            foreach (var neighbour in graph.Neighbours(vertex))
            {
                scratch[neighbour] = scratch[neighbour] == 0 ? ++known : scratch[neighbour];
            }
        }

        // Each set holds a vertex and its present neighbours.
        var words = (known + 63) / 64;
        var sets = new ulong[vertices.Length * words];
        var degrees = new int[vertices.Length];
        for (var index = 0; index < vertices.Length; index++)
        {
            sets[index * words + index / 64] |= 1UL << index;
            foreach (var neighbour in graph.Neighbours(vertices[index]))
            {
                sets[index * words + (scratch[neighbour] - 1) / 64] |= 1UL << (scratch[neighbour] - 1);
            }

            degrees[index] = graph.Neighbours(vertices[index]).Length + 1;
        }

        foreach (var vertex in vertices)
        {
            scratch[vertex] = 0;
            foreach (var neighbour in graph.Neighbours(vertex))
            {
                scratch[neighbour] = 0;
            }
        }

        for (var step = 0; step < vertices.Length; step++)
        {
            var pivot = 0;
            for (var index = 1; index < degrees.Length; index++)
            {
                pivot = degrees[index] < degrees[pivot] ? index : pivot;
            }

            order[step] = vertices[pivot];
            Eliminate(pivot, sets, words, degrees);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Eliminate(int pivot, ulong[] sets, int words, int[] degrees)
    {
        degrees[pivot] = int.MaxValue;
        var clique = sets.AsSpan(pivot * words, words);
        clique[pivot / 64] &= ~(1UL << pivot);
        for (var word = 0; word < words; word++)
        {
            for (var bits = clique[word]; bits != 0; bits &= bits - 1)
            {
                var neighbour = 64 * word + BitOperations.TrailingZeroCount(bits);
                if (neighbour >= degrees.Length)
                {
                    return;
                }

                var set = sets.AsSpan(neighbour * words, words);
                set[pivot / 64] &= ~(1UL << pivot);
                degrees[neighbour] = 0;
                for (var index = 0; index < words; index++)
                {
                    degrees[neighbour] += BitOperations.PopCount(set[index] |= clique[index]);
                }
            }
        }
    }
}
