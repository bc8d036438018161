namespace FsiFramework.Reporting.Shapes;

/// <summary>A parallel projection of space on a picture.</summary>
/// <param name="Right">The direction that points to the right.</param>
/// <param name="Up">The direction that points up.</param>
internal sealed record Camera(Point Right, Point Up)
{
    private double Magnification { get; init; } = 1;

    private Pixel Origin { get; init; }

    public static Camera Above { get; } = new(new Point(1), new Point(0, 1));

    public static Camera Front { get; } = new(new Point(1), new Point(0, 0, 1));

    /// <summary>From the side of −y and +x, and from above.</summary>
    public static Camera Oblique { get; } = Turned(double.DegreesToRadians(32), double.DegreesToRadians(34));

    /// <summary>The direction towards the viewer.</summary>
    public Point Towards => Right.Cross(Up);

    public Pixel this[Point point] => Origin.Moved(Magnification * point.Dot(Right), -Magnification * point.Dot(Up));

    /// <summary>The height of the picture of some points, for a width of 1.</summary>
    public double Aspect(IEnumerable<Point> points) => Extent(points).Size is { X: > 0 } size ? size.Y / size.X : 1;

    /// <summary>The same view, with the points filling a box.</summary>
    public Camera Framing(IEnumerable<Point> points, Box box)
    {
        var extent = Extent(points);
        var (middle, fit) = (0.5 * (extent.Min + extent.Max), Math.Min(box.Width / extent.Size.X, box.Height / extent.Size.Y));
        var magnification = double.IsFinite(fit) ? fit : 1;
        return this with { Magnification = magnification, Origin = box.Centre.Moved(-magnification * middle.X, magnification * middle.Y) };
    }

    /// <summary>Draws the directions of those axes that do not point at the viewer.</summary>
    public void DrawAxes(Svg svg, Pixel origin)
    {
        var unit = this with { Magnification = 1, Origin = origin };
        foreach (var (name, direction) in new[] { ("x", new Point(1)), ("y", new Point(0, 1)), ("z", new Point(0, 0, 1)) })
        {
            if (Math.Abs(direction.Dot(Towards)) < 0.99)
            {
                svg.Line(origin, unit[20 * direction], new Pen(Palette.Muted));
                svg.Text(unit[29 * direction], name, Anchor.Middle, 11, Palette.Muted);
            }
        }
    }

    private static Camera Turned(double azimuth, double elevation) => new(
        new Point(Math.Cos(azimuth), Math.Sin(azimuth)),
        new Point(-Math.Sin(azimuth) * Math.Sin(elevation), Math.Cos(azimuth) * Math.Sin(elevation), Math.Cos(elevation)));

    private Bounds Extent(IEnumerable<Point> points) => Bounds.Of(points.Select(point => new Point(point.Dot(Right), point.Dot(Up))));
}
