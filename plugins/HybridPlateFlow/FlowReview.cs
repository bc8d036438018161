namespace FsiFramework.HybridPlateFlow;

/// <summary>What a potential flow adds to the results: dimensionless columns, Miller's velocity, and a warning.</summary>
internal static class FlowReview
{
    private const string VelocityColumn = "velocity_m_s";

    private static readonly string[] TablesOfRoots = ["modes", "locus", "critical"];

    public static void Run(PotentialFlow load, PostContext context)
    {
        var region = context.Model.Structure.Find(load.Where);
        if (load.Convection == Convection.Gradient && (load.Velocity > 0 || context.Solver.ChoosesFlowSpeed)
            && Surface.Of(region) is { } surface
            && surface.Outline.Any(side => side.Edge.Normal.X < -0.5 && !surface.Holds(side.Cell, side.Edge)))
        {
            context.Findings.Warn(
                $"'{load.Where}' has a free leading edge. There 'convection: gradient' can give flutter far below divergence, "
                + "even from 0 m/s; compare with 'convection: wavenumber'.");
        }

        if (!ReferenceEquals(context.Model.FluidLoads.OfType<PotentialFlow>().First(), load) || region.Body.Elements[0] is not IPlate plate)
        {
            return;
        }

        var width = PotentialFlow.ExtentsOf(region).Y;
        foreach (var table in TablesOfRoots.Select(context.Earlier.Find).OfType<Table>())
        {
            var extended = Dimensionless(table, width, Math.Sqrt(plate.MassPerArea / plate.Rigidity.C11), load.Velocity);
            if (table.Name == "critical" && MillerVelocity(load, region, plate, width) is { } miller)
            {
                extended = extended.With(new Column("miller_velocity_m_s", "Miller's velocity", "m/s"), _ => miller);
            }

            context.Findings.Add(extended);
        }
    }

    private static Table Dimensionless(Table table, double width, double slowness, double velocity)
    {
        var (frequencyAt, velocityAt) = (table.IndexOf(Column.Frequency.Name), table.IndexOf(VelocityColumn));
        return table
            .With(new Column("dimensionless_frequency", "Dimensionless frequency"),
                row => width * width * slowness * 2 * Math.PI * row[frequencyAt].Number)
            .With(new Column("dimensionless_velocity", "Dimensionless velocity"),
                row => width * slowness * (velocityAt < 0 ? velocity : row[velocityAt].Number));
    }

    /// <summary>
    /// Miller's collapse velocity for a stack of plates held alike on both sides: a pressure 4ρU²w̄/gap on a strip whose mean
    /// deflection w̄ is pB⁴/720D if clamped, or pB⁴/120D if simply supported.
    /// </summary>
    private static double? MillerVelocity(PotentialFlow load, Region region, IPlate plate, double width)
    {
        var sides = (region.Body.Supports.GetValueOrDefault("y-min"), region.Body.Supports.GetValueOrDefault("y-max"));
        double? compliance = sides switch { ("clamped", "clamped") => 1 / 720.0, ("simple", "simple") => 1 / 120.0, _ => null };
        var applies = load.Above is { Boundary: FluidBoundary.OutOfPhase } && load.Above == load.Below
            && region.Body.Elements.Count == 1 && region.Cells.Count == region.Body.Mesh.Cells.Count;
        return applies && compliance is { } share
            ? Math.Sqrt(plate.Rigidity.C22 * load.Above!.Gap!.Value / (4 * load.Fluid.Density * share * Math.Pow(width, 4)))
            : null;
    }
}
