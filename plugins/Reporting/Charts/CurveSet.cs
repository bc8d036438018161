namespace FsiFramework.Reporting.Charts;

/// <summary>Sorts the rows of one panel into a readable number of named curves.</summary>
internal sealed class CurveSet
{
    private const int MostGroups = 12;
    private const int MostCategories = 30;
    private const int MostMarked = 16;
    private const double LargestDrawn = 1e300;

    private readonly ChartData data;
    private readonly ChartLayout layout;
    private readonly List<string>? categories;

    public CurveSet(ChartData data, ChartLayout layout)
    {
        (this.data, this.layout) = (data, layout);
        categories = data.IsNumeric(layout.X)
            ? null
            : [.. data.Rows.Select(row => row[layout.X].ToString()).Distinct().Take(MostCategories)];
        var groups = Name(Collect()).GroupBy(curve => curve.Group).ToList();
        var shown = layout.Keys.Any(column => data[column].IsFromStudy) ? Selection.Spread(groups, MostGroups) : groups.Take(MostGroups);
        Curves = [.. shown.SelectMany(group => group)];
        Omission = groups.Count > MostGroups ? $"{MostGroups} of {groups.Count} series are shown."
            : categories?.Count < data.CountDistinct(layout.X) ? $"The first {MostCategories} names are shown."
            : null;
    }

    public IReadOnlyList<Curve> Curves { get; }

    /// <summary>What was left out, for the caption.</summary>
    public string? Omission { get; }

    public Measure Across => data.MeasureOf(layout.X) with { Categories = categories, IsLogarithmic = categories is null && IsGeometric() };

    public Measure Up => data.MeasureOf(layout.Y[0]) with { Label = CommonLabel(), IsLogarithmic = layout.IsLogarithmic };

    private List<Series> Collect()
    {
        int[] study = [.. layout.Keys.Where(column => data[column].IsFromStudy && data.CountDistinct(column) > 1)];
        int[] own = [.. layout.Keys.Where(column => !data[column].IsFromStudy && data.CountDistinct(column) > 1)];
        var series = from rows in data.GroupBy(layout.Keys)
                     from rank in SplitRepeats(rows).Index()
                     from column in layout.Y
                     select new Series(
                         [
                             string.Join(", ", study.Select(key => data.Describe(rows[0], key))),
                             .. own.Select(key => data.Describe(rows[0], key)),
                             data[layout.X].IsFromStudy ? $"row {rank.Index + 1}" : "",
                             data[column].Label,
                         ],
                         PointsOf(rank.Item, column));
        return [.. series.Where(one => one.Points.Count > 0)];
    }

    private List<(double X, double Y)> PointsOf(IEnumerable<Value[]> rows, int column) =>
    [
        .. rows.Select(row => (X: Position(row), Y: row[column].Number ?? double.NaN))
            .Where(point => Math.Abs(point.X) < LargestDrawn && Math.Abs(point.Y) < LargestDrawn).OrderBy(point => point.X),
    ];

    // Several rows for one value of a swept parameter, such as its first and second resonance, lie on curves of their own.
    private List<IEnumerable<Value[]>> SplitRepeats(List<Value[]> rows) => data[layout.X].IsFromStudy
        ? [.. rows.GroupBy(row => row[layout.X]).SelectMany(point => point.Index()).GroupBy(row => row.Index, row => row.Item)]
        : [rows];

    private double Position(Value[] row) => categories is null
        ? row[layout.X].Number ?? double.NaN
        : categories.IndexOf(row[layout.X].ToString()) is >= 0 and var place ? place : double.NaN;

    /// <summary>Gives the dashes to the last thing that varies and has few values, and the colours to all the rest.</summary>
    private IEnumerable<Curve> Name(List<Series> series)
    {
        var varying = Enumerable.Range(0, series.Count == 0 ? 0 : series[0].Names.Length)
            .Select(place => (Place: place, Count: series.Select(one => one.Names[place]).Distinct().Count())).Where(name => name.Count > 1)
            .ToList();
        var dashed = varying.Count < 2
            ? -1
            : varying.Where(name => name.Count <= Palette.Dashes.Count).Select(name => name.Place).LastOrDefault(-1);
        var coloured = varying.Select(name => name.Place).Where(place => place != dashed).ToList();
        return series.Select(one => new Curve(one.NameBy(coloured), one.NameBy(dashed < 0 ? [] : [dashed]), one.Points)
        {
            HasLine = !layout.IsScatter,
            HasMarkers = layout.IsScatter || one.Points.Count <= (data[layout.X].IsFromStudy ? MostMarked : MostMarked / 2),
        });
    }

    // Values that crowd towards the low end were spaced for a logarithmic axis.
    private bool IsGeometric()
    {
        double[] values = [.. Curves.SelectMany(curve => curve.Points).Select(point => point.X).Distinct().Order()];
        return values is [> 0, _, _, ..] && values[^1] > 15 * values[0] && values[values.Length / 2] < 0.25 * values[^1];
    }

    /// <summary>A name for all the columns together: "Power" for "Input power" and "Dissipated power".</summary>
    private string CommonLabel()
    {
        var labels = layout.Y.Select(column => data[column].Label).ToList();
        var common = labels[0].Split(' ')
            .LastOrDefault(word => word.Length > 3 && labels.TrueForAll(label => label.Contains(word, StringComparison.OrdinalIgnoreCase)));
        return labels.Count == 1 ? labels[0] : Markup.Capitalise(common ?? data[layout.Y[0]].Unit switch
        {
            "W" or "VA" => "power",
            "J" => "energy",
            "m" => "length",
            "Hz" => "frequency",
            _ => "value",
        });
    }

    /// <summary>A curve with all that identifies it: the study's point, each key, its rank among repeated rows, and its column.</summary>
    private sealed record Series(string[] Names, List<(double X, double Y)> Points)
    {
        public string NameBy(List<int> places) => string.Join(", ", places.Select(place => Names[place]));
    }
}
