using FsiFramework.Abstractions;

namespace Tutorial;

[FluidLoad("squeeze-film", "The mean damping of a thin film of fluid between a long plate and a wall.")]
public sealed record SqueezeFilm : IFluidLoad
{
    [Setting("The wetted part or region.")]
    public required string Where { get; init; }

    [Setting("The fluid's viscosity.", Unit = "Pa*s", Above = 0)]
    public required double Viscosity { get; init; }

    [Setting("The distance to the wall.", Unit = "m", Above = 0)]
    public required double Gap { get; init; }

    public FluidEffect ActOn(Structure structure)
    {
        var surface = Surface.Of(structure.Find(Where)) ?? throw new CaseException("'squeeze-film' needs a flat plate.", "where");
        var perArea = Viscosity * Math.Pow(surface.Bounds.Size.Y, 2) / Math.Pow(Gap, 3);
        var w = Quantity.Displacement(Axis.Z);
        return new FluidEffect { Terms = [surface.CreateTerm(TermLaw.Damping, perArea, w, w)] };
    }
}
