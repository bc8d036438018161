using System.Runtime.CompilerServices;

namespace FsiFramework.Numerics;

/// <summary>
/// Solves by elimination without pivoting, and answers for the result: it refines it, and pivots after all if that fails.
/// </summary>
internal sealed class ComplexFactorization(SymbolicAnalysis analysis, bool symmetric) : IComplexFactorization
{
    private readonly Elimination<Complex> elimination = analysis.CreateElimination<Complex>(symmetric);
    private Complex[]? spread;
    private IterativeRefinement? refinement;
    private PivotedSparseLU? pivoted;
    private bool isFactored;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Factor(ReadOnlySpan<Complex> values)
    {
        values = analysis.Spread(values, ref spread);
        var (order, diagonals, magnitudes) = (analysis.Order, analysis.Diagonals, elimination.Magnitudes);
        var hasZero = false;
        for (var step = 0; step < order.Length; step++)
        {
            hasZero |= (magnitudes[step] = Scalar.Size(values[diagonals[order[step]]])) == 0;
        }

        // A diagonal entry that is merely small shows up as growth, which the solve then deals with.
        if (hasZero)
        {
            Equilibration.Of(analysis.Pattern, values).WriteMagnitudes(order, magnitudes);
        }

        elimination.Factor(values);
        if (!elimination.IsStable)
        {
            (refinement ??= new(analysis.Pattern)).SetMatrix(values);
        }

        pivoted = null;
        isFactored = true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(Span<Complex> rightHandSide)
    {
        Shape.Require(rightHandSide.Length, analysis.Order.Length);
        if (!isFactored)
        {
            throw new InvalidOperationException("Factor a matrix before solving with it.");
        }

        if (!(elimination.IsStable ? TrySolveDirectly(rightHandSide) : TrySolveWithChecks(refinement!, rightHandSide)))
        {
            throw new NumericalException(
                "The sparse system has no accurate solution: it is singular, or holds a value that is not finite.");
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TrySolveDirectly(Span<Complex> side)
    {
        elimination.Solve(side);
        var total = 0.0;
        foreach (var value in side)
        {
            total += value.Real + value.Imaginary;
        }

        return double.IsFinite(total);
    }

    private bool TrySolveWithChecks(IterativeRefinement checks, Span<Complex> side)
    {
        if (pivoted == null && checks.TrySolve(elimination, side))
        {
            return true;
        }

        pivoted ??= new(analysis, checks.Values, checks.Scales);
        return checks.TrySolve(pivoted, side);
    }
}
