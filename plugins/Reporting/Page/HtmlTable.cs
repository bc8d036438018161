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
        var columns = table.Columns.Select((column, index) => (Column: column, Values: rows.ConvertAll(row => row[index])))
            .Where(column => column.Values.Exists(value => value != default))
            .Select(column => Cells(column.Column, column.Values)).ToList();
        var lines = rows.Select((_, row) => $"<tr>{string.Concat(columns.Select(cells => cells[row + 1]))}</tr>");
        var rest = rows.Count < table.Rows.Count ? $"""<p class="aside">The first {rows.Count} of {table.Rows.Count} rows.</p>""" : "";
        return $"""
            <div class="scroll"><table><thead><tr>{string.Concat(columns.Select(cells => cells[0]))}</tr></thead><tbody>
            {string.Join('\n', lines)}
            </tbody></table></div>{rest}
            """;
    }

    /// <summary>The header of a column, and then its cells.</summary>
    private static List<string> Cells(Column column, List<Value> values)
    {
        var sizes = values.Select(value => Math.Abs(value.Number ?? 0)).Where(size => size > 0).Order().ToList();
        var unit = DisplayUnit.For(column.Unit, sizes.Count == 0 ? 1 : sizes[sizes.Count / 2]);
        var isResult = !column.IsKey && !sizes.TrueForAll(double.IsInteger);
        var style = values.Exists(value => value.Text is not null) ? " class=\"text\"" : "";
        var texts = values.Select(value => value.Number is { } number
            ? DisplayUnit.Number(number / unit.Size, Digits, keepsZeros: isResult)
            : Markup.Escape(value.ToString()));
        return [$"<th{style}>{Markup.Escape(unit.Title(column.Label))}</th>", .. texts.Select(text => $"<td{style}>{text}</td>")];
    }
}
