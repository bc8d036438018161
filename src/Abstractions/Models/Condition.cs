namespace FsiFramework.Abstractions;

/// <summary>Where a term is evaluated. Time dependence is exp(+iωt), so a decaying root has Im ω &gt; 0.</summary>
/// <param name="Omega">The angular frequency.</param>
/// <param name="Losses">The share of the damping that acts: 1 for the real model, 0 for its conservative part.</param>
/// <param name="IsDry">True to take exact members out of their fluid.</param>
public readonly record struct Condition(Complex Omega, double Losses = 1, bool IsDry = false)
{
    /// <summary>0 Hz, with no losses.</summary>
    public static Condition Steady => new(0, Losses: 0);

    /// <summary>The factor (iω)^order that a time derivative of this order brings.</summary>
    public Complex Rate(int order) => order switch
    {
        0 => 1,
        1 => new Complex(-Omega.Imaginary, Omega.Real),
        2 => -Omega * Omega,
        < 0 => 1 / Rate(-order),
        _ => Rate(1) * Rate(order - 1),
    };
}

/// <summary>What a term stores and loses in a steady vibration.</summary>
/// <param name="Strain">The peak strain energy, in joules.</param>
/// <param name="Kinetic">The peak kinetic energy, in joules.</param>
/// <param name="Dissipated">The mean power lost, in watts.</param>
public readonly record struct Energy(double Strain, double Kinetic, double Dissipated)
{
    /// <summary>The estimate η ω × kinetic energy of the power lost, from terms that hold both their mass and their damping.</summary>
    public double? DissipatedFromKinetic { get; init; }

    /// <summary>The sum for two terms.</summary>
    public static Energy operator +(Energy left, Energy right) =>
        new(left.Strain + right.Strain, left.Kinetic + right.Kinetic, left.Dissipated + right.Dissipated)
        {
            DissipatedFromKinetic = left.DissipatedFromKinetic + right.DissipatedFromKinetic
                ?? left.DissipatedFromKinetic ?? right.DissipatedFromKinetic,
        };
}
