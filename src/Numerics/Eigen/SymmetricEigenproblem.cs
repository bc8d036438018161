namespace FsiFramework.Numerics;

/// <summary>The lowest solutions of K x = λ M x, for a positive semidefinite stiffness K and a positive definite mass M.</summary>
/// <remarks>
/// An inertia count proves that no eigenvalue was missed. The first use factors the matrix, and later calls continue from
/// the work done. An instance serves one thread at a time.
/// </remarks>
public sealed class SymmetricEigenproblem
{
    // The error of an eigenvalue goes as the square of the residual.
    private const double DefaultTolerance = 1e-8;
    private const double TightestTolerance = 1e-14;
    private const double LoosestTolerance = 1e-2;

    // Eigenvalues closer than these fractions of themselves or of the shift cannot be told apart by a count.
    private const double RelativeGap = 1e-6;
    private const double GapInShifts = 0.01;
    private const int Recounts = 8;

    private readonly SparseMatrix stiffness;
    private readonly SparseMatrix mass;
    private readonly Lazy<ShiftedPencil> pencil;
    private BlockLanczos? lanczos;

    // The last inertia count: this many values of θ = 1 / (λ + σ) lie above the bound.
    private (double Bound, int Count) counted = (double.PositiveInfinity, 0);

    /// <summary>Poses the problem. The two patterns may differ.</summary>
    /// <param name="stiffness">The symmetric matrix K.</param>
    /// <param name="mass">The symmetric matrix M.</param>
    /// <param name="solver">The solver that factors combinations of the two.</param>
    /// <param name="coordinates">The x, y and z of each unknown in turn, if known.</param>
    public SymmetricEigenproblem(SparseMatrix stiffness, SparseMatrix mass, ISparseSolver solver, double[]? coordinates)
    {
        Shape.Require(mass.Size, stiffness.Size);
        this.stiffness = stiffness;
        this.mass = mass;
        pencil = new(() => new(stiffness, mass, solver, coordinates));
    }

    /// <summary>The small σ that makes K + σM definite even for a free structure.</summary>
    public double Shift => pencil.Value.Shift;

    /// <summary>The lowest eigenpairs, or all if there are fewer, as accurately as rounding allows.</summary>
    /// <exception cref="NumericalException">A matrix is indefinite or not finite, or the iteration did not converge.</exception>
    public EigenPairs Lowest(int count, CancellationToken cancellation = default) => Lowest(count, DefaultTolerance, cancellation);

    /// <summary>The lowest eigenpairs, or all if there are fewer, to a given <see cref="EigenPairs.Residual"/>.</summary>
    /// <exception cref="NumericalException">A matrix is indefinite or not finite, or the iteration did not converge.</exception>
    public EigenPairs Lowest(int count, double tolerance, CancellationToken cancellation = default) =>
        Find(count, tolerance, isCounted: true, cancellation);

    /// <summary>Low eigenpairs to a given residual, without the count that would prove them the lowest.</summary>
    /// <remarks>They are for judging how many to ask of <see cref="Lowest(int, CancellationToken)"/>, which goes on from here.</remarks>
    /// <exception cref="NumericalException">A matrix is indefinite or not finite, or the iteration did not converge.</exception>
    public EigenPairs Estimate(int count, double tolerance, CancellationToken cancellation = default) =>
        Find(count, tolerance, isCounted: false, cancellation);

    /// <summary>The number of eigenvalues below a value, from the inertia of K − value · M.</summary>
    public int CountBelow(double value) => value <= 0 ? 0 : pencil.Value.CountBelow(value);

    /// <summary>Replaces each column b with (K + σM)⁻¹ b, where σ is <see cref="Shift"/>.</summary>
    public void SolveShifted(RealMatrix rightHandSides) => pencil.Value.Solve(rightHandSides);

    private EigenPairs Find(int count, double tolerance, bool isCounted, CancellationToken cancellation)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(tolerance);
        (count, tolerance) = (Math.Min(count, mass.Size), Math.Clamp(tolerance, TightestTolerance, LoosestTolerance));
        if (count == 0)
        {
            return new([], new(mass.Size, 0));
        }

