namespace FsiFramework.Studies.Tests;

public sealed class CompareTests : IDisposable
{
    private const string Strip = """
        parameters:
          strip: $plate
          plate:
            mesh: { type: rectangle, length: 400 mm, width: 50 mm, divisions: [16, 2] }
            elements: [{ type: hybrid-plate, material: steel, thickness: 2 mm, in-plane: false }]
            supports: { x-min: clamped }
          beam:
            mesh: { type: frame, nodes: { root: [0, 0, 0], tip: [400 mm, 0, 0] }, members: { span: { from: root, to: tip } } }
            elements: [{ type: exact-beam, material: steel, section: { type: rectangle, width: 50 mm, height: 2 mm } }]
            supports: { root: clamped }
          crank:
            mesh:
              type: frame
              nodes: { root: [0, 0, 0], elbow: [400 mm, 0, 0], tip: [400 mm, 200 mm, 0] }
              members: { shaft: { from: root, to: elbow }, arm: { from: elbow, to: tip } }
            elements: [{ type: exact-beam, material: steel, section: { type: rectangle, width: 50 mm, height: 2 mm } }]
            supports: { root: clamped }
        materials:
          steel: { type: isotropic, young: 210 GPa, poisson: 0, density: 7850 kg/m^3 }
        parts: { strip: $strip }
        analysis: { type: modes, count: 5 }

        """;

    private readonly Workspace work = new();

    public void Dispose() => work.Dispose();

    [Fact]
    public void EachResultIsSetAgainstTheFirstVariant()
    {
        work.Formula("type: compare, variants: { plain: {}, more: { x: 4 } }").Run().Expect(0, "comparison", "Variant more: 12 unknowns");

        Assert.Equal(["plain", "more"], work.Texts("formula", "variant"));
        Assert.Equal(["variant", "quantity", "reference", "value", "relative_difference"], work.Lines("comparison")[0][..5]);
        Assert.Equal(["more", "row 1 sum", "3", "6", "1"], work.Lines("comparison")[1][..5]);
    }

    [Fact]
    public void VariantsWithDifferentTablesAreStackedApart()
    {
        work.Formula("type: compare, variants: { one: {}, two: { name: other } }", "table: $name", "x: 1, y: 2, name: formula")
            .Run().Expect(0, "no result in common");

        Assert.Equal(["one"], work.Texts("formula", "variant"));
        Assert.Equal(["two"], work.Texts("other", "variant"));
    }

    [Fact]
    public void ModesThatSwapOrderArePairedByShape()
    {
        work.Write(Plates.Square("type: compare, variants: { long: { length: 1.02 m }, wide: { width: 1.02 m } }")).Run()
            .Expect(0, "by shape");

        Assert.Equal([1, 3, 2], PairedModes(3));
        var expected = Plates.Frequency(2, 1, width: 1.02) / Plates.Frequency(2, 1, length: 1.02) - 1;
        Assert.Equal(expected, work.Number("comparison", "relative_difference", "mode 2 frequency_hz"), 1e-4);
    }

    [Fact]
    public void RepeatedFrequenciesKeepTheirOrderWhateverMixtureTheSolverGives()
    {
        work.Write(Plates.Square("type: compare, variants: { fine: { mesh: [8, 8] }, coarse: { mesh: [6, 6] } }", modes: 6)).Run()
            .Expect(0, "by shape");

        Assert.Equal([1, 2, 3, 4, 5, 6], PairedModes(6));
        Assert.All(work.Numbers("comparison", "mac"), assurance => Assert.InRange(assurance, 0.999, 1));
    }

    [Theory]
    [InlineData("plate: {}, beam: { strip: $beam }")]
    [InlineData("beam: { strip: $beam }, plate: {}")]
    public void ABeamAndAPlateShareBendingAndTwistButNotSidewaysBending(string variants)
    {
        work.Write(Strip + $"study: {{ type: compare, variants: {{ {variants} }} }}").Run().Expect(0, "by shape", "Without a partner");

        var differences = Enumerable.Range(1, 5)
            .Select(mode => work.Texts("comparison", "relative_difference", $"mode {mode} frequency_hz")[0]).ToList();
        Assert.Single(differences, "");
        Assert.Equal(3, differences.Count(difference => double.TryParse(difference, out var number) && Math.Abs(number) < 1e-3));
        Assert.Equal(4, differences.Count(difference => double.TryParse(difference, out var number) && Math.Abs(number) < 0.1));
    }

    [Fact]
    public void AnExactPlateAndAMeshOfItHaveTheSameShapes()
    {
        work.Write("""
            parameters:
              plate:
                mesh: { type: frame, nodes: { root: [0, 0, 0], tip: [400 mm, 0, 0] }, members: { span: { from: root, to: tip } } }
                elements: [{ type: exact-plate, material: steel, thickness: 2 mm, width: 300 mm, in-plane: false }]
                supports: { root: clamped }
              meshed:
                mesh: { type: rectangle, length: 400 mm, width: 300 mm, divisions: [8, 6] }
                elements: [{ type: hybrid-plate, material: steel, thickness: 2 mm, in-plane: false }]
                supports: { x-min: clamped, y-min: simple, y-max: simple }
            materials:
              steel: { type: isotropic, young: 210 GPa, poisson: 0.3, density: 7850 kg/m^3 }
            parts: { plate: $plate }
            analysis: { type: modes, count: 4 }
            study: { type: compare, variants: { exact: {}, meshed: { plate: $meshed } } }
            """).Run().Expect(0, "by shape (least MAC 1.000)");
    }

    [Fact]
    public void PartsOfDifferentOutlinesArePairedByRank()
    {
        work.Write(Strip + "study: { type: compare, variants: { plate: {}, crank: { strip: $crank } } }").Run().Expect(0, "by rank");

        Assert.Equal([1, 2, 3, 4, 5], PairedModes(5));
    }

    [Fact]
    public void WithoutItsReferenceAComparisonSaysSo() =>
        work.Formula("type: compare, variants: { first: { x: 9 }, second: {} }", "fails-above: 5").Run().Expect(3, "nothing is compared");

    [Fact]
    public void AMisspeltParameterIsNamed() =>
        work.Write(Plates.Square("type: compare, variants: { a: {}, b: { lenght: 2 m } }")).Run().Expect(2, "Did you mean 'length'?");

    private IEnumerable<double> PairedModes(int count) =>
        Enumerable.Range(1, count).Select(mode => work.Number("comparison", "paired_mode", $"mode {mode} frequency_hz"));
}
