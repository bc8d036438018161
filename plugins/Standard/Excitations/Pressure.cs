namespace FsiFramework.Standard.Excitations;

[Excitation("pressure", "A uniform load on a plate of finite elements, a disc or a piston, acting along +z.")]
internal sealed record Pressure : IExcitation
{
    [Setting("A part, or a region of it.")]
    public required string Where { get; init; }

    [Setting("The peak force per area.", Unit = "Pa")]
    public required double Amplitude { get; init; }

    public Load ActOn(Structure structure)
    {
        var region = structure.Find(Where);
        var sweep = region.Cells[0].Shape >= CellShape.Triangle ? Quantity.Displacement(Axis.Z) : Quantity.SweptVolume;
        return region is { Body: FiniteElementBody body, Boundary: null } && body.Offers(sweep)
            ? new RowLoad(body, body.Integral(region.Cells, sweep).Scaled(Amplitude))
            : throw new CaseException(
                $"A 'pressure' needs a face of finite elements, which '{Where}' ({region.Body.ElementType}) is not.", "where");
    }
}
