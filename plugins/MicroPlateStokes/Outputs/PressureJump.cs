using FsiFramework.MicroPlateStokes.Strips;

namespace FsiFramework.MicroPlateStokes.Outputs;

[PostProcessor("pressure-jump", "The pressure above a plate less that below it, along one cut, under a stokes-strips load.")]
internal sealed record PressureJump : IPostProcessor
{
    private static readonly Column[] Columns =
    [
        Column.Frequency, new("x_m", "x", "m"), new("y_m", "y", "m") { IsKey = true }, new("amplitude_pa", "Pressure jump", "Pa"),
        new("phase_deg", "Phase", "°"), new("real_pa", "Real part", "Pa"), new("imaginary_pa", "Imaginary part", "Pa"),
    ];

    [Setting("The wetted part or region.")]
    public required string Where { get; init; }

    [Setting("Where the cut is.", Unit = "m")]
    public required double X { get; init; }

    [Setting("The points along the cut.", Unit = "m")]
    public required ValueRange Y { get; init; }

    public void Check(Model model, ISolver solver)
    {
        if (Loads(model).Count == 0)
        {
            throw new CaseException($"'pressure-jump' needs a 'stokes-strips' load on a plate, and '{Where}' has none.", "where");
        }

        if (solver.Regime != Regime.Forced)
        {
            throw new CaseException("'pressure-jump' needs a forced vibration, as from a 'harmonic' analysis.", "type");
        }
    }

    public void Process(PostContext context)
    {
        var (states, loads) = (context.Solution.States, Loads(context.Model).ConvertAll(wet => Prepare(wet.Load, wet.Surface)));
        var rows = new Value[states.Count * Y.Values.Count][];
        Parallelism.For(states.Count, step =>
        {
            var state = states[step];
            var jumps = loads.ConvertAll(jump => jump(state));
            foreach (var (index, y) in Y.Values.Index())
            {
                var jump = jumps.Select(values => values[index]).Aggregate((first, second) => first + second ?? first ?? second);
                rows[step * Y.Values.Count + index] = [state.Frequency, X, y, jump?.Magnitude,
                    jump?.Phase * 180 / Math.PI, jump?.Real, jump?.Imaginary];
            }
        }, context.Cancellation);
        context.Findings.Add(new Table("pressure-jump", Columns, rows)
        {
            Charts = [new Chart("Pressure jump across the plate", "y_m", ["amplitude_pa"]) { IsLogarithmic = true },
                new Chart("Phase of the pressure jump", "y_m", ["phase_deg"])],
        });
    }

    private List<(StokesStrips Load, Surface Surface)> Loads(Model model)
    {
        var body = model.Structure.Find(Where).Body;
        return
        [
            .. from load in model.FluidLoads.OfType<StokesStrips>()
               let surface = Surface.Of(model.Structure.Find(load.Where))
               where surface?.Body == body
               select (load, surface),
        ];
    }

    /// <summary>One load's jump at each y. It has no value off the plate, nor on an edge, where it is infinite.</summary>
    private Func<State, Complex?[]> Prepare(StokesStrips load, Surface surface)
    {
        var cut = Cut.Through(surface, X);
        var pieces = Y.Values.Select(
            y => cut.Pieces.ToList().FindIndex(piece => Math.Abs(y - piece.Centre) < (1 - 1e-9) * piece.HalfWidth)).ToArray();
        if (Math.Abs(cut.X - X) > 1e-6 * surface.Bounds.Size.X || cut.Pieces.Count == 0)
        {
            return _ => new Complex?[pieces.Length];
        }

        var sampler = surface.Body.Sample(SampledCuts.Sites(surface, cut, load.SchemeAt(0, surface)), Quantity.Displacement(Axis.Z));
        return state =>
        {
            var (omega, deflections) = (state.Condition.Omega, sampler(state));
            var scheme = load.SchemeAt(omega.Magnitude, surface);
            var coefficients = ComplexParts.Map(new ComplexMatrix(deflections.Length, 1, deflections), scheme.Coefficients).Values;
            var reaction = omega == 0 ? coefficients : scheme.Inertia(cut, omega / load.KinematicViscosity).Multiply(coefficients);
            return [.. pieces.Zip(Y.Values, (piece, y) => piece < 0
                ? default(Complex?)
                : -omega * omega * load.Fluid.Density * scheme.Pressure(cut, reaction, piece, y))];
        };
    }
}
