using System.Runtime.CompilerServices;

namespace FsiFramework.Numerics;

/// <summary>Takes each eigenvalue from its vector's strain energy, whose error is the square of the vector's.</summary>
internal static unsafe class RayleighQuotients
{
    // The entries of K are rounded, so an energy below a few ε of |x|ᵀ|K||x| cannot be told from none.
    private const double NullEnergy = 4 * Scalar.Epsilon;
    private const double ClearlyNegative = -1e4 * Scalar.Epsilon;
    private const int Batch = 8;

    /// <summary>The pairs of M-orthonormal vectors, which are sorted in place.</summary>
    public static EigenPairs Evaluate(SparseMatrix stiffness, RealMatrix vectors, double shift)
    {
        var size = vectors.Rows;
        var values = new double[vectors.Columns];
        fixed (double* all = vectors.Values, images = LargeArray.Uninitialized<double>(size * Batch))
        {
            for (var first = 0; first < values.Length; first += Batch)
            {
                var batch = new MatrixView<double>(all + first * size, size);
                var energies = values.AsSpan(first, Math.Min(Batch, values.Length - first));
                SparseProduct.Multiply(stiffness, batch, energies.Length, new(images, size));
                for (var column = 0; column < energies.Length; column++)
                {
                    energies[column] = Vectors.Dot(size, batch.At(0, column), images + column * size);
                }

                ZeroNullModes(stiffness, batch, energies, images, shift);
            }
        }

        Sort(values, vectors);
        return new(values, vectors);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void ZeroNullModes(SparseMatrix stiffness, MatrixView<double> batch, Span<double> energies, double* images, double shift)
    {
        var size = stiffness.Size;
        SparseProduct.Multiply(stiffness, batch, energies.Length, new(images, size), absolute: true);
        for (var column = 0; column < energies.Length; column++)
        {
            // The shift stands in for the scale of a mass that no spring touches.
            var scale = shift;
            for (var row = 0; row < size; row++)
            {
                scale += Math.Abs(*batch.At(row, column)) * images[column * size + row];
            }

            if (energies[column] < ClearlyNegative * scale)
            {
                throw ShiftedPencil.Indefinite();
            }

            energies[column] = energies[column] <= NullEnergy * scale ? 0 : energies[column];
        }
    }

    // Only equal or nearly equal values can be out of order, so insertion moves few columns.
    private static void Sort(double[] values, RealMatrix vectors)
    {
        double[]? spare = null;
        for (var next = 1; next < values.Length; next++)
        {
            for (var index = next; index > 0 && values[index] < values[index - 1]; index--)
            {
                (values[index], values[index - 1]) = (values[index - 1], values[index]);
                vectors.Column(index).CopyTo(spare ??= new double[vectors.Rows]);
                vectors.Column(index - 1).CopyTo(vectors.Column(index));
                spare.CopyTo(vectors.Column(index - 1));
            }
        }
    }
}
