using System.Runtime.CompilerServices;

namespace FsiFramework.Numerics;

/// <summary>A factor that solves in place, if perhaps inaccurately.</summary>
internal interface ISubstitution<T>
{
    void Solve(Span<T> rightHandSides);
}

/// <summary>Corrects a solution by its residual until the backward error is small.</summary>
internal sealed unsafe class IterativeRefinement(SparsePattern pattern)
{
    private const double Tolerance = 1e-13;
    private const int Corrections = 8;

    // At an exact resonance each correction is as large as the solution, so the error stays at ε times the growth of the factor.
    private const double StalledTolerance = 1e-11;

    private readonly Complex[] solution = new Complex[pattern.Size];
    private readonly Complex[] residual = new Complex[pattern.Size];
    private Equilibration? scales;

    public Complex[] Values { get; } = LargeArray.Uninitialized<Complex>(pattern.Count);

    public Equilibration Scales => scales ??= Equilibration.Of<Complex>(pattern, Values);

    public void SetMatrix(ReadOnlySpan<Complex> values)
    {
        values.CopyTo(Values);
        scales = null;
    }

    /// <summary>Replaces the right-hand side with the solution, or leaves it alone and returns false.</summary>
    public bool TrySolve(ISubstitution<Complex> factor, Span<Complex> side)
    {
        side.CopyTo(solution);
        factor.Solve(solution);
        var error = UpdateResidual(side);
        var previous = double.PositiveInfinity;
        for (var correction = 0; correction < Corrections && error > Tolerance && error < previous / 2; correction++)
        {
            factor.Solve(residual);
            for (var row = 0; row < solution.Length; row++)
            {
                solution[row] += residual[row];
            }

            (previous, error) = (error, UpdateResidual(side));
        }

        // A row whose terms are all negligible may never meet the test entry by entry, so the norms have the last word.
        var accepted = error <= Tolerance || NormwiseError(side) <= StalledTolerance;
        if (accepted)
        {
            solution.CopyTo(side);
        }

        return accepted;
    }

    /// <summary>Returns the largest |b − A x| / (|A| |x| + |b|), which no scaling changes (Oettli and Prager, 1964).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double UpdateResidual(ReadOnlySpan<Complex> side)
    {
        var error = 0.0;
        fixed (Complex* values = Values, x = solution, rest = residual, b = side)
        fixed (int* starts = pattern.RowStarts, columns = pattern.Columns)
        {
            for (var row = 0; row < side.Length; row++)
            {
                var sum = Entry<Complex>.Load(b + row);
                var bound = Entry<Complex>.Size(sum) + 1e-300;
                for (nint entry = starts[row], end = starts[row + 1]; entry < end; entry++)
                {
                    var term = Entry<Complex>.Multiply(Entry<Complex>.Load(x + columns[entry]), values + entry);
                    sum -= term;
                    bound += Entry<Complex>.Size(term);
                }

                Entry<Complex>.Store(sum, rest + row);
                error = Math.Max(error, Entry<Complex>.Size(sum) / bound);
            }
        }

        return error;
    }

    private double NormwiseError(ReadOnlySpan<Complex> side)
    {
        var (rows, columns) = Scales;
        var (largestResidual, largestTerm) = (0.0, 0.0);
        for (var row = 0; row < side.Length; row++)
        {
            largestResidual = Math.Max(largestResidual, rows[row] * Scalar.Size(residual[row]));
            largestTerm = Math.Max(largestTerm, Scalar.Size(solution[row]) / columns[row] + rows[row] * Scalar.Size(side[row]));
        }

        return largestResidual / largestTerm;
    }
}
