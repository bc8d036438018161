using System.Collections;

namespace FsiFramework.Host.Runs;

/// <summary>
/// The tables of one name from all points, one below another and matched by column name. Rows are read as they are needed.
/// </summary>
/// <param name="first">The first point's table, for its name and charts.</param>
/// <param name="leading">The study's columns.</param>
/// <param name="read">Reads a point's values in those columns, and its table.</param>
internal sealed class StackedTable(Table first, IReadOnlyList<Column> leading, Func<int, (IReadOnlyList<Value> Keys, Table Table)> read)
    : IReadOnlyList<Value[]>
{
    private readonly OrderedDictionary<string, Column> columns = [];
    private readonly List<int> points = [];
    private readonly List<int> starts = [];
    private Tuple<int, Value[][]>? latest;

    public int Count { get; private set; }

    public Value[] this[int row]
    {
        get
        {
            var found = starts.BinarySearch(row);
            var part = found < 0 ? ~found - 1 : found;
            var block = latest is { } known && known.Item1 == part ? known : latest = Tuple.Create(part, RowsOf(points[part]));
            return block.Item2[row - starts[part]];
        }
    }

    public void Add(int point, Table table)
    {
        foreach (var column in table.Columns)
        {
            columns.TryAdd(column.Name, column);
        }

        if (table.Rows.Count > 0)
        {
            points.Add(point);
            starts.Add(Count);
            Count = checked(Count + table.Rows.Count);
        }
    }

    /// <summary>The table. A parameter that has the name of one of its columns, such as <c>amplitude</c>, gives way.</summary>
    public Table ToTable() => first with
    {
        Columns =
        [
            .. leading.Select(column => column with
            {
                Name = columns.ContainsKey(column.Name) ? column.Name + "_parameter" : column.Name,
                IsKey = true,
                IsFromStudy = true,
            }),
            .. columns.Values,
        ],
        Rows = this,
    };

    public IEnumerator<Value[]> GetEnumerator() => points.SelectMany(RowsOf).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private Value[][] RowsOf(int point)
    {
        var (keys, table) = read(point);
        Value[] blank = [.. keys, .. new Value[columns.Count]];
        int[] places = [.. table.Columns.Select(column => keys.Count + columns.IndexOf(column.Name))];
        return
        [
            .. table.Rows.Select(row =>
            {
                var stacked = (Value[])blank.Clone();
                for (var column = 0; column < places.Length; column++)
                {
                    stacked[places[column]] = row[column];
                }

                return stacked;
            }),
        ];
    }
}
