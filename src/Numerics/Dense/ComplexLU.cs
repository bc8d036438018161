namespace FsiFramework.Numerics;

/// <summary>The LU factorisation of a dense complex matrix, with partial pivoting.</summary>
public sealed class ComplexLU
{
    private readonly Complex[] factor;
    private readonly int[] exchanges;

    /// <summary>Factors a copy of a square matrix.</summary>
    public ComplexLU(ComplexMatrix matrix)
    {
        Shape.Require(matrix.Columns, matrix.Rows);
        factor = (Complex[])matrix.Values.Clone();
        exchanges = new int[matrix.Rows];
        IsSingular = !PivotedElimination<Complex>.TryFactor(factor, exchanges);
    }

    /// <summary>Whether a pivot was zero or not finite. A matrix that is only nearly singular does not count.</summary>
    public bool IsSingular { get; }

    /// <summary>Solves without allocating: the column-major matrix is overwritten, and the right-hand sides become the solutions.</summary>
    /// <returns>False if the matrix is singular, in which case the right-hand sides are unchanged.</returns>
    public static bool TrySolve(Span<Complex> matrix, int size, Span<Complex> rightHandSides) =>
        PivotedElimination<Complex>.TrySolve(matrix[..Shape.Entries(size, size)], size, rightHandSides);

    /// <summary>Replaces one or more right-hand sides, stored one after another, with the solutions.</summary>
    /// <exception cref="NumericalException">The matrix is singular.</exception>
    public void Solve(Span<Complex> rightHandSides)
    {
        if (IsSingular)
        {
            throw new NumericalException($"The {exchanges.Length} × {exchanges.Length} matrix is singular or not finite.");
        }

        PivotedElimination<Complex>.Solve(factor, exchanges, rightHandSides);
    }
}
