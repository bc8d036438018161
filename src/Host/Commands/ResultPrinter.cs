using System.Globalization;
using FsiFramework.Host.Plugins;

namespace FsiFramework.Host.Commands;

/// <summary>Prints a result for a person to read. The files hold all of it, in SI and to full precision.</summary>
internal static class ResultPrinter
{
    private const int MostRows = 25;
    private const int LastRows = 5;
    private const int LongestHeader = 15;
    private const int MostRemarks = 20;

    private static readonly string[] PrefixedUnits = ["Hz", "m", "Pa", "W", "J", "N", "V", "A", "VA", "s"];
    private static readonly string[] Prefixes = ["p", "n", "µ", "m", "", "k", "M", "G"];

    public static void Print(string title, Result result, Terminal terminal)
    {
        if (terminal.Verbosity != Verbosity.Quiet)
        {
            terminal.Print(Lines(title, result));
        }

        foreach (var warning in Shorten(result.Warnings))
        {
            terminal.Warn(warning);
        }
    }

    private static IEnumerable<string> Lines(string title, Result result) =>
    [
        title,
        .. TextLayout.Align([.. result.Model.Select(fact => new[] { $"{fact.Name}:", Format(fact.Value, 1) })]),
        .. result.Tables.Where(table => table.IsHeadline).SelectMany(Lines),
        .. result.Notes.Count > 0 ? [""] : Array.Empty<string>(),
        .. Shorten(result.Notes).Select(note => $"Note: {note}"),
    ];

    private static IEnumerable<string> Shorten(IReadOnlyList<string> remarks) =>
        remarks.Count <= MostRemarks ? remarks : [.. remarks.Take(MostRemarks), $"… and {remarks.Count - MostRemarks} more."];

    private static IEnumerable<string> Lines(Table table)
    {
        var count = table.Rows.Count;
        if (count == 0)
        {
            return ["", $"{table.Name}: none"];
        }

        var rows = Enumerable.Range(0, Math.Min(count, MostRows))
            .Select(row => table.Rows[count > MostRows && row >= MostRows - LastRows ? count - MostRows + row : row]).ToList();

        // A column that is empty, or that only repeats the unit in other columns' headers, is left out.
        var units = table.Columns.Select(column => column.Unit).OfType<string>().ToList();
        var shown = Enumerable.Range(0, table.Columns.Count).Where(column =>
            rows.Exists(row => row[column] != default && !(table.Columns[column].Name == "unit" && units.Contains(row[column].Text!))))
                .ToList();
        var columns = shown.ConvertAll(column => Cells(table.Columns[column], rows.ConvertAll(row => row[column])));
        var lines = TextLayout.Align(
            [.. Enumerable.Range(0, rows.Count + 2).Select(line => columns.Select(cells => cells[line]).ToArray())],
            column => rows.TrueForAll(row => row[shown[column]].Text is null)).SkipWhile(line => line == "").ToList();
        if (count > MostRows)
        {
            lines.Insert(lines.Count - LastRows, $"  … {count - MostRows} more rows in {table.Name}.csv");
        }

        return ["", table.Name, .. lines];
    }

    // The prefix suits the middle of the column, and plain hertz serve up to 10 kHz.
    private static string[] Cells(Column column, List<Value> values)
    {
        var sizes = values.Select(value => Math.Abs(value.Number ?? 0)).Where(size => size > 0).Order().ToList();
        var middle = sizes.Count > 0 && PrefixedUnits.Contains(column.Unit) ? sizes[sizes.Count / 2] : 1;
        var step = middle < 1e4 && middle >= (column.Unit == "Hz" ? 0 : 1) ? 0 : Math.Clamp((int)Math.Floor(Math.Log10(middle) / 3), -4, 3);
        var header = column.Unit is null ? column.Label : $"{column.Label} ({Prefixes[step + 4]}{column.Unit})";
        return [.. Fold(header), .. values.Select(value => Format(value, Math.Pow(1000, -step)))];
    }

    // Two lines; a long header is broken at the space nearest to its middle.
    private static string[] Fold(string header)
    {
        var cut = header.Length <= LongestHeader ? -1 : Enumerable.Range(0, header.Length).Where(index => header[index] == ' ')
            .OrderBy(index => Math.Abs(2 * index - header.Length)).FirstOrDefault(-1);
        return [header[..Math.Max(cut, 0)], header[(cut + 1)..]];
    }

    private static string Format(Value value, double scale) => (value.Number * scale) switch
    {
        null => value.Text ?? "",
        { } number when double.IsInteger(number) && Math.Abs(number) < 1e9 => ((int)number).ToString(CultureInfo.InvariantCulture),
        { } number => number.ToString("g6", CultureInfo.InvariantCulture),
    };
}
