using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace FsiFramework.Numerics;

/// <summary>The product leftᵀ · right of real column-major matrices, which is often far deeper than it is wide.</summary>
internal static unsafe class InnerProducts
{
    // With so few columns on one side, or on both, packing would cost more than it saves.
    private const int NarrowColumns = 32;
    private const int FewColumns = 128;
    private const int CachedRows = 1024;

    /// <summary>Adds the product to a column-major result of <paramref name="leftCount"/> rows.</summary>
    public static void Add(int length, MatrixView<double> left, int leftCount, MatrixView<double> right, int rightCount, double* result)
    {
        // Each slab of rows has its own partial sum. The slabs depend on the shape alone, and so does the rounding.
        var slab = Math.Max(Math.Max(4 * CachedRows, 16 * Math.Max(leftCount, rightCount)), length / 64);
        if (length <= slab)
        {
            AddSlab(length, left, leftCount, right, rightCount, result);
            return;
        }

        var size = leftCount * rightCount;
        var slabs = (length + slab - 1) / slab;
        fixed (double* pinned = new double[slabs * size])
        {
            var partial = pinned;
            Parallelism.ForRanges(length, slab, (start, end) =>
                AddSlab(end - start, left.From(start, 0), leftCount, right.From(start, 0), rightCount, partial + start / slab * size));
            for (var index = 0; index < slabs; index++)
            {
                Vectors.AddScaled(size, 1.0, partial + index * size, result);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddUnpacked<TSimd, TVector>(
        int length, MatrixView<double> left, int leftCount, MatrixView<double> right, int rightCount, double* result)
        where TSimd : struct, ISimd<TVector>
        where TVector : unmanaged
    {
        var sums = stackalloc double[12];
        for (var start = 0; start < length; start += CachedRows)
        {
            var end = Math.Min(length, start + CachedRows);
            var whole = (end - start) / TSimd.Lanes * TSimd.Lanes;
            for (var row = 0; row < leftCount; row += 3)
            {
                for (var column = 0; column < rightCount; column += 4)
                {
                    var (height, width) = (Math.Min(3, leftCount - row), Math.Min(4, rightCount - column));
                    RegisterTile<TSimd, TVector>.InnerProducts(
                        whole, left.From(start, row), height, right.From(start, column), width, sums);
                    for (var j = 0; j < width; j++)
                    {
                        for (var i = 0; i < height; i++)
                        {
                            var sum = sums[3 * j + i];
                            for (var rest = start + whole; rest < end; rest++)
                            {
                                sum += *left.At(rest, row + i) * *right.At(rest, column + j);
                            }

                            result[row + i + (column + j) * leftCount] += sum;
                        }
                    }
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddSlab(
        int length, MatrixView<double> left, int leftCount, MatrixView<double> right, int rightCount, double* result)
    {
        if (Math.Min(leftCount, rightCount) > NarrowColumns && Math.Max(leftCount, rightCount) > FewColumns)
        {
            new Product<double>(leftCount, rightCount, length, 1, left.Transposed, right, new(result, leftCount)).Run();
        }
        else if (Vector512.IsHardwareAccelerated)
        {
            AddUnpacked<Simd512, Vector512<double>>(length, left, leftCount, right, rightCount, result);
        }
        else if (Vector256.IsHardwareAccelerated)
        {
            AddUnpacked<Simd256, Vector256<double>>(length, left, leftCount, right, rightCount, result);
        }
        else
        {
            AddUnpacked<Simd128, Vector128<double>>(length, left, leftCount, right, rightCount, result);
        }
    }
}
