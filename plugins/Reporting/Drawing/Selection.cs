namespace FsiFramework.Reporting.Drawing;

/// <summary>Ways to show part of something long.</summary>
internal static class Selection
{
    /// <summary>At most so many items, evenly spread, with the first and the last.</summary>
    public static List<T> Spread<T>(IReadOnlyList<T> items, int most) => items.Count <= most
        ? [.. items]
        : [.. Enumerable.Range(0, most).Select(place => items[(int)Math.Round(place * (items.Count - 1.0) / Math.Max(most - 1, 1))])];

    /// <summary>The ends of a curve, and the lowest and highest point of each of so many stretches, so that no peak is lost.</summary>
    public static List<(double X, double Y)> Thin(IReadOnlyList<(double X, double Y)> points, int stretches)
    {
        if (points.Count <= 2 * stretches)
        {
            return [.. points];
        }

        var extremes = Enumerable.Range(0, points.Count).Chunk(points.Count / stretches + 1)
            .SelectMany(stretch => new[] { stretch.MinBy(index => points[index].Y), stretch.MaxBy(index => points[index].Y) });
        return [.. extremes.Append(0).Append(points.Count - 1).Distinct().Order().Select(index => points[index])];
    }
}
