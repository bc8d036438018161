namespace FsiFramework.MicroPlateStokes;

/// <summary>Names this plugin to a host. Interior-penalty plates in viscous fluids, after Gesing, Platz and Schmid.</summary>
public sealed class MicroPlateStokesPlugin
{
    private MicroPlateStokesPlugin()
    {
    }
}
