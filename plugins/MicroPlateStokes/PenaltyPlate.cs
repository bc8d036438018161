namespace FsiFramework.MicroPlateStokes;

/// <summary>Continuous Lagrange triangles whose slopes are tied together by a penalty on each edge (Engel and others, 2002).</summary>
/// <remarks>Frequencies converge with the power 2 (degree − 1) of the cell size. Degree 2 is stiff on a coarse mesh.</remarks>
[Element("penalty-plate", "A thin plate of C0 interior-penalty triangles, on any flat mesh. Its only freedom is uz.")]
internal sealed record PenaltyPlate : KirchhoffPlate, IHasEdgeTerms
{
    [Setting("The degree of the polynomials.", AtLeast = 2, AtMost = 4)]
    public int Degree { get; init; } = 2;

    [Setting("The weight of the penalty on kinks. Default: 8 × degree × (degree − 1); any mesh is stable above three quarters of that.",
        Above = 0)]
    public double? Penalty { get; init; }

    public override FreedomLayout Layout => new(CellShape.Triangle, ["uz"])
    {
        OnEdges = [.. Enumerable.Repeat("uz", Degree - 1)],
        Inside = [.. Enumerable.Repeat("uz", (Degree - 1) * (Degree - 2) / 2)],
    };

    protected override int PolynomialDegree => Degree;

    // Hinging the whole of the straight edges that stand for a curve converges to the wrong plate (Babuška's paradox).
    public override bool Holds(Support support, Freedom freedom) =>
        support.Kind == SupportKind.Clamped || (support.Kind == SupportKind.Simple && !(support.IsCurved && freedom.IsOnEdge));

    public override PolynomialBasis DeflectionOn(Cell cell)
    {
        var onEdges = cell.Edges.SelectMany(_ => Enumerable.Range(1, Degree - 1), (edge, step) => edge.At((double)step / Degree));
        var inside = from i in Enumerable.Range(1, Degree - 1)
                     from j in Enumerable.Range(1, Degree - 1 - i)
                     select cell[0] + (double)i / Degree * (cell[1] - cell[0]) + (double)j / Degree * (cell[2] - cell[0]);
        return new PolynomialBasis(cell, PolynomialBasis.Complete(Degree),
            [.. cell.Vertices.Concat(onEdges).Concat(inside).Select(Functional.Value)]);
    }

    /// <summary>Integrates −{M(w)}[v] − {M(v)}[w] + (penalty Dn/h)[w][v], with [ ] the kink and { } the mean normal moment.</summary>
    public void Integrate(MeshEdge edge, LocalMatrices into)
    {
        if (edge.Sides.Count == 1 && edge.Support is not (SupportKind.Clamped or SupportKind.Guided))
        {
            return;
        }

        var normal = edge.Segment.Normal;
        var sides = edge.Sides.Select(
            (side, index) => new Side((KirchhoffPlate)side.Element, side.Cell, index == 0 ? normal : -1 * normal)).ToList();

        // Unlike the cell's diameter, this h keeps one penalty safe however slender the cells are.
        var h = 4 * edge.Sides.Min(side => side.Cell.Measure) / edge.Segment.Length;
        var penalty = (Penalty ?? 8 * Degree * (Degree - 1)) * sides.Max(side => side.NormalRigidity) / h;
        foreach (var (point, weight) in edge.Segment.Quadrature(2 * Degree - 2))
        {
            double[] kink = [.. sides.SelectMany(side => side.OutwardSlope(point))];
            into[Stiffness].AddSymmetric([.. sides.SelectMany(side => side.NormalMoment(point))], kink, -weight / sides.Count);
            into[Stiffness].AddOuter(kink, penalty * weight);
        }
    }

    private sealed class Side(KirchhoffPlate plate, Cell cell, Point normal)
    {
        private readonly PolynomialBasis deflection = plate.DeflectionOn(cell);
        private readonly PlaneLaw rigidity = plate.Rigidity;

        public double NormalRigidity => Moment(normal.X * normal.X, normal.Y * normal.Y, 2 * normal.X * normal.Y);

        public IEnumerable<double> OutwardSlope(Point point) =>
            deflection.Evaluate(point, byX: 1).Zip(deflection.Evaluate(point, byY: 1), (x, y) => normal.X * x + normal.Y * y);

        public IEnumerable<double> NormalMoment(Point point)
        {
            var (xx, yy, xy) = deflection.Curvatures(point);
            return xx.Select((_, shape) => Moment(xx[shape], yy[shape], xy[shape]));
        }

        private double Moment(double xx, double yy, double xy) =>
            normal.X * normal.X * (rigidity.C11 * xx + rigidity.C12 * yy) + normal.Y * normal.Y * (rigidity.C12 * xx + rigidity.C22 * yy)
            + 2 * normal.X * normal.Y * rigidity.C66 * xy;
    }
}
