using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace FsiFramework.Numerics;

/// <summary>The implicit single-shift QR iteration on a complex Hessenberg matrix whose largest entries are near 1.</summary>
internal static unsafe class ComplexQR
{
    private const int SweepsPerEigenvalue = 300;

    /// <summary>Reaches the Schur form and updates the basis. Without a basis, only the diagonal is meaningful afterwards.</summary>
    public static void Triangularize(ComplexMatrix matrix, ComplexMatrix? basis)
    {
        // Columns an odd number of cache lines long keep the entries of a row from evicting one another.
        var padded = new ComplexMatrix(matrix.Rows / 8 * 8 + 12, matrix.Columns);
        for (var column = 0; column < matrix.Columns; column++)
        {
            matrix.Column(column).CopyTo(padded.Column(column));
        }

        Iterate(padded, basis);
        for (var column = 0; column < matrix.Columns; column++)
        {
            padded.Column(column)[..matrix.Rows].CopyTo(matrix.Column(column));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Iterate(ComplexMatrix matrix, ComplexMatrix? basis)
    {
        var sweeps = 0;
        for (var last = matrix.Columns - 1; last > 0;)
        {
            var first = last;
            while (first > 0 && !TryDeflate(matrix, first, stalled: sweeps > 30))
            {
                first--;
            }

            if (first == last)
            {
                (last, sweeps) = (last - 1, 0);
                continue;
            }

            if (++sweeps > SweepsPerEigenvalue)
            {
                throw DenseEigen.NotConverged(matrix.Columns);
            }

            // Every tenth shift is arbitrary, to break the symmetry on which a permutation matrix would cycle.
            var shift = sweeps % 10 == 0
                ? matrix[last, last] + Complex.FromPolarCoordinates(0.75 * Scalar.Size(matrix[last, last - 1]), sweeps)
                : WilkinsonShift(matrix, last);
            Sweep(matrix, basis, first, last, shift);
        }
    }

    /// <summary>Zeroes a subdiagonal entry that is negligible beside its neighbours, or, once stalled, beside the whole matrix.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryDeflate(ComplexMatrix matrix, int row, bool stalled)
    {
        var reference = Scalar.Size(matrix[row, row]) + Scalar.Size(matrix[row - 1, row - 1]) + (stalled ? 1 : 1e-100);
        if (Scalar.Size(matrix[row, row - 1]) > Scalar.Epsilon * reference)
        {
            return false;
        }

        matrix[row, row - 1] = 0;
        return true;
    }

    /// <summary>The eigenvalue of the last 2 × 2 block that is nearer to its last entry.</summary>
    private static Complex WilkinsonShift(ComplexMatrix matrix, int last)
    {
        var half = (matrix[last - 1, last - 1] - matrix[last, last]) / 2;
        var product = matrix[last - 1, last] * matrix[last, last - 1];
        var root = Complex.Sqrt(half * half + product);
        var divisor = Scalar.SquaredModulus(half + root) > Scalar.SquaredModulus(half - root) ? half + root : half - root;
        return divisor == 0 ? matrix[last, last] : matrix[last, last] - product / divisor;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Sweep(ComplexMatrix matrix, ComplexMatrix? basis, int first, int last, Complex shift)
    {
        var size = matrix.Columns;
        var (top, right) = basis == null ? (first, last) : (0, size - 1);
        fixed (Complex* values = matrix.Values, q = basis?.Values)
        {
            var h = new MatrixView<Complex>(values, matrix.Rows);
            for (var step = first; step < last; step++)
            {
                var (x, y) = step == first
                    ? (*h.At(step, step) - shift, *h.At(step + 1, step))
                    : (*h.At(step, step - 1), *h.At(step + 1, step - 1));
                var (cosine, sine) = Rotation(x, y);
                var left = Math.Max(first, step - 1);
                RotateRows(h.At(step, left), right - left + 1, h.ColumnStep, cosine, sine);
                if (step > first)
                {
                    *h.At(step + 1, step - 1) = 0;
                }

                RotateColumns(h.At(top, step), Math.Min(step + 2, last) - top + 1, h.ColumnStep, cosine, sine);
                if (basis != null)
                {
                    RotateColumns(q + step * size, size, size, cosine, sine);
                }
            }
        }
    }

    /// <summary>The rotation [c, s; −s̄, c] that zeroes y against x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (double Cosine, Complex Sine) Rotation(Complex x, Complex y)
    {
        var scale = 1 / (Scalar.Size(x) + Scalar.Size(y) + 1e-300);
        (x, y) = (Scalar.Scale(x, scale), Scalar.Scale(y, scale));
        var head = Scalar.SquaredModulus(x);
        if (head < 1e-200)
        {
            return y == 0 ? (1, 0) : (0, 1);
        }

        var inverse = 1 / Math.Sqrt(head * (head + Scalar.SquaredModulus(y)));
        return (head * inverse, Scalar.Scale(x * Complex.Conjugate(y), inverse));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void RotateRows(Complex* pair, int count, nint step, double cosine, Complex sine)
    {
        // One vector holds both rows' entries of a column.
        var real = Vector256.Create(sine.Real, sine.Real, -sine.Real, -sine.Real);
        var imaginary = Vector256.Create(-sine.Imaginary, sine.Imaginary, -sine.Imaginary, sine.Imaginary);
        var cosines = Vector256.Create(cosine);
        for (; count > 0; count--, pair += step)
        {
            var both = Vector256.Load((double*)pair);
            var exchanged = Vector256.Shuffle(both, Vector256.Create(2, 3, 0, 1));
            Combine(cosines, both, real, imaginary, exchanged).Store((double*)pair);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void RotateColumns(Complex* left, int count, nint step, double cosine, Complex sine)
    {
        var right = left + step;
        Vector256<double> cosines = Vector256.Create(cosine), real = Vector256.Create(sine.Real), negated = -real;
        var imaginary = Vector256.Create(sine.Imaginary, -sine.Imaginary, sine.Imaginary, -sine.Imaginary);
        for (; count > 1; count -= 2, left += 2, right += 2)
        {
            Vector256<double> x = Vector256.Load((double*)left), y = Vector256.Load((double*)right);
            Combine(cosines, x, real, imaginary, y).Store((double*)left);
            Combine(cosines, y, negated, imaginary, x).Store((double*)right);
        }

        if (count == 1)
        {
            (*left, *right) = (Scalar.Scale(*left, cosine) + Complex.Conjugate(sine) * *right, Scalar.Scale(*right, cosine) - sine * *left);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Combine(
        Vector256<double> cosine, Vector256<double> own, Vector256<double> real, Vector256<double> imaginary, Vector256<double> other) =>
        Vector256.MultiplyAddEstimate(imaginary, Vectors.SwapParts(other), Vector256.MultiplyAddEstimate(real, other, cosine * own));
}
