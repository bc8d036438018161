using System.Runtime.CompilerServices;

namespace FsiFramework.Numerics;

/// <summary>Takes each eigenvalue from its vector's strain energy, whose error is the square of the vector's.</summary>
internal static unsafe class RayleighQuotients
{
    // The entries of K are rounded, so an energy below a few ε of |x|ᵀ|K||x| cannot be told from none.
    private const double NullEnergy = 4 * Scalar.Epsilon;
    private const double ClearlyNegative = -1e4 * Scalar.Epsilon;

    private const int Width = RowBlock.Width;

    /// <summary>Writes the eigenvalue of each of a block of M-orthonormal vectors.</summary>
    public static void Evaluate(SparseMatrix stiffness, RowBlock vectors, double shift, Span<double> values)
    {
        var sums = new double[(vectors.Rows / RowBlock.RowsPerTask + 1) * 2 * Width];
        Parallelism.ForRanges(vectors.Rows, RowBlock.RowsPerTask, (start, end) => SumRows(stiffness, vectors, start, end, sums));
        for (var column = 0; column < vectors.Columns; column++)
        {
            // The shift stands in for the scale of a mass that no spring touches.
            var (energy, scale) = (0.0, shift);
            for (var place = column; place < sums.Length; place += 2 * Width)
            {
                energy += sums[place];
                scale += sums[place + Width];
            }

            values[column] = energy < ClearlyNegative * scale ? throw ShiftedPencil.Indefinite()
                : energy <= NullEnergy * scale ? 0 : energy;
        }
    }

    /// <summary>Sorts pairs in place. Only equal or nearly equal values can be out of order, so insertion moves few columns.</summary>
    public static void Sort(double[] values, RealMatrix vectors)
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

    /// <summary>One range's share of xᵀKx, and of |x|ᵀ|K||x|.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SumRows(SparseMatrix stiffness, RowBlock vectors, int start, int end, double[] sums)
    {
        fixed (int* starts = stiffness.Pattern.RowStarts, columns = stiffness.Pattern.Columns)
        fixed (double* values = stiffness.Values, x = vectors, result = &sums[start / RowBlock.RowsPerTask * 2 * Width])
        {
            Octet energy = default, scale = default;
            for (var row = start; row < end; row++)
            {
                Octet force = default, size = default;
                for (nint entry = starts[row], last = starts[row + 1]; entry < last; entry++)
                {
                    var other = Octet.Load(x, columns[entry]);
                    force = force.Plus(values[entry], other);
                    size = size.Plus(Math.Abs(values[entry]), other.Absolute());
                }

                var own = Octet.Load(x, row);
                energy = energy.Plus(own.Times(force));
                scale = scale.Plus(own.Absolute().Times(size));
            }

            energy.Store(result, 0);
            scale.Store(result, 1);
        }
    }
}
