namespace FsiFramework.Reporting.Charts;

/// <summary>A table's rows, held in memory for drawing, with the roles of its columns.</summary>
/// <param name="Table">The table.</param>
/// <param name="Rows">Its rows, or those of some of its study's points if they are too many.</param>
internal sealed record ChartData(Table Table, IReadOnlyList<Value[]> Rows)
{
    private const int MostRows = 60_000;
    private const string UnitColumn = "unit";

    /// <summary>The unit of the results that have none of their own, if a column <c>unit</c> gives it.</summary>
    public string? RowUnit { get; private init; }

    public IEnumerable<int> StudyKeys => ColumnsWhere(column => column.IsFromStudy);

    public IEnumerable<int> OwnKeys => ColumnsWhere(column => column is { IsKey: true, IsFromStudy: false });

    public IEnumerable<int> Results => ColumnsWhere(column => !column.IsKey).Where(IsNumeric);

    public Column this[int column] => Table.Columns[column];

    /// <summary>Reads a table once. The rows of a long study are thinned by whole points, so that every curve stays complete.</summary>
    public static ChartData Read(Table table)
    {
        int[] study = [.. new ChartData(table, []).StudyKeys];
        var (points, stride, seen, held) = (new List<List<Value[]>>(), 1, 0, 0);
        Value[]? previous = null;
        foreach (var row in table.Rows)
        {
            if (previous is null || Array.Exists(study, column => row[column] != previous[column]))
            {
                if (held > MostRows && points.Count > 8)
                {
                    (points, stride) = ([.. points.Where((_, index) => index % 2 == 0)], 2 * stride);
                    held = points.Sum(point => point.Count);
                }

                points.AddRange(seen++ % stride == 0 ? [[]] : []);
            }

            if ((seen - 1) % stride == 0)
            {
                points[^1].Add(row);
                held++;
            }

            previous = row;
        }

        return new ChartData(table, [.. points.SelectMany(point => point)]);
    }

    /// <summary>One set of rows for each unit, as metres and pascals cannot share an axis.</summary>
    public IEnumerable<ChartData> SplitByUnit() => Table.IndexOf(UnitColumn) is >= 0 and var column
        ? Rows.GroupBy(row => row[column].Text).Select(rows => this with { Rows = [.. rows], RowUnit = rows.Key })
        : [this];

    public bool IsNumeric(int column) => Rows.Any(row => row[column].Number is not null) && Rows.All(row => row[column].Text is null);

    public int CountDistinct(int column) => Rows.Select(row => row[column]).Distinct().Count();

    /// <summary>The rows that agree in some columns, in the order in which they first appear.</summary>
    public List<List<Value[]>> GroupBy(IEnumerable<int> columns) =>
        [.. Rows.GroupBy(row => row, new SameIn([.. columns])).Select(rows => rows.ToList())];

    public Measure MeasureOf(int column) => new(this[column].Label, this[column].Unit ?? (this[column].IsKey ? null : RowUnit));

    /// <summary>What a row has in a key, for a legend: "tip", "mode 2", "17.7 kHz" or "gap = 2 mm".</summary>
    public string Describe(Value[] row, int column) => (row[column], this[column]) switch
    {
        ({ Number: { } number }, { IsFromStudy: true } key) => $"{key.Label} = {DisplayUnit.Quote(number, key.Unit, 6)}",
        ({ Number: { } number }, { Unit: null } key) => $"{key.Label.ToLowerInvariant()} {DisplayUnit.Number(number, 6)}",
        ({ Number: { } number }, var key) => DisplayUnit.Quote(number, key.Unit, 5),
        var (value, _) => value.ToString(),
    };

    private IEnumerable<int> ColumnsWhere(Func<Column, bool> isWanted) =>
        Enumerable.Range(0, Table.Columns.Count).Where(column => isWanted(this[column]));

    private sealed class SameIn(int[] columns) : IEqualityComparer<Value[]>
    {
        public bool Equals(Value[]? first, Value[]? second) => Array.TrueForAll(columns, column => first![column] == second![column]);

        public int GetHashCode(Value[] row) => columns.Aggregate(0, (hash, column) => HashCode.Combine(hash, row[column]));
    }
}
