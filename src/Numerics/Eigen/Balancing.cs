using System.Runtime.CompilerServices;

namespace FsiFramework.Numerics;

/// <summary>
/// A diagonal similarity that evens out rows and columns (Parlett and Reinsch, 1969), in powers of two so as not to round.
/// </summary>
internal static class Balancing
{
    private const int Sweeps = 100;

    /// <summary>Returns S⁻¹ A S / unit, whose largest entry is near 1, with the diagonal of S and the unit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (ComplexMatrix Balanced, double[] Scales, double Unit) Apply(ComplexMatrix matrix)
    {
        Shape.Require(matrix.Columns, matrix.Rows);
        var balanced = matrix.Clone();
        var scales = new double[matrix.Rows];
        Array.Fill(scales, 1);
        var changed = true;
        for (var sweep = 0; sweep < Sweeps && changed; sweep++)
        {
            changed = false;
            for (var index = 0; index < scales.Length; index++)
            {
                var factor = Balance(balanced, index);
                scales[index] *= factor;
                changed |= factor != 1;
            }
        }

        var largest = 0.0;
        foreach (var value in balanced.Values)
        {
            largest = double.MaxNative(largest, Scalar.Size(value));
        }

        var unit = double.IsNormal(largest) ? Math.ScaleB(1, Math.ILogB(largest)) : 1;
        foreach (ref var value in balanced.Values.AsSpan())
        {
            value = Scalar.Scale(value, 1 / unit);
        }

        return (balanced, scales, unit);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Balance(ComplexMatrix matrix, int index)
    {
        // The diagonal counts in both sums, which stops a nearly triangular matrix from being scaled without end.
        var (column, row) = (0.0, 0.0);
        for (var other = 0; other < matrix.Rows; other++)
        {
            column += Scalar.Size(matrix[other, index]);
            row += Scalar.Size(matrix[index, other]);
        }

        if (!double.IsFinite(column + row))
        {
            throw DenseEigen.NotFinite();
        }

        var factor = column == 0 || row == 0 ? 1 : Math.ScaleB(1, (Math.ILogB(row) - Math.ILogB(column)) / 2);
        if (column * factor + row / factor >= 0.95 * (column + row))
        {
            return 1;
        }

        for (var other = 0; other < matrix.Rows; other++)
        {
            matrix[other, index] = Scalar.Scale(matrix[other, index], factor);
            matrix[index, other] = Scalar.Scale(matrix[index, other], 1 / factor);
        }

        return factor;
    }
}
