namespace FsiFramework.Numerics;

/// <summary>All eigenvalues of a dense square matrix. Every method leaves its argument unchanged and has an iteration limit.</summary>
public static class DenseEigen
{
    /// <summary>
    /// The ascending eigenvalues and orthonormal eigenvectors of a symmetric matrix, of which the lower triangle is read.
    /// </summary>
    /// <exception cref="NumericalException">An entry is not finite, or the iteration did not converge.</exception>
    public static (double[] Values, RealMatrix Vectors) Symmetric(RealMatrix matrix)
    {
        Shape.Require(matrix.Columns, matrix.Rows);
        return SymmetricQR.Solve(matrix);
    }

    /// <summary>The eigenvalues, in no particular order, and the right eigenvectors, each of unit length.</summary>
    /// <remarks>A defective eigenvalue gets nearly parallel vectors.</remarks>
    /// <exception cref="NumericalException">An entry is not finite, or the iteration did not converge.</exception>
    public static (Complex[] Values, ComplexMatrix Vectors) General(ComplexMatrix matrix)
    {
        var (schur, scales, unit) = Balancing.Apply(matrix);
        var basis = ComplexMatrix.Identity(matrix.Rows);
        Hessenberg.Reduce(schur, basis);
        ComplexQR.Triangularize(schur, basis);
        var vectors = basis.Multiply(TriangularEigenvectors(schur));
        for (var column = 0; column < vectors.Columns; column++)
        {
            Normalize(vectors.Column(column), scales);
        }

        return (Diagonal(schur, unit), vectors);
    }

    /// <summary>The eigenvalues alone, in no particular order, at a fraction of the cost.</summary>
    /// <exception cref="NumericalException">An entry is not finite, or the iteration did not converge.</exception>
    public static Complex[] GeneralValues(ComplexMatrix matrix)
    {
        var (schur, _, unit) = Balancing.Apply(matrix);
        Hessenberg.Reduce(schur, null);
        ComplexQR.Triangularize(schur, null);
        return Diagonal(schur, unit);
    }

    internal static NumericalException NotFinite() => new("The matrix has an entry that is not finite, so it has no eigenvalues.");

    internal static NumericalException NotConverged(int size) => new($"The QR iteration did not converge on a {size} × {size} matrix.");

    private static Complex[] Diagonal(ComplexMatrix matrix, double unit)
    {
        var values = new Complex[matrix.Rows];
        for (var index = 0; index < values.Length; index++)
        {
            values[index] = matrix[index, index] * unit;
        }

        return values;
    }

    private static unsafe ComplexMatrix TriangularEigenvectors(ComplexMatrix triangle)
    {
        var size = triangle.Rows;
        var vectors = ComplexMatrix.Identity(size);
        fixed (Complex* columns = triangle.Values, all = vectors.Values)
        {
            for (var index = 0; index < size; index++)
            {
                var x = all + index * size;
                var value = triangle[index, index];

                // Equal eigenvalues are parted by a rounding error, which is all that is known of their difference.
                var smallest = Math.Max(Scalar.Epsilon * Scalar.Size(value), 1e-100);
                Vectors.AddScaled(index, -Complex.One, columns + index * size, x);
                for (var row = index - 1; row >= 0; row--)
                {
                    var gap = triangle[row, row] - value;
                    x[row] /= Scalar.Size(gap) < smallest ? smallest : gap;
                    if (Scalar.Size(x[row]) > 1e100)
                    {
                        Vectors.Scale(index + 1, 1 / Scalar.Size(x[row]), x, x);
                    }

                    Vectors.AddScaled(row, -x[row], columns + row * size, x);
                }
            }
        }

        return vectors;
    }

    private static void Normalize(Span<Complex> vector, double[] scales)
    {
        var largest = 0.0;
        for (var row = 0; row < vector.Length; row++)
        {
            largest = Math.Max(largest, Scalar.Size(vector[row] *= scales[row]));
        }

        var squares = 0.0;
        foreach (ref var value in vector)
        {
            squares += Scalar.SquaredModulus(value /= largest);
        }

        var length = Math.Sqrt(squares);
        foreach (ref var value in vector)
        {
            value /= length;
        }
    }
}
