namespace FsiFramework.Reporting.Page;

/// <summary>The first rows of a table, in units that suit their sizes.</summary>
internal static class HtmlTable
{
    private const int Digits = 6;

    public static string Of(Table table, int mostRows)
    {
        if (table.Rows.Count == 0)
        {
            return """<p class="aside">None found.</p>""";
        }

        var rows = table.Rows.Take(mostRows).ToList();
        var columns = table.Columns.Index().Where(column => rows.Exists(row => row[column.Index] != default)).Select(column => (
            column.Index,
            column.Item.Label,
            Unit: DisplayUnit.For(column.Item.Unit, TypicalSize(rows, column.Index)),
            Class: rows.Exists(row => row[column.Index].Text is not null) ? " class=\"text\"" : "")).ToList();
        var header = columns.Select(column => $"<th{column.Class}>{Markup.Escape(column.Unit.Title(column.Label))}</th>");
        var lines = rows.Select(row => $"<tr>{string.Concat(columns.Select(column => $"<td{column.Class}>{Cell(row[column.Index], column.Unit.Size)}</td>"))}</tr>");
        var rest = rows.Count < table.Rows.Count ? $"""<p class="aside">The first {rows.Count} of {table.Rows.Count} rows.</p>""" : "";
        return $"""
            <div class="scroll"><table><thead><tr>{string.Concat(header)}</tr></thead><tbody>
            {string.Join('\n', lines)}
            </tbody></table></div>{rest}
            """;
    }

    public static string Cell(Value value, double unit = 1) => value.Number is { } number ? DisplayUnit.Number(number / unit, Digits) : Markup.Escape(value.ToString());

    private static double TypicalSize(List<Value[]> rows, int column) =>
        rows.Select(row => Math.Abs(row[column].Number ?? 0)).Where(size => size > 0).Order().ToList() is [_, ..] sizes ? sizes[sizes.Count / 2] : 1;
}
