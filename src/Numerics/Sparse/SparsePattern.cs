using System.Runtime.CompilerServices;

namespace FsiFramework.Numerics;

/// <summary>Where the entries of a square sparse matrix lie: compressed rows with ascending columns, both triangles stored.</summary>
/// <remarks>Matrices and solvers share the arrays, which must not be changed.</remarks>
public sealed class SparsePattern
{
    internal SparsePattern(int[] rowStarts, int[] columns)
    {
        RowStarts = rowStarts;
        Columns = columns;
    }

    /// <summary>The number of rows, and of columns.</summary>
    public int Size => RowStarts.Length - 1;

    /// <summary>The number of entries.</summary>
    public int Count => Columns.Length;

    /// <summary>The first entry of each row, followed by <see cref="Count"/>.</summary>
    public int[] RowStarts { get; }

    /// <summary>The column of each entry.</summary>
    public int[] Columns { get; }

    /// <summary>The union of the given entries, their transposes and the diagonal.</summary>
    /// <param name="size">The number of rows and columns.</param>
    /// <param name="rows">The row of each entry; entries may repeat.</param>
    /// <param name="columns">The column of each entry.</param>
    /// <param name="positions">The place of each given entry in the pattern.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static SparsePattern FromEntries(int size, ReadOnlySpan<int> rows, ReadOnlySpan<int> columns, out int[] positions)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(size);
        Shape.Require(columns.Length, rows.Length);
        var (entryStarts, entries) = Buckets.Group(size, rows);
        var (mirrorStarts, mirrors) = Buckets.Group(size, columns);

        // Each row, in ascending order, is appended to the rows it touches. The pattern is symmetric, so this sorts them all.
        var starts = new int[size + 1];
        var last = new int[size];
        int[] result = [], next = new int[size];
        positions = LargeArray.Uninitialized<int>(rows.Length);
        for (var pass = 0; pass < 2; pass++)
        {
            var filling = pass == 1;
            Array.Fill(last, -1);
            for (var column = 0; column < size; column++)
            {
                Append(column, column, filling);
                for (var index = entryStarts[column]; index < entryStarts[column + 1]; index++)
                {
                    Append(columns[entries[index]], column, filling);
                }

                for (var index = mirrorStarts[column]; index < mirrorStarts[column + 1]; index++)
                {
                    var row = rows[mirrors[index]];
                    Append(row, column, filling);
                    positions[mirrors[index]] = next[row] - 1;
                }
            }

            if (!filling)
            {
                next.CopyTo(starts, 1);
                result = LargeArray.Uninitialized<int>(Buckets.Accumulate(starts));
                Array.Copy(starts, next, size);
            }
        }

        return new(starts, result);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        void Append(int row, int column, bool filling)
        {
            if (last[row] != column)
            {
                last[row] = column;
                var place = next[row]++;
                if (filling)
                {
                    result[place] = column;
                }
            }
        }
    }

    internal ReadOnlySpan<int> Row(int row) => Columns.AsSpan(RowStarts[row], RowStarts[row + 1] - RowStarts[row]);

    /// <summary>The place of an entry, or −1 if the pattern lacks it.</summary>
    internal int Find(int row, int column) => Row(row).BinarySearch(column) is >= 0 and var offset ? RowStarts[row] + offset : -1;

    internal bool HasSameEntries(SparsePattern other) =>
        ReferenceEquals(this, other)
            || (RowStarts.AsSpan().SequenceEqual(other.RowStarts) && Columns.AsSpan().SequenceEqual(other.Columns));
}
