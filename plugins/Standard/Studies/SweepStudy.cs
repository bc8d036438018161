namespace FsiFramework.Standard.Studies;

[Study("sweep", "Runs the case for every combination of some parameters' values. Each table gains a leading column for each parameter.")]
internal sealed record SweepStudy : IPointStudy
{
    [Setting("For each parameter, a list of values or a range { from, to, count, spacing }. The last parameter changes fastest.",
        MinItems = 1)]
    public required IReadOnlyDictionary<string, CaseValue> Values { get; init; }

    public StudyPlan Plan(StudyContext context)
    {
        var axes = Values.Select(entry => ParameterAxis.Of(context, entry.Key, $"values.{entry.Key}", entry.Value, $"values.{entry.Key}"))
            .ToList();
        var count = axes.Aggregate(1.0, (product, axis) => product * axis.Values.Count);
        var size = string.Join(" × ", axes.Select(axis => axis.Values.Count));
        return count <= StudyPlan.MostPoints
            ? new StudyPlan([.. axes.Select(axis => axis.Column)], (int)count, index => PointAt(axes, index))
            : throw new CaseException($"The sweep has {size} points, and a study may have at most {StudyPlan.MostPoints}.", "values");
    }

    private static StudyPoint PointAt(List<ParameterAxis> axes, int index)
    {
        var chosen = new KeyValuePair<string, CaseValue>[axes.Count];
        for (var axis = axes.Count - 1; axis >= 0; axis--)
        {
            (index, var place) = Math.DivRem(index, axes[axis].Values.Count);
            chosen[axis] = new(axes[axis].Column.Name, axes[axis].Values[place]);
        }

        var label = string.Join(", ", chosen.Select(parameter => $"{parameter.Key} = {parameter.Value}"));
        return new StudyPoint(label, [.. chosen.Select(parameter => ParameterAxis.Cell(parameter.Value))], chosen.ToDictionary());
    }
}
