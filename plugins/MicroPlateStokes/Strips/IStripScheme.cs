namespace FsiFramework.MicroPlateStokes.Strips;

/// <summary>A discretisation of −ω²ρ w(y) = ∫ g(y − y′) Δp(y′) dy′ along one cut.</summary>
internal interface IStripScheme
{
    /// <summary>The y at which the deflection is needed.</summary>
    double[] Points(Cut cut);

    /// <summary>The scheme's coefficients b from the deflections at its points; each column is one shape.</summary>
    RealMatrix Coefficients(RealMatrix deflections);

    /// <summary>The transpose of <see cref="Coefficients"/>: the forces at its points from the reactions Z b.</summary>
    RealMatrix Forces(RealMatrix reactions);

    /// <summary>The matrix Z for which the added mass per length between two shapes is ρ b(v)ᵀ Z b(w).</summary>
    /// <param name="cut">The cut.</param>
    /// <param name="omegaOverNu">ω divided by the kinematic viscosity.</param>
    ComplexMatrix Inertia(Cut cut, Complex omegaOverNu);

    /// <summary>Δp/(−ω²ρ) at a y strictly inside one piece, given Z b(w).</summary>
    Complex Pressure(Cut cut, Complex[] reaction, int piece, double y);
}