        // An interrupted process is not resumed.
        var process = lanczos ?? new(pencil.Value, mass);
        lanczos = null;
        if (isCounted)
        {
            Converge(process, count, tolerance, cancellation);
        }
        else
        {
            AdvanceToGap(process, count, tolerance, cancellation);
        }

        lanczos = process;
        return PairsOf(process, process.Estimates[..count]);
    }

    private EigenPairs PairsOf(BlockLanczos process, List<RitzValue> estimates)
    {
        var residual = 0.0;
        estimates.ForEach(estimate => residual = Math.Max(residual, estimate.Residual / estimate.Value));

        // The basis is orthonormal, so its combinations are if their components are.
        var combinations = process.Combinations(estimates);
        combinations = residual * residual > TightestTolerance ? CholeskyQR.Orthonormalize(combinations) : combinations;
        var (values, block) = (new double[estimates.Count], RowBlock.Borrow(mass.Size));
        var vectors = RealMatrix.Uninitialized(mass.Size, estimates.Count);
        for (var first = 0; first < values.Length; first += RowBlock.Width)
        {
            process.Combine(combinations, first, block);
            RayleighQuotients.Evaluate(stiffness, block, Shift, values.AsSpan(first));
            block.CopyTo(vectors.Values, first);
        }

        block.Return();
        RayleighQuotients.Sort(values, vectors);
        return new(values, vectors) { Residual = residual };
    }

    private void Converge(BlockLanczos process, int count, double tolerance, CancellationToken cancellation)
    {
        var wanted = count;
        for (var attempt = 0; attempt < Recounts; attempt++)
        {
            var found = AdvanceToGap(process, wanted, tolerance, cancellation);
            if (process.IsComplete || (counted.Count >= count && CountAbove(process) == counted.Count))
            {
                return;
            }

            var bound = (process.Estimates[found - 1].Value + process.Estimates[found].Value) / 2;
            counted = (bound, pencil.Value.CountBelow(1 / bound - Shift));
            if (counted.Count == found)
            {
                return;
            }

            // Too low a count, like too high a one that stays unexplained, means that rounding blurs this gap: try a higher one.
            SeekMissing(process, cancellation);
            wanted = CountAbove(process) == counted.Count ? count : Math.Min(mass.Size, Math.Max(found, counted.Count) + (1 << attempt));
        }

        throw new NumericalException(
            $"The {count} lowest modes could not be confirmed by an inertia count: the model is too ill-conditioned.");
    }

    private int CountAbove(BlockLanczos process) => process.Estimates.FindLastIndex(estimate => estimate.Value > counted.Bound) + 1;

    private void SeekMissing(BlockLanczos process, CancellationToken cancellation)
    {
        process.Widen(counted.Count - CountAbove(process));
        for (var round = 0; round < 40 && CountAbove(process) < counted.Count && !process.IsComplete; round++)
        {
            process.Advance(BlockLanczos.BlockSize, cancellation);
        }
    }

    /// <summary>Iterates until all estimates before some gap have converged, no fewer than wanted, and returns how many they are.</summary>
    private int AdvanceToGap(BlockLanczos process, int wanted, double tolerance, CancellationToken cancellation)
    {
        while (!process.IsComplete)
        {
            var estimates = process.Estimates;
            var converged = 0;
            while (converged < estimates.Count && estimates[converged].Residual <= tolerance * estimates[converged].Value)
            {
                if (++converged >= wanted && converged < estimates.Count && IsGap(estimates[converged - 1], estimates[converged]))
                {
                    return converged;
                }
            }

            if (process.Active > 20 * wanted + 2000)
            {
                throw new NumericalException($"Only {converged} of the {wanted} lowest modes converged.");
            }

            // Estimates are costly, so they are spaced by the work that surely remains; early ones catch the null modes.
            var remaining = Math.Max(3 * (wanted - converged) / 2, process.Active / 16);
            process.Advance(process.Active < 4 * BlockLanczos.BlockSize ? BlockLanczos.BlockSize : remaining, cancellation);
        }

        return mass.Size;
    }

    private bool IsGap(RitzValue before, RitzValue after)
    {
        var gap = before.Value - after.Value;
        return gap > Math.Max(RelativeGap * before.Value, GapInShifts * Shift * before.Value * after.Value) && after.Residual < gap / 4;
    }
}
