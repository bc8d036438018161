using System.Runtime.CompilerServices;

namespace FsiFramework.Numerics;

/// <summary>Linear combinations of sparse matrices whose patterns may differ.</summary>
internal static class SparseSum
{
    private const int RowsPerTask = 1024;

    /// <summary>The union of two patterns; one of them is returned itself if it holds the other.</summary>
    public static SparsePattern Union(SparsePattern first, SparsePattern second)
    {
        if (second.Count == 0 || first.HasSameEntries(second))
        {
            return first;
        }

        var starts = new int[first.Size + 1];
        Parallelism.ForRanges(first.Size, RowsPerTask, (start, end) =>
        {
            for (var row = start; row < end; row++)
            {
                starts[row + 1] = Merge(first.Row(row), second.Row(row), []);
            }
        });
        var count = Buckets.Accumulate(starts);
        if (count == first.Count || count == second.Count)
        {
            return count == first.Count ? first : second;
        }

        var columns = LargeArray.Uninitialized<int>(count);
        for (var row = 0; row < first.Size; row++)
        {
            Merge(first.Row(row), second.Row(row), columns.AsSpan(starts[row]));
        }

        return new(starts, columns);
    }

    /// <summary>Overwrites values, on a pattern that holds every term's, with a linear combination.</summary>
    public static void Write(IReadOnlyList<(double Factor, SparseMatrix Matrix)> terms, SparsePattern pattern, double[] values) =>
        Parallelism.ForRanges(pattern.Size, RowsPerTask, (start, end) =>
        {
            Array.Clear(values, pattern.RowStarts[start], pattern.RowStarts[end] - pattern.RowStarts[start]);
            for (var term = 0; term < terms.Count; term++)
            {
                AddRows(terms[term].Factor, terms[term].Matrix, pattern, values, start, end);
            }
        });

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static unsafe void AddRows(double factor, SparseMatrix term, SparsePattern pattern, double[] values, int start, int end)
    {
        var (starts, columns) = (term.Pattern.RowStarts, term.Pattern.Columns);
        if (term.Pattern.Count == pattern.Count)
        {
            fixed (double* source = term.Values, target = values)
            {
                Vectors.AddScaled(starts[end] - starts[start], factor, source + starts[start], target + starts[start]);
            }

            return;
        }

        for (var row = start; row < end; row++)
        {
            var place = pattern.RowStarts[row];
            for (var entry = starts[row]; entry < starts[row + 1]; entry++)
            {
                while (pattern.Columns[place] != columns[entry])
                {
                    place++;
                }

                values[place] += factor * term.Values[entry];
            }
        }
    }

    /// <summary>Counts the union of two ascending lists, and writes it if there is a target.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Merge(ReadOnlySpan<int> first, ReadOnlySpan<int> second, Span<int> target)
    {
        var count = 0;
        for (int i = 0, j = 0; i < first.Length || j < second.Length; count++)
        {
            var left = i < first.Length ? first[i] : int.MaxValue;
            var right = j < second.Length ? second[j] : int.MaxValue;
            i += left <= right ? 1 : 0;
            j += right <= left ? 1 : 0;
            if (!target.IsEmpty)
            {
                target[count] = Math.Min(left, right);
            }
        }

        return count;
    }
}
