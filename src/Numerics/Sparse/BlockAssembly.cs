using System.Runtime.CompilerServices;

namespace FsiFramework.Numerics;

/// <summary>Sums dense blocks into a sparse matrix row by row, so that no two threads write to the same place.</summary>
internal sealed class BlockAssembly
{
    private const int RowsPerTask = 4096;

    private readonly int size;
    private readonly DenseBlock[] blocks;

    // For each global row, the local rows that add to it, in the order of the blocks.
    private readonly int[] sourceStarts;
    private readonly (int Block, int Row)[] sources;
    private readonly int[] rowStarts;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private BlockAssembly(int size, DenseBlock[] blocks)
    {
        this.size = size;
        this.blocks = blocks;
        rowStarts = new int[size + 1];
        sourceStarts = new int[size + 1];
        foreach (var block in blocks)
        {
            Shape.Require(block.Values.Length, block.Rows.Length * block.Columns.Length);
            foreach (var column in block.Columns)
            {
                if (column >= size)
                {
                    throw Buckets.OutOfRange(column, size);
                }
            }

            foreach (var row in block.Rows)
            {
                if (row >= 0)
                {
                    sourceStarts[row < size ? row + 1 : throw Buckets.OutOfRange(row, size)]++;
                }
            }
        }

        sources = new (int, int)[Buckets.Accumulate(sourceStarts)];
        var next = (int[])sourceStarts.Clone();
        for (var block = 0; block < blocks.Length; block++)
        {
            var rows = blocks[block].Rows;
            for (var local = 0; local < rows.Length; local++)
            {
                if (rows[local] >= 0)
                {
                    sources[next[rows[local]]++] = (block, local);
                }
            }
        }
    }

    public static SparseMatrix Assemble(int size, IReadOnlyList<DenseBlock> blocks)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(size);
        var assembly = new BlockAssembly(size, blocks as DenseBlock[] ?? [.. blocks]);
        var tasks = (size + RowsPerTask - 1) / RowsPerTask;
        Parallelism.For(tasks, () => new int[size], assembly.CountRows);
        var columns = LargeArray.Uninitialized<int>(Buckets.Accumulate(assembly.rowStarts));
        var values = LargeArray.Uninitialized<double>(columns.Length);
        Parallelism.For(tasks, () => new int[size], (task, places) => assembly.FillRows(task, places, columns, values));
        return new(new(assembly.rowStarts, columns), values);
    }

    /// <summary>The unknowns of one node lie in the same blocks, so their columns need finding only once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool RepeatsPreviousRow(int row)
    {
        var count = sourceStarts[row + 1] - sourceStarts[row];
        if (row % RowsPerTask == 0 || count != sourceStarts[row] - sourceStarts[row - 1])
        {
            return false;
        }

        for (var source = sourceStarts[row]; source < sourceStarts[row + 1]; source++)
        {
            if (sources[source].Block != sources[source - count].Block)
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CountRows(int task, int[] marks)
    {
        var count = 0;
        for (var row = task * RowsPerTask; row < Math.Min(size, (task + 1) * RowsPerTask); row++)
        {
            if (!RepeatsPreviousRow(row))
            {
                count = 0;
                for (var source = sourceStarts[row]; source < sourceStarts[row + 1]; source++)
                {
                    foreach (var column in blocks[sources[source].Block].Columns)
                    {
                        if (column >= 0 && marks[column] != row + 1)
                        {
                            marks[column] = row + 1;
                            count++;
                        }
                    }
                }
            }

            rowStarts[row + 1] = count;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillRows(int task, int[] places, int[] allColumns, double[] allValues)
    {
        for (var row = task * RowsPerTask; row < Math.Min(size, (task + 1) * RowsPerTask); row++)
        {
            var columns = allColumns.AsSpan(rowStarts[row], rowStarts[row + 1] - rowStarts[row]);
            if (RepeatsPreviousRow(row))
            {
                allColumns.AsSpan(rowStarts[row - 1], columns.Length).CopyTo(columns);
            }
            else
            {
                FindColumns(row, places, columns);
            }

            var values = allValues.AsSpan(rowStarts[row], columns.Length);
            values.Clear();
            for (var source = sourceStarts[row]; source < sourceStarts[row + 1]; source++)
            {
                var block = blocks[sources[source].Block];
                var entries = block.Values.AsSpan(sources[source].Row * block.Columns.Length, block.Columns.Length);
                for (var local = 0; local < entries.Length; local++)
                {
                    if (block.Columns[local] >= 0)
                    {
                        values[places[block.Columns[local]]] += entries[local];
                    }
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindColumns(int row, int[] places, Span<int> columns)
    {
        var count = 0;
        for (var source = sourceStarts[row]; source < sourceStarts[row + 1]; source++)
        {
            foreach (var column in blocks[sources[source].Block].Columns)
            {
                // A place left by an earlier row does not point back at its column, so the array needs no clearing.
                if (column >= 0 && (places[column] >= count || columns[places[column]] != column))
                {
                    places[column] = count;
                    columns[count++] = column;
                }
            }
        }

        columns.Sort();
        for (var place = 0; place < columns.Length; place++)
        {
            places[columns[place]] = place;
        }
    }
}
