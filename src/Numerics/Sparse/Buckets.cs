using System.Runtime.CompilerServices;

namespace FsiFramework.Numerics;

/// <summary>The counting sort behind every compressed-row structure.</summary>
internal static class Buckets
{
    /// <summary>The indices of the keys, grouped by key and ascending within each group, and where each group starts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (int[] Starts, int[] Members) Group(int groups, ReadOnlySpan<int> keys)
    {
        var starts = new int[groups + 1];
        foreach (var key in keys)
        {
            if ((uint)key >= (uint)groups)
            {
                throw OutOfRange(key, groups);
            }

            starts[key + 1]++;
        }

        var members = LargeArray.Uninitialized<int>(Accumulate(starts));
        var next = (int[])starts.Clone();
        for (var index = 0; index < keys.Length; index++)
        {
            members[next[keys[index]]++] = index;
        }

        return (starts, members);
    }

    /// <summary>Turns counts, stored one place to the right, into starts, and returns their total.</summary>
    public static int Accumulate(int[] starts)
    {
        for (var index = 1; index < starts.Length; index++)
        {
            starts[index] = checked(starts[index] + starts[index - 1]);
        }

        return starts[^1];
    }

    public static ArgumentException OutOfRange(int index, int size) => new($"Index {index} lies outside a matrix of size {size}.");
}
