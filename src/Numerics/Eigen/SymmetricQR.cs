using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace FsiFramework.Numerics;

/// <summary>Householder reduction to a tridiagonal matrix, then implicit QR steps (Golub and Van Loan, section 8.3).</summary>
internal static unsafe class SymmetricQR
{
    private const int SweepsPerEigenvalue = 100;

    public static (double[] Values, RealMatrix Vectors) Solve(RealMatrix matrix)
    {
        var size = matrix.Rows;
        var (reflectors, unit) = ScaledLowerTriangle(matrix);
        var vectors = RealMatrix.Identity(size);
        var values = new double[size];
        fixed (double* a = reflectors, q = vectors.Values, diagonal = values, couplings = new double[2 * size])
        {
            Tridiagonalize(new(a, size), size, diagonal, couplings, couplings + size);
            Accumulate(new(a, size), size, new(q, size));
            Diagonalize(size, diagonal, couplings, q);
        }

        var order = new int[size];
        for (var index = 0; index < size; index++)
        {
            order[index] = index;
            values[index] *= unit;
        }

        Array.Sort(values, order);
        return (values, vectors.SelectColumns(order));
    }

    private static (double[] Values, double Unit) ScaledLowerTriangle(RealMatrix matrix)
    {
        var values = new double[matrix.Values.Length];
        var largest = 0.0;
        for (var column = 0; column < matrix.Columns; column++)
        {
            for (var row = column; row < matrix.Rows; row++)
            {
                largest = Math.Max(largest, Math.Abs(values[row + column * matrix.Rows] = matrix[row, column]));
            }
        }

        if (!double.IsFinite(largest))
        {
            throw DenseEigen.NotFinite();
        }

        var unit = double.IsNormal(largest) ? Math.ScaleB(1, Math.ILogB(largest)) : 1;
        fixed (double* pinned = values)
        {
            Vectors.Scale(values.Length, 1 / unit, pinned, pinned);
        }

        return (values, unit);
    }

    /// <summary>Leaves below each diagonal entry the v of its reflection I − v vᵀ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Tridiagonalize(MatrixView<double> a, int size, double* diagonal, double* couplings, double* w)
    {
        for (var step = 0; step < size; step++)
        {
            diagonal[step] = *a.At(step, step);
            var length = size - step - 1;
            var v = a.At(step + 1, step);
            if (length < 2 || Vectors.Dot(length - 1, v + 1, v + 1) < 1e-290)
            {
                couplings[step] = length > 0 ? v[0] : 0;
                new Span<double>(v, length).Clear();
                continue;
            }

            var norm = Math.CopySign(Math.Sqrt(Vectors.Dot(length, v, v)), v[0]);
            couplings[step] = -norm;
            v[0] += norm;
            Vectors.Scale(length, 1 / Math.Sqrt(norm * v[0]), v, v);

            var rest = a.From(step + 1, step + 1);
            new Span<double>(w, length).Clear();
            for (var index = 0; index < length; index++)
            {
                var column = rest.At(index, index);
                w[index] += Vectors.Dot(length - index, column, v + index);
                Vectors.AddScaled(length - index - 1, v[index], column + 1, w + index + 1);
            }

            Vectors.AddScaled(length, -Vectors.Dot(length, v, w) / 2, v, w);
            for (var index = 0; index < length; index++)
            {
                Vectors.AddScaled(length - index, -w[index], v + index, rest.At(index, index));
                Vectors.AddScaled(length - index, -v[index], w + index, rest.At(index, index));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Accumulate(MatrixView<double> reflectors, int size, MatrixView<double> basis)
    {
        for (var column = 1; column < size; column++)
        {
            for (var step = column - 1; step >= 0; step--)
            {
                double* v = reflectors.At(step + 1, step), target = basis.At(step + 1, column);
                Vectors.AddScaled(size - step - 1, -Vectors.Dot(size - step - 1, v, target), v, target);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Diagonalize(int size, double* diagonal, double* couplings, double* basis)
    {
        var sweeps = 0;
        for (var last = size - 1; last > 0;)
        {
            // Couplings are judged by their neighbours, which keeps small eigenvalues, and by the whole matrix only once stalled.
            var floor = sweeps > 30 ? 1 : 1e-50;
            var first = last;
            while (first > 0 && Math.Abs(couplings[first - 1])
                > Scalar.Epsilon / 2 * (Math.Abs(diagonal[first - 1]) + Math.Abs(diagonal[first]) + floor))
            {
                first--;
            }

            if (first > 0)
            {
                couplings[first - 1] = 0;
            }

            if (first == last)
            {
                (last, sweeps) = (last - 1, 0);
            }
            else if (++sweeps > SweepsPerEigenvalue)
            {
                throw DenseEigen.NotConverged(size);
            }
            else
            {
                Sweep(size, first, last, diagonal, couplings, basis);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Sweep(int size, int first, int last, double* d, double* e, double* basis)
    {
        var half = (d[last - 1] - d[last]) / 2;
        var square = e[last - 1] * e[last - 1];
        var shift = d[last] - square / (half + Math.CopySign(Math.Sqrt(half * half + square), half));
        var (x, bulge) = (d[first] - shift, e[first]);
        for (var k = first; k < last; k++)
        {
            var radius = Math.Sqrt(x * x + bulge * bulge);
            var (c, s) = radius > 1e-150 ? (x / radius, bulge / radius) : (1, 0);
            if (k > first)
            {
                e[k - 1] = c * x + s * bulge;
            }

            var mixed = s * (d[k + 1] - d[k]) + 2 * c * e[k];
            d[k] += s * mixed;
            d[k + 1] -= s * mixed;
            x = e[k] = c * mixed - e[k];
            if (k + 1 < last)
            {
                bulge = s * e[k + 1];
                e[k + 1] *= c;
            }

            Rotate(size, c, s, basis + k * size, basis + (k + 1) * size);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Rotate(nint count, double cosine, double sine, double* left, double* right)
    {
        Vector256<double> cosines = Vector256.Create(cosine), sines = Vector256.Create(sine), negated = -sines;
        nint index = 0;
        for (; index + 4 <= count; index += 4)
        {
            Vector256<double> x = Vector256.Load(left + index), y = Vector256.Load(right + index);
            Vector256.MultiplyAddEstimate(sines, y, cosines * x).Store(left + index);
            Vector256.MultiplyAddEstimate(negated, x, cosines * y).Store(right + index);
        }

        for (; index < count; index++)
        {
            (left[index], right[index]) = (cosine * left[index] + sine * right[index], cosine * right[index] - sine * left[index]);
        }
    }
}
