namespace FsiFramework.Reporting.Shapes;

/// <summary>A scalar, or the three components of a vector, that a body offers, ready to be read on a lattice.</summary>
internal sealed class Field
{
    private readonly Lazy<Sampler?[]> samplers;
    private readonly int count;

    private Field(Lattice lattice, IReadOnlyList<Quantity> components)
    {
        (Name, Unit, IsVector, count) = (components[0].Name, components[0].Unit, components[0].Axis is not null, lattice.Sites.Count);
        Quantity[] all = IsVector ? [.. Enum.GetValues<Axis>().Select(axis => components[0] with { Axis = axis })] : [components[0]];
        samplers = new(
            () => Array.ConvertAll(all, quantity => components.Contains(quantity) ? lattice.Body.Sample(lattice.Sites, quantity) : null));
    }

    public string Name { get; }

    public string Unit { get; }

    public bool IsVector { get; }

    public bool IsDisplacement => Name == Quantity.Displacement(Axis.Z).Name;

    public bool IsRotation => Name == Quantity.Rotation(Axis.Z).Name;

    /// <summary>The fields of a body, in the order of its element. The swept volume is a weight for loads, and no field.</summary>
    public static List<Field> On(Lattice lattice) =>
    [
        .. lattice.Body.Elements[0].Quantities.Where(quantity => quantity != Quantity.SweptVolume)
            .GroupBy(quantity => quantity.Name).Select(components => new Field(lattice, [.. components])),
    ];

    /// <summary>The values of each component at each point; zero for a component that the body lacks.</summary>
    public Complex[][] Read(State state) => Array.ConvertAll(samplers.Value, sampler => sampler?.Invoke(state) ?? new Complex[count]);
}
