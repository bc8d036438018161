using System.Runtime.CompilerServices;

namespace FsiFramework.Numerics;

/// <summary>Clears a complex matrix below its subdiagonal by Householder reflections (Golub and Van Loan, section 7.4).</summary>
internal static unsafe class Hessenberg
{
    /// <summary>Replaces A with Qᴴ A Q, and the basis, if any, with basis · Q.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Reduce(ComplexMatrix matrix, ComplexMatrix? basis)
    {
        var size = matrix.Rows;
        fixed (Complex* a = matrix.Values, q = basis?.Values, normal = new Complex[3 * size])
        {
            Complex* dual = normal + size, work = dual + size;
            for (var step = 0; step < size - 2; step++)
            {
                var (next, length) = (step + 1, size - step - 1);
                if (!TryReflect(a + step * size + next, length, normal, dual))
                {
                    continue;
                }

                for (var column = next; column < size; column++)
                {
                    var target = a + column * size + next;
                    Vectors.AddScaled(length, -Vectors.Dot(length, dual, target), normal, target);
                }

                ReflectRows(new(a + next * size, size), size, length, normal, dual, work);
                if (basis != null)
                {
                    ReflectRows(new(q + next * size, size), size, length, normal, dual, work);
                }
            }
        }
    }

    /// <summary>Finds I − normal · dualᵀ, which maps x to a multiple of the first axis, and applies it to x.</summary>
    private static bool TryReflect(Complex* x, int length, Complex* normal, Complex* dual)
    {
        var tail = 0.0;
        for (var index = 1; index < length; index++)
        {
            tail += Scalar.SquaredModulus(normal[index] = x[index]);
            x[index] = 0;
        }

        if (tail < 1e-290)
        {
            return false;
        }

        var head = Complex.Abs(x[0]);
        var norm = Math.Sqrt(head * head + tail);
        var image = head == 0 ? -norm : -norm * (x[0] / head);
        normal[0] = x[0] - image;
        x[0] = image;
        for (var index = 0; index < length; index++)
        {
            dual[index] = Scalar.Scale(Complex.Conjugate(normal[index]), 1 / (norm * (norm + head)));
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void ReflectRows(MatrixView<Complex> matrix, int rows, int columns, Complex* normal, Complex* dual, Complex* work)
    {
        new Span<Complex>(work, rows).Clear();
        for (var column = 0; column < columns; column++)
        {
            Vectors.AddScaled(rows, normal[column], matrix.At(0, column), work);
        }

        for (var column = 0; column < columns; column++)
        {
            Vectors.AddScaled(rows, -dual[column], work, matrix.At(0, column));
        }
    }
}
