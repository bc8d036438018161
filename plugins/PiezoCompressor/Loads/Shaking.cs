using FsiFramework.PiezoCompressor.Elements;

namespace FsiFramework.PiezoCompressor.Loads;

/// <summary>The load ρ (a/iω) ∫ A h′ dx, which holds the push of both end walls and of the sloping side.</summary>
[Excitation("acceleration", "Shakes a whole duct along its axis. Velocities are then reported relative to its wall.")]
internal sealed record Shaking : IExcitation
{
    [Setting("A duct with no cavity load.")]
    public required string Where { get; init; }

    [Setting("The peak acceleration, positive from start to end.", Unit = "m/s^2")]
    public required double Amplitude { get; init; }

    public Load ActOn(Structure structure)
    {
        var region = structure.Find(Where);
        return region switch
        {
            { Body: FiniteElementBody { Elements: [AcousticDuct duct] } body, Boundary: null } =>
                new RowLoad(body, body.Integral(region.Cells, AcousticDuct.VolumeFlow)
                    .Scaled(duct.Fluid.Density * Amplitude) with
                { Order = -1 })
                {
                    FieldOffset = (condition, _, quantity) => quantity == Quantity.Velocity(Axis.X) ? -Amplitude * condition.Rate(-1) : 0,
                },
            { Body.Elements: [UniformGas gas], Boundary: null } => Hydrostatic(region, gas),
            _ => throw new CaseException(
                $"An 'acceleration' needs a whole acoustic duct, which '{Where}' ({region.Body.ElementType}) is not.", "where"),
        };
    }

    public void Check(Model model)
    {
        if (model.FluidLoads.OfType<CavityLoad>().Any(load => model.Structure.Find(load.Cavity).Body.Name == Where))
        {
            throw new CaseException(
                $"'{Where}' has a 'cavity' load, and cannot also be shaken: its driver would not be shaken with it.", "where");
        }
    }

    /// <summary>A steady acceleration only tilts the pressure about the centre of the gas's mass.</summary>
    private RowLoad Hydrostatic(Region region, UniformGas gas)
    {
        var volumes = region.Cells.SelectMany(cell => cell.Quadrature(3), (cell, at) =>
            (at.Point.X, Volume: AcousticDuct.AreaAt(cell, at.Point) * at.Weight)).ToList();
        var centre = volumes.Sum(slice => slice.X * slice.Volume) / volumes.Sum(slice => slice.Volume);
        return new RowLoad(region.Body, new Row([], []))
        {
            FieldOffset = (_, point, quantity) => quantity == Quantity.Pressure ? gas.Fluid.Density * Amplitude * (centre - point.X) : 0,
        };
    }
}
