namespace FsiFramework.Abstractions;

/// <summary>The reaction of a fluid to the motion of a structure.</summary>
/// <remarks>
/// A load never sees an element's type. It asks a <see cref="Region"/> for its <see cref="Surface"/>, or its exact members for
/// their <see cref="WettedSection"/>, and refuses by name a part that offers neither.
/// </remarks>
public interface IFluidLoad
{
    /// <summary>Works out what the fluid adds to the structure.</summary>
    /// <exception cref="CaseException">The load cannot act where the case puts it.</exception>
    FluidEffect ActOn(Structure structure);

    /// <summary>Refuses, before any computing, a model whose other loads it cannot work with.</summary>
    /// <exception cref="CaseException">They do not suit.</exception>
    void Check(Model model)
    {
    }
}

/// <summary>What a fluid load adds.</summary>
public sealed record FluidEffect
{
    /// <summary>Terms on the unknowns of the finite-element system.</summary>
    public IReadOnlyList<Term> Terms { get; init; } = [];

    /// <summary>Local inertia on exact members.</summary>
    public IReadOnlyList<Immersion> Immersions { get; init; } = [];
}

/// <summary>The inertia that a fluid adds to exact members, at a complex angular frequency. A negative imaginary part damps.</summary>
/// <param name="Body">The part.</param>
/// <param name="Cells">The members.</param>
/// <param name="Inertia">The mass along the section's normal and the polar inertia about its axis; see <see cref="WettedShape"/>.</param>
public sealed record Immersion(Body Body, IReadOnlyList<Cell> Cells, Func<Complex, (Complex Mass, Complex PolarInertia)> Inertia);
