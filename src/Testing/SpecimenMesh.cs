namespace FsiFramework.Testing;

/// <summary>The meshes on which the checks run.</summary>
internal static class SpecimenMesh
{
    /// <summary>A flat specimen is this much as wide as it is long, so that a mix-up of x and y shows.</summary>
    public const double Aspect = 0.8;

    public const string Outline = "boundary";

    /// <summary>A point, a line, or a rectangle whose whole outline is one boundary.</summary>
    /// <param name="shape">The element's cells.</param>
    /// <param name="size">The length.</param>
    /// <param name="divisions">The cells along a side.</param>
    /// <param name="isUneven">True for unequal rectangles, or for triangles with every inner node displaced.</param>
    public static Mesh Create(CellShape shape, double size, int divisions, bool isUneven = false)
    {
        if (shape < CellShape.Triangle)
        {
            return shape == CellShape.Point ? new Mesh([default], [[0]]) : Mesh.Line(0, size, divisions);
        }

        var (random, side) = (new Random(1), divisions + 1);
        var (xs, ys) = (Steps(), Steps());
        var nodes = Enumerable.Range(0, side * side).Select(node => Math.DivRem(node, side))
            .Select(at => shape == CellShape.Triangle ? new Point(Step(at.Remainder), Step(at.Quotient)) : new Point(
                xs[at.Remainder], ys[at.Quotient]))
            .Select(point => size * (point with { Y = Aspect * point.Y })).ToList();
        var cells = Enumerable.Range(0, divisions * divisions).Select(cell => cell + cell / divisions)
            .Select(corner => new[] { corner, corner + 1, corner + side + 1, corner + side }).ToList();
        var outline = Mesh.Outline(new Mesh(nodes, cells).Cells).Select(edge => (edge.Start, edge.End));
        return new Mesh(nodes, cells) { Boundaries = new Dictionary<string, Boundary> { [Outline] = Boundary.Along([.. outline]) } };

        double[] Steps() => [.. Enumerable.Range(0, side).Select(Step)];

        double Step(int index) =>
            (index + (isUneven && index > 0 && index < divisions ? 0.4 * (random.NextDouble() - 0.5) : 0)) / divisions;
    }
}
