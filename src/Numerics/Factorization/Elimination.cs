using System.Numerics;
using System.Runtime.CompilerServices;

namespace FsiFramework.Numerics;

/// <summary>Sparse elimination without pivoting, A = L D⁻¹ Uᵀ, where L and U are lower triangular with diagonal D.</summary>
/// <remarks>
/// A symmetric matrix has U = L. Rescaling the unknowns would not change the rounding, so the values stay as they are;
/// only the judgement of what is tiny needs <see cref="Magnitudes"/>.
/// </remarks>
internal abstract unsafe class Elimination<T>(SymbolicAnalysis analysis) : ISubstitution<T>
    where T : unmanaged, INumberBase<T>
{
    /// <summary>Near √ε, where the error of raising a pivot balances the rounding error of dividing by it.</summary>
    protected const double SmallPivot = 1e-8;

    /// <summary>
    /// The size that each diagonal entry would have if nothing cancelled, in the order of elimination. Set before factoring.
    /// </summary>
    public double[] Magnitudes { get; } = new double[analysis.Order.Length];

    /// <summary>Whether the last factorisation is known to have a small backward error.</summary>
    public bool IsStable { get; protected set; }

    protected SymbolicAnalysis Analysis { get; } = analysis;

    /// <summary>Factors values on the pattern of the analysis.</summary>
    public abstract void Factor(ReadOnlySpan<T> values);

    /// <summary>Finds the pivots of a symmetric matrix and leaves the last factor as it is; false if the method cannot.</summary>
    public virtual bool TryFindPivots(ReadOnlySpan<T> values) => false;

    /// <summary>Replaces right-hand sides, stored one after another, with the solutions.</summary>
    public abstract void Solve(Span<T> rightHandSides);

    /// <summary>The means to solve for a whole row block at once with a real, symmetric factor; null if the method has none.</summary>
    public virtual WideSubstitution? Wide => null;

    /// <summary>The reciprocals of the pivots.</summary>
    public abstract ReadOnlySpan<T> InversePivots { get; }

    /// <summary>Raises a small pivot until it is above rounding noise and its column cannot swamp the later diagonal entries.</summary>
    /// <remarks>A definite matrix never swamps them, so its small pivots, which carry the lowest modes, are left alone.</remarks>
    [MethodImpl(MethodImplOptions.NoInlining)]
    protected T Raise(T pivot, int step, T* lower, T* upper, ReadOnlySpan<int> rows)
    {
        var swamping = 0.0;
        for (var index = 0; index < rows.Length; index++)
        {
            swamping = Math.Max(swamping, Scalar.Size(lower[index]) / Magnitudes[rows[index]] * Scalar.Size(upper[index]));
        }

        var floor = Math.Max(Scalar.Epsilon * Magnitudes[step], SmallPivot * Math.Min(swamping, Magnitudes[step]));
        if (!(Scalar.Size(pivot) < floor))
        {
            return pivot;
        }

        // Raising by more than rounding changes the matrix.
        IsStable &= floor <= Scalar.Epsilon * Magnitudes[step];
        return Scalar.FromReal<T>(Scalar.Real(pivot) < 0 ? -floor : floor);
    }
}
