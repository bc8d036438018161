namespace FsiFramework.Standard.Studies;

[Study("compare", "Runs named variants of the case, and tabulates how each result differs from that of the first.")]
internal sealed record CompareStudy : IPointStudy
{
    private static readonly Column Variant = new("variant", "Variant") { IsKey = true };

    private static readonly Column[] Columns =
    [
        Variant,
        new("quantity", "Quantity") { IsKey = true },
        new("reference", "Reference"),
        new("value", "Value"),
        new("relative_difference", "Relative difference"),
        new("paired_mode", "Paired mode"),
        new("mac", "MAC"),
        new("unknowns", "Unknowns"),
    ];

    [Setting("For each variant, the parameters that it replaces; {} replaces none. The first is the reference.", MinItems = 1)]
    public required IReadOnlyDictionary<string, IReadOnlyDictionary<string, CaseValue>> Variants { get; init; }

    public StudyPlan Plan(StudyContext context)
    {
        foreach (var (variant, values) in Variants)
        {
            foreach (var name in values.Keys)
            {
                context.FindParameter(name, $"variants.{variant}.{name}");
            }
        }

        StudyPoint[] points = [.. Variants.Select(variant => new StudyPoint($"variant {variant.Key}", [variant.Key], variant.Value))];
        return new StudyPlan([Variant], points.Length, index => points[index])
        {
            Measure = new ShapeSampler(() => context.Build(points[0].Values).Model).Sample,
            Summarize = Summarize,
        };
    }

    private void Summarize(IReadOnlyList<PointResult?> points, Findings findings)
    {
        var names = Variants.Keys.ToList();
        var finished = points.Index().Where(point => point.Item is not null).Select(point => (Name: names[point.Index], Found: point.Item!))
            .ToList();
        foreach (var (name, found) in finished)
        {
            findings.Note($"Variant {name}: {found.Unknowns} unknowns, {found.Seconds:0.000} s.");
        }

        if (points[0] is not { } reference)
        {
            findings.Warn($"The reference, {names[0]}, has no result, so nothing is compared.");
            return;
        }

        var quantities = ResultQuantity.AllOf(reference.Result);
        var rows = new List<Value[]>();
        foreach (var (name, found) in finished.Skip(1))
        {
            var counterpart = new Counterpart(reference, found);
            rows.AddRange(quantities.Where(counterpart.Has).Select(quantity => Row(name, quantity, counterpart, found.Unknowns)));
            if (counterpart.Pairing is { } pairing)
            {
                findings.Note($"Variant {name}: {pairing.Describe(names[0])}");
            }

            if (!quantities.Any(counterpart.Has))
            {
                findings.Warn($"Variant {name} has no result in common with the reference, {names[0]}.");
            }
        }

        findings.Add(new Table("comparison", Columns, rows) { IsHeadline = true });
    }

    private static Value[] Row(string variant, ResultQuantity quantity, Counterpart counterpart, int unknowns)
    {
        var (value, pair) = (counterpart.ValueOf(quantity), counterpart.PairOf(quantity));
        var difference = value == quantity.Value ? 0 : value / quantity.Value - 1;
        difference = double.IsFinite(difference ?? 0) ? difference : null;
        return [variant, quantity.Name, quantity.Value, value, difference, pair?.Mode + 1, pair?.Assurance, unknowns];
    }
}
