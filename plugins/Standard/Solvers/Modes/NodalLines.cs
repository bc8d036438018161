namespace FsiFramework.Standard.Solvers;

/// <summary>Counts the nodal lines of a plate's modes across x and across y, a held edge counting as one.</summary>
/// <remarks>
/// The deflection on a grid is reduced to its leading singular vectors X(x) and Y(y), whose changes of sign are counted. The
/// numbers mean most for a shape that is nearly such a product.
/// </remarks>
internal sealed class NodalLines
{
    private const int Grid = 64;

    /// <summary>Of the grid's points, every so many also show whether the motion is in the plate's plane.</summary>
    private const int InPlaneStride = 37;

    private readonly int[] places;
    private readonly Sampler deflection;
    private readonly List<Sampler> inPlane;
    private readonly (int X, int Y) heldEnds;

    private NodalLines(Surface surface)
    {
        var (corner, size, body) = (surface.Bounds.Min, surface.Bounds.Size, surface.Body);
        var (found, sites) = (new List<int>(), new List<Site>());
        var located = new Site?[Grid * Grid];
        Parallelism.For(located.Length, place => located[place] =
            body.Locate(corner + new Point((place % Grid + 0.5) / Grid * size.X, (place / Grid + 0.5) / Grid * size.Y)));
        for (var place = 0; place < located.Length; place++)
        {
            if (located[place] is { } site)
            {
                found.Add(place);
                sites.Add(site);
            }
        }

        places = [.. found];
        deflection = body.Sample(sites, Quantity.Displacement(Axis.Z));
        List<Site> few = [.. sites.Where((_, index) => index % InPlaneStride == 0)];
        inPlane = [.. new[] { Axis.X, Axis.Y }.Select(Quantity.Displacement).Where(body.Offers)
            .Select(quantity => body.Sample(few, quantity))];
        heldEnds = (HeldEnds(surface, Axis.X), HeldEnds(surface, Axis.Y));
    }

    /// <summary>The counts on the plate that moves most in each state; null for a rigid, in-plane or plateless mode.</summary>
    public static (int X, int Y)?[] Count(Structure structure, IReadOnlyList<State> states)
    {
        var plates = structure.Bodies.Select(body => Surface.Of(structure.Find(body.Name)))
            .OfType<Surface>().Select(surface => new NodalLines(surface)).ToList();
        var counts = new (int X, int Y)?[states.Count];
        Parallelism.For(plates.Count == 0 ? 0 : states.Count, index =>
        {
            var (plate, values) = plates.Select(plate => (Plate: plate, Values: plate.deflection(states[index])))
                .MaxBy(sampled => Vectors.Norm(sampled.Values));
            var sideways = plate.inPlane.Sum(sampler => Vectors.Norm(sampler(states[index])));
            counts[index] = states[index].Frequency > 0 && Vectors.Norm(values) > sideways ? plate.Count(values) : null;
        });
        return counts;
    }

    private static int HeldEnds(Surface surface, Axis axis)
    {
        var tolerance = 1e-6 * surface.Bounds.Size[axis];
        return new[] { surface.Bounds.Min[axis], surface.Bounds.Max[axis] }.Count(end => surface.Outline.Any(side =>
            Math.Min(Math.Abs(side.Edge.Start[axis] - end), Math.Abs(side.Edge.End[axis] - end)) <= tolerance
            && Math.Abs(side.Edge.Normal[axis]) > 0.75 && surface.Holds(side.Cell, side.Edge)));
    }

    private static int SignChanges(double[] profile)
    {
        var largest = profile.Max(Math.Abs);
        var signs = profile.Where(value => Math.Abs(value) >= largest / 10).Select(Math.Sign).ToList();
        return signs.Skip(1).Where((sign, index) => sign != signs[index]).Count();
    }

    private (int X, int Y) Count(Complex[] values)
    {
        const int Iterations = 30;
        var turn = Complex.FromPolarCoordinates(1 / Vectors.Norm(values),
            -values.Aggregate(Complex.Zero, (sum, value) => sum + value * value).Phase / 2);
        var (shape, peak) = (new RealMatrix(Grid, Grid), places[0]);
        for (var index = 0; index < places.Length; index++)
        {
            shape.Values[places[index]] = (turn * values[index]).Real;
            peak = Math.Abs(shape.Values[places[index]]) > Math.Abs(shape.Values[peak]) ? places[index] : peak;
        }

        // The shape has norm 1, so its leading singular value lies between 1/8 and 1 and the iterates need no rescaling.
        var (alongX, alongY) = (Vectors.From(shape.Column(peak / Grid)), Array.Empty<Complex>());
        for (var iteration = 0; iteration < Iterations; iteration++)
        {
            alongY = shape.TransposeMultiply(alongX);
            alongX = shape.Multiply(alongY);
        }

        return (SignChanges([.. alongX.Select(value => value.Real)]) + heldEnds.X,
            SignChanges([.. alongY.Select(value => value.Real)]) + heldEnds.Y);
    }
}
