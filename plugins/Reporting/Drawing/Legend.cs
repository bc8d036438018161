namespace FsiFramework.Reporting.Drawing;

/// <summary>What a line, a marker or both stand for.</summary>
internal sealed record LegendEntry(string Label, Pen Pen, bool HasLine = true, int? Marker = null);

/// <summary>Rows of legend entries.</summary>
internal static class Legend
{
    private const double RowHeight = 19;
    private const double SampleWidth = 26;
    private const double TextSize = 12;
    private const int LongestLabel = 60;

    /// <summary>Draws the entries from a top left corner, wrapping at a width, and gives the height taken.</summary>
    public static double Draw(Svg svg, IReadOnlyList<LegendEntry> entries, Pixel corner, double width)
    {
        var (used, rows) = (0.0, Math.Min(entries.Count, 1));
        foreach (var entry in entries)
        {
            var label = Markup.Shorten(entry.Label, LongestLabel);
            var needed = SampleWidth + 6 + Svg.WidthOf(label, TextSize);
            (used, rows) = used > 0 && used + needed > width ? (0, rows + 1) : (used, rows);
            var start = corner.Moved(used, (rows - 0.5) * RowHeight);
            if (entry.HasLine)
            {
                svg.Line(start, start.Moved(SampleWidth, 0), entry.Pen);
            }

            if (entry.Marker is { } shape)
            {
                svg.Markers([start.Moved(entry.HasLine ? SampleWidth / 2 : SampleWidth - 6, 0)], shape, entry.Pen.Colour);
            }

            svg.Text(start.Moved(SampleWidth + 6, 0), label, size: TextSize);
            used += needed + 12;
        }

        return rows * RowHeight;
    }
}
