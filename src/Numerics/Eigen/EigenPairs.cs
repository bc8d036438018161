namespace FsiFramework.Numerics;

/// <summary>Solutions of K x = λ M x.</summary>
/// <param name="Values">The eigenvalues, ascending. Those of null modes are exactly zero.</param>
/// <param name="Vectors">The M-orthonormal eigenvectors, one to a column.</param>
public sealed record EigenPairs(double[] Values, RealMatrix Vectors)
{
    /// <summary>The worst relative residual, ‖(λ + σ)(K + σM)⁻¹ M x − x‖ in the norm of M, as the iteration estimates it.</summary>
    public double Residual { get; init; }
}
