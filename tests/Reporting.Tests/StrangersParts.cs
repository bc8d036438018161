namespace FsiFramework.Reporting.Tests;

/// <summary>An output that the report has never heard of, with a table that gives no hints and a picture that holds a script.</summary>
[PostProcessor("strangers-output", "Made for the tests.")]
internal sealed record StrangersOutput : IPostProcessor
{
    public void Process(PostContext context)
    {
        Column[] columns = [new("depth_m", "Depth", "m") { IsKey = true }, new("load_n", "Load", "N"), new("unused", "Unused")];
        var rows = Enumerable.Range(0, 20).Select(step => new Value[] { step * 1e-6, 1e3 * step * step, default });
        context.Findings.Add(new Table("profile", columns, [.. rows]));
        context.Findings.Add(new Attachment("sketch.svg", stream => stream.Write("""
            <svg xmlns="http://www.w3.org/2000/svg" width="20" height="20"><script>throw new Error("ran")</script></svg>
            """u8))
        { Caption = "A <b>sketch</b>" });
    }
}

/// <summary>A membrane of linear triangles, with a wave speed of 1 m/s.</summary>
[Element("strangers-membrane", "Made for the tests.")]
internal sealed record StrangersMembrane : IFiniteElement
{
    public FreedomLayout Layout { get; } = new(CellShape.Triangle, ["w"]);

    public IReadOnlyList<Quantity> Quantities { get; } = [Quantity.Displacement(Axis.Z)];

    public int Degree => 1;

    public bool Holds(Support support, Freedom freedom) => true;

    public ShapeFunctions ShapesOn(Cell cell) => (point, _) => Basis(cell).Evaluate(point);

    public void Integrate(Cell cell, LocalMatrices into)
    {
        var basis = Basis(cell);
        foreach (var (point, weight) in cell.Quadrature(2))
        {
            into[TermLaw.Stiffness()].AddOuter(basis.Evaluate(point, byX: 1), weight);
            into[TermLaw.Stiffness()].AddOuter(basis.Evaluate(point, byY: 1), weight);
            into[TermLaw.Mass].AddOuter(basis.Evaluate(point), weight);
        }
    }

    private static PolynomialBasis Basis(Cell cell) => new(cell, PolynomialBasis.Complete(1), [.. cell.Vertices.Select(Functional.Value)]);
}
