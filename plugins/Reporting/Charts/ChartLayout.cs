namespace FsiFramework.Reporting.Charts;

/// <summary>Which columns of a table go where in one panel.</summary>
/// <param name="Title">The caption.</param>
/// <param name="X">The column along the horizontal axis.</param>
/// <param name="Y">The columns along the vertical axis.</param>
/// <param name="Keys">The columns that tell the curves apart.</param>
internal sealed record ChartLayout(string Title, int X, IReadOnlyList<int> Y, IReadOnlyList<int> Keys)
{
    private const int MostInferred = 6;
    private const int FewRows = 12;
    private const int ShortList = 8;

    public bool IsLogarithmic { get; init; }

    public bool IsScatter { get; init; }

    public string? MarksFrom { get; init; }

    /// <summary>
    /// The panels of a table: those that it asks for, or else one for each unit of its results, against its first numeric key.
    /// </summary>
    public static List<ChartLayout> Of(ChartData data)
    {
        var asked = data.Table.Charts.Count == 0 ? Infer(data) : data.Table.Charts.Select(chart => From(chart, data));
        var arranged = asked.SelectMany(layout => layout.Arrange(data)).Where(layout => layout.Y.Count > 0);
        return [.. arranged.DistinctBy(layout => (layout.X, string.Join(',', layout.Y)))];
    }

    private static ChartLayout From(Chart chart, ChartData data)
    {
        var filled = chart.Y.Select(data.Table.IndexOf).Where(column => column >= 0 && data.IsNumeric(column));
        return new ChartLayout(chart.Title, data.Table.IndexOf(chart.X), [.. filled], [])
        {
            IsLogarithmic = chart.IsLogarithmic,
            IsScatter = chart.IsScatter,
            MarksFrom = chart.MarksFrom,
        };
    }

    private static IEnumerable<ChartLayout> Infer(ChartData data)
    {
        var across = data.OwnKeys.FirstOrDefault(column => data.IsNumeric(column) && !CountsShortList(column), -1);
        return data.Results.GroupBy(column => data[column].Unit ?? data[column].Name).Take(MostInferred).Select(columns =>
        {
            var sizes = data.Rows.SelectMany(row => columns.Select(column => row[column].Number)).OfType<double>().ToList();
            return new ChartLayout(Markup.Listing([.. columns.Select(column => data[column].Label)]), across, [.. columns], [])
            {
                IsLogarithmic = sizes.Min() > 0 && sizes.Max() > 100 * sizes.Min(),
            };
        });

        // A few numbered findings, such as peaks or instabilities, make no curve.
        bool CountsShortList(int column) => data[column].Unit is null
            && data.Rows.All(row => row[column].Number is >= 1 and < ShortList and var number && double.IsInteger(number));
    }

    private IEnumerable<ChartLayout> Arrange(ChartData data)
    {
        List<int> study = [.. data.StudyKeys];
        var points = data.GroupBy(study);
        var perPoint = X < 0 ? 0 : points.Max(rows => rows.Select(row => row[X]).Distinct().Count());
        var (swept, steps) = study.Where(data.IsNumeric).Select(column => (Column: column, Steps: data.CountDistinct(column)))
            .OrderBy(candidate => candidate.Steps).LastOrDefault();
        var suitsSweep = IsScatter ? steps > perPoint || (steps > 2 && perPoint <= FewRows) : steps > perPoint && perPoint <= FewRows;
        if (steps > 1 && suitsSweep)
        {
            // Columns that change together, such as a level and its mesh, tell nothing more apart.
            study = steps == points.Count ? [] : study.FindAll(column => column != swept);
            return AgainstSweep(data, swept, study, perPoint);
        }

        return X < 0 ? [] : [AgainstOwnColumn(data, study)];
    }

    private IEnumerable<ChartLayout> AgainstSweep(ChartData data, int swept, List<int> study, int perPoint)
    {
        // A frequency is a key where the case chose it, but a result where it is a resonance, which moves with the sweep.
        var isResult = X >= 0 && (!data[X].IsKey || (data[X].Unit is not null && data.CountDistinct(X) > perPoint));
        var layout = new ChartLayout("", swept, [], [.. study, .. data.OwnKeys.Where(column => column != X || !isResult)]);
        if (isResult)
        {
            yield return layout with { Title = data[X].Label, Y = [X] };
        }

        var title = Markup.Listing([.. Y.Select(column => data[column].Label)]);
        yield return layout with { Title = title, Y = Y, IsLogarithmic = IsLogarithmic };
    }

    private ChartLayout AgainstOwnColumn(ChartData data, List<int> study)
    {
        List<int> own = [.. data.OwnKeys.Where(column => column != X)];
        var names = own.FirstOrDefault(column => !data.IsNumeric(column), -1);
        if (names >= 0 && data.CountDistinct(X) == 1 && data.Rows[0][X].Number != 0)
        {
            // At a single frequency, what differs is the member or the probe.
            return this with { X = names, Keys = [.. study, .. own.Where(column => column != names)], IsScatter = true, MarksFrom = null };
        }

        var longest = data.GroupBy([.. study, .. own]).Max(rows => rows.Count);
        return this with
        {
            Keys = [.. study, .. longest > 1 ? own : own.Where(column => !data.IsNumeric(column))],
            IsScatter = IsScatter || longest < ShortList || !data.IsNumeric(X),
        };
    }
}
