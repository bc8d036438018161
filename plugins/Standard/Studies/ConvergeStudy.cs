namespace FsiFramework.Standard.Studies;

[Study("converge", "Refines one parameter, and gives each result's observed order, extrapolated value and error estimate.")]
internal sealed record ConvergeStudy : IPointStudy
{
    private const int MostNamed = 3;

    private static readonly Column[] Columns =
    [
        new("quantity", "Quantity") { IsKey = true },
        new("finest", "Finest"),
        new("extrapolated", "Extrapolated"),
        new("order", "Observed order"),
        new("relative_error", "Relative error"),
        new("trend", "Trend"),
    ];

    [Setting("The parameter to refine.")]
    public required string Parameter { get; init; }

    [Setting("Its values from coarse to fine, at least three for an order: counts that rise, sizes that fall, or lists of either.")]
    public required CaseValue Values { get; init; }

    public StudyPlan Plan(StudyContext context)
    {
        var axis = ParameterAxis.Of(context, Parameter, "parameter", Values, "values");
        var steps = Steps(axis.Values);
        StudyPoint[] points =
        [
            .. axis.Values.Select((value, level) => new StudyPoint(
                $"{Parameter} = {value}", [level + 1, ParameterAxis.Cell(value)],
                new Dictionary<string, CaseValue> { [Parameter] = value })),
        ];
        var column = Parameter == "level" ? axis.Column with { Name = "level_parameter" } : axis.Column;
        return new StudyPlan([new Column("level", "Level") { IsKey = true }, column], points.Length, index => points[index])
        {
            Measure = new ShapeSampler(() => context.Build(points[0].Values).Model).Sample,
            Summarize = (results, findings) => Summarize(steps, results, findings),
        };
    }

    // The step of each level, up to a common factor: the geometric mean of the numbers that change, inverted if they rise.
    private static double[] Steps(IReadOnlyList<CaseValue> levels)
    {
        var numbers = levels.Select(level => (level.Items ?? [level]).Select(item => item.Number ?? 0).ToArray()).ToList();
        if (numbers.Count < 2 || numbers.Any(level => level.Length != numbers[0].Length || level.Any(number => number <= 0)))
        {
            throw new CaseException(
                "Give at least two levels: each a positive number, or each a list of equally many positive numbers.", "values");
        }

        var changing = Enumerable.Range(0, numbers[0].Length).Where(item => numbers[^1][item] != numbers[0][item]).ToList();
        var means = numbers.ConvertAll(level => Math.Exp(changing.Sum(item => Math.Log(level[item] / numbers[0][item])) / changing.Count));
        double[] steps = [.. means.Select(mean => means[^1] > 1 ? 1 / mean : mean)];
        return steps.Zip(steps.Skip(1)).All(pair => pair.Second < pair.First)
            ? steps
            : throw new CaseException("The levels must run from coarse to fine: all rising, or all falling, with none repeated.", "values");
    }

    private static void Summarize(double[] steps, IReadOnlyList<PointResult?> results, Findings findings)
    {
        var levels = results.Index().Where(level => level.Item is not null).Select(level => (level.Index, Found: level.Item!)).ToList();
        var finest = levels[^1];
        var coarser = levels[..^1].ConvertAll(level => (level.Index, Counterpart: new Counterpart(finest.Found, level.Found)));
        var estimates = new List<(ResultQuantity Quantity, Extrapolation Estimate)>();
        foreach (var column in ResultQuantity.AllOf(finest.Found.Result).GroupBy(quantity => (quantity.Table.Name, quantity.Column.Name)))
        {
            var scale = column.Max(quantity => Math.Abs(quantity.Value));
            estimates.AddRange(column.Select(quantity => (quantity, Extrapolation.Of(
            [
                .. coarser.Select(level => (Step: steps[level.Index], Value: level.Counterpart.ValueOf(quantity)))
                    .Where(level => level.Value is not null).Select(level => (level.Step, level.Value!.Value)),
                (steps[finest.Index], quantity.Value),
            ], scale))));
        }

        findings.Add(new Table("convergence", Columns, estimates.ConvertAll(row => Row(row.Quantity, row.Estimate))) { IsHeadline = true });
        foreach (var (index, counterpart) in coarser.Where(level => level.Counterpart.Pairing is not null))
        {
            findings.Note($"Level {index + 1}: {counterpart.Pairing!.Describe($"level {finest.Index + 1}")}");
        }

        WarnOfDoubts(estimates, findings);
    }

    private static Value[] Row(ResultQuantity quantity, Extrapolation estimate) =>
        [quantity.Name, quantity.Value, estimate.Limit, estimate.Order, estimate.RelativeError, estimate.Trend.Name];

    private static void WarnOfDoubts(List<(ResultQuantity Quantity, Extrapolation Estimate)> estimates, Findings findings)
    {
        foreach (var doubt in estimates.GroupBy(row => row.Estimate.Trend.Doubt, row => row.Quantity.Name)
            .Where(doubt => doubt.Key is not null))
        {
            var more = doubt.Count() > MostNamed ? $" and {doubt.Count() - MostNamed} more" : "";
            findings.Warn(
                $"Not yet in the asymptotic range: {string.Join(", ", doubt.Take(MostNamed))}{more}. {doubt.Key} Add a finer level.");
        }
    }
}
