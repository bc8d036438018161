namespace FsiFramework.Numerics;

/// <summary>Orthonormalises a block through the Cholesky factor of its Gram matrix.</summary>
internal static unsafe class CholeskyQR
{
    // Shifting the diagonal lets nearly dependent columns through, better conditioned for another pass (Fukaya et al., 2020).
    private const double DiagonalShift = 1e-11;

    /// <summary>Divides the block and its image by the upper triangle R with RᵀR = blockᵀ image, and returns R.</summary>
    /// <remarks>A column of zeros is left as it is, with a zero on the diagonal of R.</remarks>
    public static RealMatrix Orthonormalize(RowBlock block, RowBlock image)
    {
        var triangle = Factor(RowBlockProducts.Inner([block], image));
        RowBlockProducts.Divide(triangle, block, image);
        return triangle;
    }

    /// <summary>Makes nearly orthonormal columns exactly so, in the plain scalar product.</summary>
    public static RealMatrix Orthonormalize(RealMatrix columns) => columns.Multiply(Factor(columns.TransposeMultiply(columns)).Inverse());

    private static RealMatrix Factor(RealMatrix gram) => Factor(gram, 0) ?? Factor(gram, DiagonalShift)
        ?? throw new NumericalException("The mass matrix is not positive definite, or a matrix holds a value that is not finite.");

    private static RealMatrix? Factor(RealMatrix gram, double shift)
    {
        var triangle = new RealMatrix(gram.Rows, gram.Rows);
        fixed (double* pinned = triangle.Values)
        {
            var r = new MatrixView<double>(pinned, gram.Rows);
            for (var column = 0; column < gram.Rows; column++)
            {
                for (var row = 0; row < column; row++)
                {
                    var rest = gram[row, column] - Vectors.Dot(row, r.At(0, row), r.At(0, column));
                    triangle[row, column] = triangle[row, row] == 0 ? 0 : rest / triangle[row, row];
                }

                var square = gram[column, column] * (1 + shift) - Vectors.Dot(column, r.At(0, column), r.At(0, column));
                if (!(square >= DiagonalShift / 2 * Math.Abs(gram[column, column])))
                {
                    return null;
                }

                triangle[column, column] = Math.Sqrt(square);
            }
        }

        return triangle;
    }
}
