using System.Globalization;
using System.Text;

namespace FsiFramework.Reporting.Drawing;

/// <summary>
/// Writes lines as short SVG path data: without the points that make no visible difference, and in steps from point to point.
/// </summary>
internal static class PathData
{
    private const double Tolerance = 0.12;

    public static string Of(IEnumerable<IEnumerable<Pixel>> lines, bool areClosed)
    {
        var text = new StringBuilder();
        foreach (var line in lines)
        {
            Pixel[] points = [.. line];
            var (kept, previous) = (Simplify(points), default(Pixel));
            for (var index = 0; index < kept.Count; index++)
            {
                var tenths = new Pixel(Math.Round(10 * kept[index].X), Math.Round(10 * kept[index].Y));
                var command = index switch { 0 => 'M', 1 => 'l', _ => ' ' };
                text.Append(command).Append(((tenths.X - previous.X) / 10).ToString(CultureInfo.InvariantCulture))
                    .Append(',').Append(((tenths.Y - previous.Y) / 10).ToString(CultureInfo.InvariantCulture));
                previous = tenths;
            }

            text.Append(areClosed && kept.Count > 0 ? "z" : "");
        }

        return text.ToString();
    }

    // Douglas and Peucker (1973): a stretch is split at its point farthest from the chord, until all are near enough.
    private static List<Pixel> Simplify(Pixel[] points)
    {
        var (kept, ends) = (new List<Pixel>(points.Take(1)), new Stack<int>([points.Length - 1]));
        for (var start = 0; start < points.Length - 1;)
        {
            var (end, farthest, greatest) = (ends.Peek(), -1, Tolerance * Tolerance);
            var (right, down) = (points[end].X - points[start].X, points[end].Y - points[start].Y);
            for (var index = start + 1; index < end; index++)
            {
                var (x, y) = (points[index].X - points[start].X, points[index].Y - points[start].Y);
                var along = Math.Clamp((x * right + y * down) / Math.Max(right * right + down * down, 1e-12), 0, 1);
                var squared = (x - along * right) * (x - along * right) + (y - along * down) * (y - along * down);
                (farthest, greatest) = squared > greatest ? (index, squared) : (farthest, greatest);
            }

            if (farthest >= 0)
            {
                ends.Push(farthest);
            }
            else
            {
                kept.Add(points[start = ends.Pop()]);
            }
        }

        return kept;
    }
}
