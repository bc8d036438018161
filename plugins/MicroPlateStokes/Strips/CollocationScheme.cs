namespace FsiFramework.MicroPlateStokes.Strips;

/// <summary>The scheme of Gesing, Platz and Schmid: Δp is constant on panels round Chebyshev points of a cut with one piece.</summary>
/// <remarks>Its Q is poor until the points number about twice the root of the Reynolds number, and its matrix is not symmetric.</remarks>
/// <param name="count">The number of points.</param>
internal sealed class CollocationScheme(int count) : IStripScheme
{
    public double[] Points(Cut cut) =>
        [.. Enumerable.Range(0, count).Select(point => cut.Pieces[0].Centre - cut.Pieces[0].HalfWidth * Math.Cos(Angle(point)))];

    public RealMatrix Coefficients(RealMatrix deflections) => deflections;

    public RealMatrix Forces(RealMatrix reactions) => reactions;

    public ComplexMatrix Inertia(Cut cut, Complex omegaOverNu)
    {
        var (points, limits, alpha) = (Points(cut), Limits(cut), OscillatingStokeslet.Alpha(omegaOverNu));
        var (influence, inertia) = (new ComplexMatrix(count, count), ComplexMatrix.Identity(count));
        for (var point = 0; point < count; point++)
        {
            var primitives = Array.ConvertAll(limits, limit => OscillatingStokeslet.Primitive(limit - points[point], alpha));
            for (var panel = 0; panel < count; panel++)
            {
                influence[point, panel] = primitives[panel + 1] - primitives[panel];
            }
        }

        new ComplexLU(influence).Solve(inertia.Values);
        for (var entry = 0; entry < inertia.Values.Length; entry++)
        {
            inertia.Values[entry] *= Weight(cut, entry % count);
        }

        return inertia;
    }

    public Complex Pressure(Cut cut, Complex[] reaction, int piece, double y)
    {
        var panel = Array.FindIndex(Limits(cut), limit => limit > y) - 1;
        return reaction[panel] / Weight(cut, panel);
    }

    private double Angle(int point) => Math.PI * (point + 0.5) / count;

    private double Weight(Cut cut, int point) => Math.PI / count * cut.Pieces[0].HalfWidth * Math.Sin(Angle(point));

    private double[] Limits(Cut cut)
    {
        var (points, (centre, halfWidth)) = (Points(cut), cut.Pieces[0]);
        return [centre - halfWidth, .. points.Zip(points.Skip(1), (left, right) => (left + right) / 2), centre + halfWidth];
    }
}
