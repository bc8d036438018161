using System.Runtime.CompilerServices;

namespace FsiFramework.Numerics;

/// <summary>The innermost loops of matrix products, written out so that every partial sum stays in a register.</summary>
internal static unsafe class RegisterTile<TSimd, TVector>
    where TSimd : struct, ISimd<TVector>
    where TVector : unmanaged
{
    /// <summary>Adds sign · left · right to one tile; the right panel is packed row by row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static void AddProduct(int depth, double sign, double* left, nint leftStep, double* right, double* target, nint targetStep)
    {
        for (var column = 0; column < TSimd.TileColumns; column++)
        {
            Vectors.Prefetch(target + column * targetStep);
            Vectors.Prefetch(target + column * targetStep + TSimd.Lanes);
            Vectors.Prefetch(target + column * targetStep + 2 * TSimd.Lanes);
            Vectors.Prefetch(target + column * targetStep + 3 * TSimd.Lanes - 1);
        }

        TVector c00 = default, c10 = default, c20 = default;
        TVector c01 = default, c11 = default, c21 = default;
        TVector c02 = default, c12 = default, c22 = default;
        TVector c03 = default, c13 = default, c23 = default;
        TVector c04 = default, c14 = default, c24 = default;
        TVector c05 = default, c15 = default, c25 = default;
        TVector c06 = default, c16 = default, c26 = default;
        TVector c07 = default, c17 = default, c27 = default;
        for (; depth > 0; depth--, left += leftStep, right += TSimd.TileColumns)
        {
            var a0 = TSimd.Load(left);
            var a1 = TSimd.Load(left + TSimd.Lanes);
            var a2 = TSimd.Load(left + 2 * TSimd.Lanes);
            var factor = TSimd.Broadcast(right[0]);
            c00 = TSimd.MultiplyAdd(a0, factor, c00);
            c10 = TSimd.MultiplyAdd(a1, factor, c10);
            c20 = TSimd.MultiplyAdd(a2, factor, c20);
            factor = TSimd.Broadcast(right[1]);
            c01 = TSimd.MultiplyAdd(a0, factor, c01);
            c11 = TSimd.MultiplyAdd(a1, factor, c11);
            c21 = TSimd.MultiplyAdd(a2, factor, c21);
            factor = TSimd.Broadcast(right[2]);
            c02 = TSimd.MultiplyAdd(a0, factor, c02);
            c12 = TSimd.MultiplyAdd(a1, factor, c12);
            c22 = TSimd.MultiplyAdd(a2, factor, c22);
            factor = TSimd.Broadcast(right[3]);
            c03 = TSimd.MultiplyAdd(a0, factor, c03);
            c13 = TSimd.MultiplyAdd(a1, factor, c13);
            c23 = TSimd.MultiplyAdd(a2, factor, c23);
            if (TSimd.TileColumns == 8)
            {
                factor = TSimd.Broadcast(right[4]);
                c04 = TSimd.MultiplyAdd(a0, factor, c04);
                c14 = TSimd.MultiplyAdd(a1, factor, c14);
                c24 = TSimd.MultiplyAdd(a2, factor, c24);
                factor = TSimd.Broadcast(right[5]);
                c05 = TSimd.MultiplyAdd(a0, factor, c05);
                c15 = TSimd.MultiplyAdd(a1, factor, c15);
                c25 = TSimd.MultiplyAdd(a2, factor, c25);
                factor = TSimd.Broadcast(right[6]);
                c06 = TSimd.MultiplyAdd(a0, factor, c06);
                c16 = TSimd.MultiplyAdd(a1, factor, c16);
                c26 = TSimd.MultiplyAdd(a2, factor, c26);
                factor = TSimd.Broadcast(right[7]);
                c07 = TSimd.MultiplyAdd(a0, factor, c07);
                c17 = TSimd.MultiplyAdd(a1, factor, c17);
                c27 = TSimd.MultiplyAdd(a2, factor, c27);
            }
        }

        var scale = TSimd.Broadcast(sign);
        AddColumn(scale, c00, c10, c20, target);
        AddColumn(scale, c01, c11, c21, target + targetStep);
        AddColumn(scale, c02, c12, c22, target + 2 * targetStep);
        AddColumn(scale, c03, c13, c23, target + 3 * targetStep);
        if (TSimd.TileColumns == 8)
        {
            AddColumn(scale, c04, c14, c24, target + 4 * targetStep);
            AddColumn(scale, c05, c15, c25, target + 5 * targetStep);
            AddColumn(scale, c06, c16, c26, target + 6 * targetStep);
            AddColumn(scale, c07, c17, c27, target + 7 * targetStep);
        }
    }

    /// <summary>The 3 × 4 inner products of columns over a whole number of vectors; the last column stands in for missing ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static void InnerProducts(
        int length, MatrixView<double> left, int leftCount, MatrixView<double> right, int rightCount, double* sums)
    {
        double* left0 = left.Origin, left1 = left.At(0, Math.Min(1, leftCount - 1)), left2 = left.At(0, leftCount - 1);
        double* right0 = right.Origin, right1 = right.At(0, Math.Min(1, rightCount - 1));
        double* right2 = right.At(0, Math.Min(2, rightCount - 1)), right3 = right.At(0, rightCount - 1);
        TVector c00 = default, c10 = default, c20 = default;
        TVector c01 = default, c11 = default, c21 = default;
        TVector c02 = default, c12 = default, c22 = default;
        TVector c03 = default, c13 = default, c23 = default;
        for (nint index = 0; index < length; index += TSimd.Lanes)
        {
            var a0 = TSimd.Load(left0 + index);
            var a1 = TSimd.Load(left1 + index);
            var a2 = TSimd.Load(left2 + index);
            var b = TSimd.Load(right0 + index);
            c00 = TSimd.MultiplyAdd(a0, b, c00);
            c10 = TSimd.MultiplyAdd(a1, b, c10);
            c20 = TSimd.MultiplyAdd(a2, b, c20);
            b = TSimd.Load(right1 + index);
            c01 = TSimd.MultiplyAdd(a0, b, c01);
            c11 = TSimd.MultiplyAdd(a1, b, c11);
            c21 = TSimd.MultiplyAdd(a2, b, c21);
            b = TSimd.Load(right2 + index);
            c02 = TSimd.MultiplyAdd(a0, b, c02);
            c12 = TSimd.MultiplyAdd(a1, b, c12);
            c22 = TSimd.MultiplyAdd(a2, b, c22);
            b = TSimd.Load(right3 + index);
            c03 = TSimd.MultiplyAdd(a0, b, c03);
            c13 = TSimd.MultiplyAdd(a1, b, c13);
            c23 = TSimd.MultiplyAdd(a2, b, c23);
        }

        (sums[0], sums[1], sums[2]) = (TSimd.Sum(c00), TSimd.Sum(c10), TSimd.Sum(c20));
        (sums[3], sums[4], sums[5]) = (TSimd.Sum(c01), TSimd.Sum(c11), TSimd.Sum(c21));
        (sums[6], sums[7], sums[8]) = (TSimd.Sum(c02), TSimd.Sum(c12), TSimd.Sum(c22));
        (sums[9], sums[10], sums[11]) = (TSimd.Sum(c03), TSimd.Sum(c13), TSimd.Sum(c23));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddColumn(TVector scale, TVector top, TVector middle, TVector bottom, double* target)
    {
        TSimd.Store(TSimd.MultiplyAdd(scale, top, TSimd.Load(target)), target);
        TSimd.Store(TSimd.MultiplyAdd(scale, middle, TSimd.Load(target + TSimd.Lanes)), target + TSimd.Lanes);
        TSimd.Store(TSimd.MultiplyAdd(scale, bottom, TSimd.Load(target + 2 * TSimd.Lanes)), target + 2 * TSimd.Lanes);
    }
}
