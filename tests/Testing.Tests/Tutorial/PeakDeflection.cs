using FsiFramework.Abstractions;

namespace Tutorial;

[PostProcessor("peak-deflection", "The largest deflection at the centre of any cell, at each frequency.")]
public sealed record PeakDeflection : IPostProcessor
{
    [Setting("A part or region.")]
    public required string Where { get; init; }

    public void Check(Model model, ISolver solver) => model.Structure.Find(Where).Require(Quantity.Displacement(Axis.Z), "where");

    public void Process(PostContext context)
    {
        var (body, _, cells) = context.Model.Structure.Find(Where);
        var sample = body.Sample([.. cells.Select(cell => new Site(body, cell, cell.Centre))], Quantity.Displacement(Axis.Z));
        var rows = context.Solution.States.Select(state => new Value[] { state.Frequency, sample(state).Max(w => w.Magnitude) });
        context.Findings.Add(new Table("peak-deflection", [Column.Frequency, new Column("deflection_m", "Deflection", "m")], [.. rows]));
    }
}
