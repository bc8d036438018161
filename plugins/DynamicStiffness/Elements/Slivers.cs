namespace FsiFramework.DynamicStiffness.Elements;

/// <summary>Warns of a member so short that its bending stiffness drowns its neighbours' in rounding.</summary>
internal static class Slivers
{
    // The error of a response is up to 1e-15 over the cube of the ratio of lengths, which is 1e-6 here.
    private const double LeastRatio = 1e-3;

    public static void Review(Body body, PostContext context)
    {
        // The search for modes estimates its own rounding.
        var shortest = body.Mesh.Cells.MinBy(cell => cell.Measure)!;
        var span = Math.Min(body.Mesh.Cells.Max(cell => cell.Measure), body.Width > 0 ? body.Width : double.PositiveInfinity);
        if (context.Solver.Regime != Regime.Free && shortest.Measure / span is < LeastRatio and var ratio)
        {
            context.Findings.Warn(
                $"Member '{body.OwnerOf(shortest)}' is only {ratio:G2} times as long as the longest span. Below {LeastRatio}, "
                + "rounding can spoil the response. Forces and probes need no node: place them with 'at'.");
        }
    }
}
