namespace FsiFramework.Numerics;

/// <summary>Factors of K + s M for one s at a time. An inertia count takes its turn in the same storage, or needs none.</summary>
internal sealed class ShiftedPencil
{
    // Rounding moves the eigenvalue of a null mode by about ε K/M. The shift clears that by this margin, and no more,
    // since a shift far above the lowest modes would slow their convergence.
    private const double Margin = 1000 * Scalar.Epsilon;

    private readonly SparseMatrix stiffness;
    private readonly SparseMatrix mass;
    private readonly SparsePattern pattern;
    private readonly IRealFactorization factorization;
    private readonly double[] values;
    private double factoredAt = double.NaN;

    public ShiftedPencil(SparseMatrix stiffness, SparseMatrix mass, ISparseSolver solver, double[]? coordinates)
    {
        this.stiffness = stiffness;
        this.mass = mass;
        var ratios = DiagonalRatios();
        pattern = SparseSum.Union(stiffness.Pattern, mass.Pattern);
        values = LargeArray.Uninitialized<double>(pattern.Count);
        factorization = solver.AnalyzeReal(new(pattern) { Coordinates = coordinates, IsSymmetric = true });

        // The lower quartile passes over unknowns with next to no inertia, such as the rotations of a thin shell.
        Shift = ratios.Length == 0 ? 1 : Margin * ratios[ratios.Length / 4];
        while (NegativeEigenvalues(Shift) > 0)
        {
            Shift = ratios.Length > 0 && Shift < 100 * Margin * ratios[^1] ? 100 * Shift : throw Indefinite();
        }
    }

    /// <summary>A small σ for which K + σM is definite.</summary>
    public double Shift { get; }

    public static NumericalException Indefinite() =>
        new("The stiffness matrix is indefinite: the structure is unstable, or a penalty or a material constant is out of range.");

    public int CountBelow(double value) =>
        (factorization as RealFactorization)?.CountAside(ValuesAt(-value)) ?? NegativeEigenvalues(-value);

    /// <summary>Applies (K + σM)⁻¹ in place.</summary>
    public void Solve(RealMatrix rightHandSides)
    {
        Factor(Shift);
        factorization.Solve(rightHandSides);
    }

    private int NegativeEigenvalues(double shift)
    {
        Factor(shift);
        return factorization.NegativeEigenvalues;
    }

    private void Factor(double shift)
    {
        if (shift != factoredAt)
        {
            factoredAt = double.NaN;
            factorization.Factor(ValuesAt(shift));
            factoredAt = shift;
        }
    }

    private double[] ValuesAt(double shift)
    {
        LargeArray.Clear(values);
        SparseSum.Add(1, stiffness, pattern, values);
        SparseSum.Add(shift, mass, pattern, values);
        return values;
    }

    /// <summary>
    /// The positive values of Kᵢᵢ / Mᵢᵢ, ascending. They have the units of an eigenvalue, whatever those of the unknowns.
    /// </summary>
    private double[] DiagonalRatios()
    {
        double[] ratios = stiffness.Diagonal(), masses = mass.Diagonal();
        var count = 0;
        for (var row = 0; row < ratios.Length; row++)
        {
            if (!(masses[row] > 0 && double.IsFinite(masses[row]) && double.IsFinite(ratios[row])))
            {
                throw new NumericalException(
                    $"Unknown {row} has stiffness {ratios[row]} and mass {masses[row]}; both must be finite and the mass positive.");
            }

            if (ratios[row] > 0)
            {
                ratios[count++] = ratios[row] / masses[row];
            }
        }

        Array.Sort(ratios, 0, count);
        return ratios[..count];
    }
}
