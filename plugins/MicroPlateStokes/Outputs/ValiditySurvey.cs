namespace FsiFramework.MicroPlateStokes.Outputs;

/// <summary>
/// Measures whether a viscous flow is linear, incompressible, continuous and two-dimensional, as the theory takes it to be.
/// </summary>
internal sealed class ValiditySurvey
{
    public const int FineGrid = 32;

    private const int CoarseGrid = 8;

    private readonly StokesStrips load;
    private readonly bool hasAmplitude;
    private readonly double width;
    private readonly int insideCount;
    private readonly List<Sampler> motions;
    private readonly Lazy<List<Sampler>> slopes;

    /// <param name="load">The load.</param>
    /// <param name="context">The solution.</param>
    /// <param name="grid">The points along each side of a plate, or along a member, at which the motion is read.</param>
    public ValiditySurvey(StokesStrips load, PostContext context, int grid)
    {
        var region = context.Model.Structure.Find(load.Where);
        var (body, surface) = (region.Body, Surface.Of(region));
        var (inside, rim) = surface is null ? SitesOnMembers(region, grid) : SitesOnSurface(surface, grid);
        (this.load, hasAmplitude, insideCount) = (load, context.Solver.Regime != Regime.Free, inside.Count);
        width = surface?.Bounds.Size.Y ?? region.Cells.Max(cell => ((IExactElement)body.ElementOf(cell)).Wetted.Width);
        Axis[] axes = surface is null ? Enum.GetValues<Axis>() : [Axis.Z];
        motions = [.. axes.Select(axis => body.Sample([.. inside, .. rim], Quantity.Displacement(axis)))];
        slopes = new(() =>
            [.. Enum.GetValues<Axis>().Select(Quantity.Rotation).Where(body.Offers).Select(quantity => body.Sample(inside, quantity))]);
    }

    public double? Knudsen => load.Fluid.HeatCapacityRatio is { } ratio
        ? Math.Sqrt(Math.PI * ratio / 2) * load.KinematicViscosity / (load.Fluid.SoundSpeed * width)
        : null;

    public static void Warn(StokesStrips load, PostContext context)
    {
        var (states, findings) = (context.Solution.States, context.Findings);
        if (states.Count == 0 || context.Solver.Regime == Regime.Steady)
        {
            return;
        }

        var (survey, speeds) = (new ValiditySurvey(load, context, CoarseGrid), new double?[states.Count]);
        Parallelism.For(speeds.Length, index => speeds[index] = survey.Speed(states[index]), context.Cancellation);
        Limit("Reynolds number", survey.Reynolds(speeds.Max()), 1, "the flow is no longer linear");
        Limit("Mach number", survey.Mach(speeds.Max()), 0.3, "the fluid is compressed");
        Limit("Knudsen number", survey.Knudsen, 0.01, "the fluid slips at the wall");

        var highest = states[context.Solution.Frequencies.Index().MaxBy(frequency => frequency.Item).Index];
        if (survey.AcousticWavelength(highest) is { } sound && new ValiditySurvey(load, context, FineGrid)
            .FlexuralWavelength(highest) is { } bending && sound < bending)
        {
            findings.Warn(
                $"At {highest.Frequency:G4} Hz the acoustic wavelength, {sound:G3} m, is shorter than the flexural one, {bending:G3} m: "
                + "the plate radiates sound, which the viscous load leaves out.");
        }

        if (Surface.Of(context.Model.Structure.Find(load.Where)) is { } surface)
        {
            WarnOfShape(load, surface, context);
        }

        void Limit(string name, double? value, double limit, string consequence)
        {
            if (value > limit)
            {
                findings.Warn(
                    $"The {name} on '{load.Where}' reaches {value:G3}. Above {limit} {consequence}, which the viscous load leaves out.");
            }
        }
    }

    /// <summary>ω max |w|; a mode has none.</summary>
    public double? Speed(State state) => hasAmplitude ? 2 * Math.PI * state.Frequency * Math.Sqrt(Squares(motions, state).Max()) : null;

