using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace FsiFramework.Numerics;

/// <summary>The operation target += sign · left · right on real or complex matrices, with a column-major target.</summary>
/// <remarks>The order of every sum depends on the shape alone, so the thread count does not change the result.</remarks>
internal readonly unsafe struct Product<T>(
    int rows, int columns, int depth, double sign, MatrixView<T> left, MatrixView<T> right, MatrixView<T> target)
    where T : unmanaged, INumberBase<T>
{
    private const double ParallelWork = 3e6;

    public readonly int Rows = rows;
    public readonly int Columns = columns;
    public readonly int Depth = depth;
    public readonly double Sign = sign;
    public readonly MatrixView<T> Left = left;
    public readonly MatrixView<T> Right = right;
    public readonly MatrixView<T> Target = target;

    /// <summary>Only the lower triangle of the target is wanted; entries above it may or may not be updated.</summary>
    public bool LowerOnly { get; init; }

    /// <summary>If set, the diagonal of this matrix stands between the two factors.</summary>
    public MatrixView<T> Weights { get; init; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run()
    {
        if ((double)Rows * Columns * Depth * sizeof(T) / sizeof(double) > ParallelWork && Parallelism.Threads > 1)
        {
            RunInStrips(this);
        }
        else
        {
            RunSerially();
        }
    }

    private static void RunInStrips(Product<T> whole)
    {
        // Strips are multiples of every tile size, so that they add no ragged edges.
        var byRows = whole.Rows > (whole.LowerOnly ? 4 : 1) * whole.Columns;
        var length = byRows ? whole.Rows : whole.Columns;
        var strip = 24 * Math.Max(2, length / (24 * (whole.LowerOnly ? 4 : 2) * Parallelism.Threads) + 1);
        Parallelism.ForRanges(length, strip, (start, end) =>
        {
            var part = byRows
                ? whole.Part(start, end, 0, whole.Columns)
                : whole.Part(whole.LowerOnly ? start : 0, whole.Rows, start, end);
            part.RunSerially();
        });
    }

    private Product<T> Part(int top, int bottom, int first, int end) =>
        new(bottom - top, end - first, Depth, Sign, Left.From(top, 0), Right.From(0, first), Target.From(top, first))
        {
            LowerOnly = LowerOnly && top == first,
            Weights = Weights,
        };

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RunSerially()
    {
        if (Vector512.IsHardwareAccelerated)
        {
            PackedProduct<T, Simd512, Vector512<double>>.Run(this);
        }
        else if (Vector256.IsHardwareAccelerated)
        {
            PackedProduct<T, Simd256, Vector256<double>>.Run(this);
        }
        else
        {
            PackedProduct<T, Simd128, Vector128<double>>.Run(this);
        }
    }
}
