using FsiFramework.DynamicStiffness.Elements;
using FsiFramework.DynamicStiffness.Members;
using FsiFramework.DynamicStiffness.Motions;

namespace FsiFramework.DynamicStiffness;

[PostProcessor("dispersion", "The wavenumber, decay and speed of each wave in each exact member, at the frequencies of the analysis.")]
internal sealed record Dispersion : IPostProcessor
{
    private static readonly Column[] Columns =
    [
        Column.Frequency,
        new("where", "Member") { IsKey = true },
        new("harmonic", "Harmonic") { IsKey = true },
        new("wave", "Wave") { IsKey = true },
        new("wavenumber_rad_m", "Wavenumber", "rad/m"),
        new("decay_1_m", "Decay", "1/m"),
        new("phase_speed_m_s", "Phase speed", "m/s"),
        new("cut_on_hz", "Cut-on frequency", "Hz"),
    ];

    [Setting("The harmonics of plates to list.", AtLeast = 0, MinItems = 1)]
    public IReadOnlyList<int> Harmonics { get; init; } = [1];

    public void Check(Model model, ISolver solver)
    {
        if (!Bodies(model).Any())
        {
            throw new CaseException("'dispersion' needs a part of 'exact-beam' or 'exact-plate', and this case has none.", "type");
        }

        if (Harmonics.Contains(0) && Bodies(model).FirstOrDefault(body => body.Elements[0] is ExactPlate { InPlane: false }) is { } flat)
        {
            throw new CaseException($"Harmonic 0 is in-plane motion, which part '{flat.Name}' leaves out.", "harmonics");
        }
    }

    public void Process(PostContext context)
    {
        var members = Members(context.Model).ToList();
        var rows = new List<Value[]>();
        foreach (var state in context.Solution.States)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            var omega = 2 * Math.PI * state.Frequency;
            foreach (var (where, harmonic, member) in members)
            {
                foreach (var (name, z, cutOn) in member.WavesAt(new Condition(omega)))
                {
                    var (wavenumber, decay) = (Math.Abs(z.Root().Imaginary), z.Root().Real);
                    var speed = wavenumber > decay ? omega / wavenumber : default(double?);
                    var cutOnFrequency = harmonic is null ? null : cutOn / (2 * Math.PI);
                    rows.Add([state.Frequency, where, (double?)harmonic, name, wavenumber, decay, speed, cutOnFrequency]);
                }
            }
        }

        context.Findings.Add(
            new Table("dispersion", Columns, rows) { Charts = [new("Dispersion", Column.Frequency.Name, ["wavenumber_rad_m"])] });
    }

    private static IEnumerable<Body> Bodies(Model model) =>
        model.Structure.Bodies.Where(body => body.Elements[0] is ExactBeam or ExactPlate);

    private IEnumerable<(string Where, int? Harmonic, UniformMember Member)> Members(Model model)
    {
        var immersions = model.FluidLoads.SelectMany(load => load.ActOn(model.Structure).Immersions)
            .SelectMany(immersion => immersion.Cells, (immersion, cell) => (immersion, cell))
            .ToLookup(pair => pair.cell, pair => pair.immersion);
        return from body in Bodies(model)
               from cell in body.Mesh.Cells.DistinctBy(cell => (body.OwnerOf(cell), body.ElementOf(cell)))
               let element = (IExactElement)body.ElementOf(cell)
               from harmonic in element.Series is null ? [null] : Harmonics.Distinct().Cast<int?>()
               let definition = new MemberDefinition(new Segment(cell[0], cell[1]), harmonic ?? 0) { Immersions = [.. immersions[cell]] }
               select (body.OwnerOf(cell), harmonic, (UniformMember)element.CreateMember(definition));
    }
}
