using System.Runtime.CompilerServices;

namespace FsiFramework.Numerics;

/// <summary>The symmetric factorisation whose pivots give the inertia, by Sylvester's law.</summary>
internal sealed class RealFactorization(SymbolicAnalysis analysis) : IRealFactorization
{
    // In a definite matrix no entry exceeds the geometric mean of its two diagonal entries.
    private const double TolerableExcess = 1e3;

    private readonly Elimination<double> elimination = analysis.CreateElimination<double>(symmetric: true);
    private readonly double[] scales = new double[analysis.Order.Length];
    private double[]? spread;
    private bool isFactored;

    public int NegativeEigenvalues { get; private set; }

    public void Factor(ReadOnlySpan<double> values)
    {
        isFactored = false;
        elimination.Factor(Prepare(values));
        NegativeEigenvalues = CountNegativePivots();
        isFactored = true;
    }

    /// <summary>The negative eigenvalues of other values, if they can be counted without losing the factor.</summary>
    public int? CountAside(ReadOnlySpan<double> values) => elimination.TryFindPivots(Prepare(values)) ? CountNegativePivots() : null;

    public void Solve(RealMatrix rightHandSides)
    {
        Shape.Require(rightHandSides.Rows, analysis.Order.Length);
        if (!isFactored)
        {
            throw new InvalidOperationException("Factor a matrix before solving with it.");
        }

        elimination.Solve(rightHandSides.Values);
    }

    private ReadOnlySpan<double> Prepare(ReadOnlySpan<double> values)
    {
        values = analysis.Spread(values, ref spread);
        if (!TryScaleByDiagonal(values))
        {
            Equilibration.Of(analysis.Pattern, values).WriteMagnitudes(analysis.Order, elimination.Magnitudes);
        }

        return values;
    }

    private int CountNegativePivots()
    {
        var negative = 0;
        foreach (var inverse in elimination.InversePivots)
        {
            if (inverse == 0 || !double.IsFinite(inverse))
            {
                throw new NumericalException("The sparse matrix has an entry that is not finite.");
            }

            negative += inverse < 0 ? 1 : 0;
        }

        return negative;
    }

    /// <summary>Takes the diagonal as the measure of each unknown, unless an entry of it is passing through zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryScaleByDiagonal(ReadOnlySpan<double> values)
    {
        var (starts, columns) = (analysis.Pattern.RowStarts, analysis.Pattern.Columns);
        for (var row = 0; row < scales.Length; row++)
        {
            var diagonal = analysis.Diagonals[row];
            var magnitude = elimination.Magnitudes[analysis.Positions[row]] = Math.Abs(values[diagonal]);
            if (magnitude == 0)
            {
                return false;
            }

            scales[row] = Math.Sqrt(magnitude);
            var limit = TolerableExcess * scales[row];
            for (var entry = starts[row]; entry < diagonal; entry++)
            {
                if (Math.Abs(values[entry]) > limit * scales[columns[entry]])
                {
                    return false;
                }
            }
        }

        return true;
    }
}
