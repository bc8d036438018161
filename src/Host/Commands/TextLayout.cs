namespace FsiFramework.Host.Commands;

/// <summary>Lays text out for a terminal.</summary>
internal static class TextLayout
{
    private const int Width = 110;

    /// <summary>Lines up the cells of rows in indented columns.</summary>
    public static IEnumerable<string> Align(IReadOnlyList<string[]> rows, Func<int, bool>? isRightAligned = null)
    {
        var widths = Enumerable.Range(0, rows.Count == 0 ? 0 : rows[0].Length)
            .Select(column => rows.Max(row => row[column].Length)).ToArray();
        return rows.Select(row => string.Concat(row.Select((cell, column) =>
            "  " + (isRightAligned?.Invoke(column) == true ? cell.PadLeft(widths[column]) : cell.PadRight(widths[column])))).TrimEnd());
    }

    /// <summary>Breaks a text into lines. The first starts with the head, and the others are indented as far.</summary>
    public static IEnumerable<string> Wrap(string head, string text)
    {
        var line = head;
        foreach (var word in text.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (line.Length > head.Length && line.Length + word.Length > Width)
            {
                yield return line.TrimEnd();
                line = new string(' ', head.Length);
            }

            line += $"{word} ";
        }

        yield return line.TrimEnd();
    }
}