    public double? Reynolds(double? speed) => speed * width / load.KinematicViscosity;

    public double? Mach(double? speed) => speed / load.Fluid.SoundSpeed;

    public double? AcousticWavelength(State state) => state.Frequency > 0 ? load.Fluid.SoundSpeed / state.Frequency : null;

    /// <summary>2π √(∫|w|² / ∫|∇w|²).</summary>
    public double? FlexuralWavelength(State state) => Squares(slopes.Value, state).Sum() is > 0 and var steepness
        ? 2 * Math.PI * Math.Sqrt(Squares(motions, state).Take(insideCount).Sum() / steepness)
        : null;

    private static void WarnOfShape(StokesStrips load, Surface surface, PostContext context)
    {
        const int MostLinesAlong = 6;
        var (size, modes) = (surface.Bounds.Size, context.Earlier.Find("modes"));
        if (size.Y > size.X * (1 + 1e-9))
        {
            context.Findings.Warn($"'{load.Where}' is {size.Y / size.X:G3} times as wide as it is long. Above 1, the flow along x that "
                + "the strips leave out matters.");
        }

        if (Most("nodal_lines_x") is > MostLinesAlong and var along)
        {
            context.Findings.Warn(
                $"A mode has {along} nodal lines across x. Above {MostLinesAlong}, the flow along x that the strips leave out matters.");
        }

        if (load.Scheme == StripScheme.Spectral
            && (Most("nodal_lines_x") > load.CutCount(surface) / 4 || Most("nodal_lines_y") > (load.Grid?[1] ?? 32) / 2))
        {
            context.Findings.Warn(
                "A mode is too fine for the fluid's grid, which needs four cuts for each nodal line across x and two terms for each "
                + "across y. Give the load a finer 'grid'.");
        }

        double? Most(string column) => modes?.IndexOf(column) >= 0 ? modes.Numbers(column).Max() : null;
    }

    private static double[] Squares(List<Sampler> samplers, State state)
    {
        double[]? sums = null;
        foreach (var values in samplers.Select(sampler => sampler(state)))
        {
            sums ??= new double[values.Length];
            for (var site = 0; site < values.Length; site++)
            {
                sums[site] += values[site].Real * values[site].Real + values[site].Imaginary * values[site].Imaginary;
            }
        }

        return sums ?? [];
    }

    private static (List<Site> Inside, List<Site> Rim) SitesOnSurface(Surface surface, int grid)
    {
        var (corner, size) = (surface.Bounds.Min, surface.Bounds.Size);
        var steps = Enumerable.Range(0, grid).Select(step => (step + 0.5) / grid).ToList();
        var vertices = surface.Outline.Select(side => new Site(surface.Body, side.Cell, side.Edge.Start)).ToList();
        var extremes = new Point[] { new(1, 1), new(1, -1), new(-1, 1), new(-1, -1) }.Select(
            direction => vertices.MaxBy(site => site.Position.Dot(direction)));
        return (
            [.. steps.SelectMany(_ => steps, (x, y) => surface.Locate(corner + new Point(x * size.X, y * size.Y))).OfType<Site>()],
            [.. vertices.Where((_, index) => index % (vertices.Count / (4 * grid) + 1) == 0), .. extremes]);
    }

    private static (List<Site> Inside, List<Site> Rim) SitesOnMembers(Region region, int grid)
    {
        var spacing = region.Cells.Sum(cell => cell.Measure) / grid;
        var inside = from cell in region.Cells
                     let count = (int)Math.Ceiling(cell.Measure / spacing)
                     from step in Enumerable.Range(0, count)
                     select new Site(region.Body, cell, new Segment(cell[0], cell[1]).At((step + 0.5) / count));
        return ([.. inside], [.. region.Cells.SelectMany(cell => cell.Vertices, (cell, end) => new Site(region.Body, cell, end))]);
    }
}
