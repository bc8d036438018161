using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace FsiFramework.Numerics;

/// <summary>The product of a sparse matrix and dense columns, eight at a time so that each entry is read once for all eight.</summary>
internal static unsafe class SparseProduct
{
    private const int Width = 8;
    private const int RowsPerTask = 4096;

    /// <summary>Overwrites the target with matrix · source, or with |matrix| · |source|.</summary>
    public static void Multiply(
        SparseMatrix matrix, MatrixView<double> source, int columns, MatrixView<double> target, bool absolute = false)
    {
        // Clearing the sign bit gives the absolute value.
        var mask = Vector256.Create(absolute ? long.MaxValue : -1).AsDouble();
        var buffer = ArrayPool<double>.Shared.Rent((matrix.Size + 1) * Width);
        fixed (double* pinned = buffer)
        {
            var rows = (double*)(((nint)pinned + 63) & ~63);
            for (var first = 0; first < columns; first += Width)
            {
                var width = Math.Min(Width, columns - first);
                MatrixView<double> from = source.From(0, first), to = target.From(0, first);
                Parallelism.ForRanges(matrix.Size, RowsPerTask, (start, end) => Interleave(from, width, start, end, rows));
                Parallelism.ForRanges(matrix.Size, RowsPerTask, (start, end) => MultiplyRows(matrix, rows, mask, width, start, end, to));
            }
        }

        ArrayPool<double>.Shared.Return(buffer);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Interleave(MatrixView<double> source, int width, int start, int end, double* rows)
    {
        // The last column stands in for missing ones, whose products are dropped.
        double* Column(int column) => source.At(0, Math.Min(column, width - 1));
        double* a = Column(0), b = Column(1), c = Column(2), d = Column(3), e = Column(4), f = Column(5), g = Column(6), h = Column(7);
        for (nint row = start; row < end; row++)
        {
            Vector256.Create(a[row], b[row], c[row], d[row]).Store(rows + row * Width);
            Vector256.Create(e[row], f[row], g[row], h[row]).Store(rows + row * Width + 4);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void MultiplyRows(
        SparseMatrix matrix, double* rows, Vector256<double> mask, int width, int start, int end, MatrixView<double> target)
    {
        var sums = stackalloc double[Width];
        var starts = matrix.Pattern.RowStarts;
        fixed (int* columns = matrix.Pattern.Columns)
        fixed (double* values = matrix.Values)
        {
            for (var row = start; row < end; row++)
            {
                Vector256<double> low = default, high = default;
                for (nint entry = starts[row], last = starts[row + 1]; entry < last; entry++)
                {
                    var value = Vector256.Create(values[entry]);
                    var source = rows + (nint)columns[entry] * Width;
                    low += (value * Vector256.Load(source)) & mask;
                    high += (value * Vector256.Load(source + 4)) & mask;
                }

                low.Store(sums);
                high.Store(sums + 4);
                for (var column = 0; column < width; column++)
                {
                    target.Origin[row + column * target.ColumnStep] = sums[column];
                }
            }
        }
    }
}
