namespace FsiFramework.MicroPlateStokes.Strips;

/// <summary>One stretch of plate along a cut.</summary>
internal readonly record struct Piece(double Centre, double HalfWidth);

/// <summary>The line x = constant through a surface, in which the flow is taken as two-dimensional.</summary>
/// <param name="X">Where it is.</param>
/// <param name="Weight">The length of plate that it stands for.</param>
/// <param name="Pieces">Where it crosses the plate, by rising y.</param>
internal sealed record Cut(double X, double Weight, IReadOnlyList<Piece> Pieces)
{
    /// <summary>An outline that turns by more than this at a vertex has a corner there.</summary>
    private const double CornerTurn = 20 * Math.PI / 180;

    private const int PointsPerPanel = 4;

    /// <summary>The cut at x. One along the first or last edge of the surface is taken just inside it.</summary>
    public static Cut Through(Surface surface, double x, double weight = 1)
    {
        var margin = 1e-9 * surface.Bounds.Size.X;
        var inside = Math.Clamp(x, surface.Bounds.Min.X + margin, surface.Bounds.Max.X - margin);
        var crossings = surface.Outline.Select(side => side.Edge).Where(edge => edge.Start.X < inside != edge.End.X < inside)
            .Select(edge => edge.At((inside - edge.Start.X) / (edge.End.X - edge.Start.X)).Y).Order();
        var pieces = crossings.Chunk(2).Select(ends => new Piece((ends[0] + ends[1]) / 2, (ends[1] - ends[0]) / 2));
        return new Cut(inside, weight, [.. pieces.Where(piece => piece.HalfWidth > 1e-9 * surface.Bounds.Size.Y)]);
    }

    /// <summary>About the given number of cuts at Gauss points, in panels that end wherever the outline has a corner.</summary>
    public static List<Cut> AtGaussPoints(Surface surface, int count)
    {
        var (length, breaks, cuts) = (surface.Bounds.Size.X, Corners(surface).Order().ToList(), new List<Cut>());
        foreach (var (from, to) in breaks.Zip(breaks.Skip(1)).Where(span => span.Second - span.First > 1e-9 * length))
        {
            var panels = (int)Math.Ceiling((to - from) / length * count / PointsPerPanel - 1e-6);
            var width = (to - from) / Math.Max(panels, 1);
            cuts.AddRange(Enumerable.Range(0, Math.Max(panels, 1)).SelectMany(
                _ => Quadrature.Gauss(PointsPerPanel),
                (panel, point) => Through(surface, from + (panel + point.Position) * width, point.Weight * width)));
        }

        return cuts.FindAll(cut => cut.Pieces.Count > 0);
    }

    /// <summary>An odd number of equally spaced cuts, ends included, with Simpson's weights.</summary>
    public static List<Cut> AtSimpsonPoints(Surface surface, int count)
    {
        var step = surface.Bounds.Size.X / (count - 1);
        return
        [
            .. Enumerable.Range(0, count).Select(index =>
                Through(surface, surface.Bounds.Min.X + index * step,
                    step / 3 * (index == 0 || index == count - 1 ? 1 : 2 + 2 * (index % 2)))),
        ];
    }

    /// <summary>Whether another cut has the same pieces but for a shift along y, and so the same flow.</summary>
    public bool IsLike(Cut other) => Pieces.Count == other.Pieces.Count && Pieces.Zip(other.Pieces).All(pair =>
        Math.Abs(pair.First.HalfWidth - pair.Second.HalfWidth)
        + Math.Abs(pair.First.Centre - Pieces[0].Centre - (pair.Second.Centre - other.Pieces[0].Centre)) < 1e-9 * pair.First.HalfWidth);

    // Where a smooth outline turns back in x the pieces appear or merge, so that counts as a corner too.
    private static IEnumerable<double> Corners(Surface surface)
    {
        var leaving = surface.Outline.ToLookup(side => side.Edge.Start, side => side.Edge.Normal);
        return surface.Outline.Select(side => side.Edge)
            .Where(edge => leaving[edge.End].Any(next => next.Dot(edge.Normal) < Math.Cos(CornerTurn) || next.Y * edge.Normal.Y <= 0))
            .Select(edge => edge.End.X);
    }
}
