using System.Runtime.CompilerServices;

namespace FsiFramework.Numerics;

/// <summary>The product of a sparse matrix and a row block, which reads each entry once for all eight columns.</summary>
internal static unsafe class SparseProduct
{
    /// <summary>Overwrites the target with matrix · source.</summary>
    public static void Multiply(SparseMatrix matrix, RowBlock source, RowBlock target)
    {
        target.Columns = source.Columns;
        Parallelism.ForRanges(matrix.Size, RowBlock.RowsPerTask, (start, end) => MultiplyRows(matrix, source, target, start, end));
    }

    /// <summary>The same for some columns of a matrix, whole blocks of them unless they are its last, and a column-major target.</summary>
    public static void Multiply(SparseMatrix matrix, RealMatrix source, int first, int count, double[] target)
    {
        RowBlock block = RowBlock.Borrow(matrix.Size), image = RowBlock.Borrow(matrix.Size);
        for (var column = 0; column < count; column += RowBlock.Width)
        {
            block.CopyFrom(source, first + column);
            Multiply(matrix, block, image);
            image.CopyTo(target, column);
        }

        block.Return();
        image.Return();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void MultiplyRows(SparseMatrix matrix, RowBlock source, RowBlock target, int start, int end)
    {
        fixed (int* starts = matrix.Pattern.RowStarts, columns = matrix.Pattern.Columns)
        fixed (double* values = matrix.Values, x = source, y = target)
        {
            for (var row = start; row < end; row++)
            {
                // Two sums, so that an addition need not wait for the one before it.
                Octet even = default, odd = default;
                nint entry = starts[row], last = starts[row + 1] - 1;
                for (; entry < last; entry += 2)
                {
                    even = even.Plus(values[entry], Octet.Load(x, columns[entry]));
                    odd = odd.Plus(values[entry + 1], Octet.Load(x, columns[entry + 1]));
                }

                if (entry == last)
                {
                    even = even.Plus(values[entry], Octet.Load(x, columns[entry]));
                }

                even.Plus(odd).Store(y, row);
            }
        }
    }
}
