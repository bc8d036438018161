using System.Runtime.CompilerServices;

namespace FsiFramework.Numerics;

/// <summary>Orthonormalises a block through the Cholesky factor of its Gram matrix.</summary>
internal static unsafe class CholeskyQR
{
    // Shifting the diagonal lets nearly dependent columns through, better conditioned for another pass (Fukaya et al., 2020).
    private const double DiagonalShift = 1e-11;
    private const int RowsPerTask = 4096;
    private const int CachedRows = 256;

    /// <summary>Divides the block, and its image if there is one, by the upper triangle R with RᵀR = gram, and returns R.</summary>
    /// <remarks>A column of zeros is left as it is, with a zero on the diagonal of R.</remarks>
    public static RealMatrix Orthonormalize(RealMatrix block, RealMatrix? image, RealMatrix gram)
    {
        var triangle = Factor(gram, 0) ?? Factor(gram, DiagonalShift)
            ?? throw new NumericalException("The mass matrix is not positive definite, or a matrix holds a value that is not finite.");
        Parallelism.ForRanges(block.Rows, RowsPerTask, (start, end) =>
        {
            Divide(block, triangle, start, end);
            if (image != null)
            {
                Divide(image, triangle, start, end);
            }
        });
        return triangle;
    }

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

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Divide(RealMatrix block, RealMatrix triangle, int start, int end)
    {
        fixed (double* pinned = block.Values)
        {
            var matrix = new MatrixView<double>(pinned, block.Rows);
            for (var top = start; top < end; top += CachedRows)
            {
                var rows = Math.Min(CachedRows, end - top);
                for (var column = 0; column < block.Columns; column++)
                {
                    var target = matrix.At(top, column);
                    for (var earlier = 0; earlier < column; earlier++)
                    {
                        Vectors.AddScaled(rows, -triangle[earlier, column], matrix.At(top, earlier), target);
                    }

                    Vectors.Scale(rows, triangle[column, column] == 0 ? 0 : 1 / triangle[column, column], target, target);
                }
            }
        }
    }
}
