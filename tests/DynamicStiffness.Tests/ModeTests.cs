using static FsiFramework.DynamicStiffness.Tests.Cases;

namespace FsiFramework.DynamicStiffness.Tests;

public sealed class ModeTests
{
    private const string Rod = "{ type: exact-beam, material: metal, section: { type: circle, radius: 0.005 } }";
    private const string Hinges = "a: [ux, uy, uz, rx], b: [ux, uy, uz, rx]";

    private static readonly double BarSpeed = Math.Sqrt(Young / Density);

    [Theory]
    [InlineData("", 6)]
    [InlineData("a: clamped, b: clamped", 0)]
    public void FreeAndClampedRodsHaveTheSameRootsAlthoughTheyLieOnPoles(string supports, int rigid)
    {
        double[] roots = [4.730040744862704, 7.853204624095838, 10.99560783800167, 14.13716549125746];
        var bending = roots.Select(root => root * root * 0.0025 * BarSpeed / (2 * Math.PI))
            .SelectMany(frequency => new[] { frequency, frequency });
        var result = Run(Part(Span, Rod, supports), "analysis: { type: modes, below: 500 }");
        Close.Each([.. new double[rigid], .. bending], result.Frequencies(), 1e-9);
    }

    [Fact]
    public void NoneOfAHingedRodsFirstThreeHundredModesIsMissed()
    {
        var orders = Enumerable.Range(1, 300).ToList();
        var bending = orders.Select(order => order * order * Math.PI * 0.0025 * BarSpeed / 2).ToList();
        var rods = orders.SelectMany(order => new[] { order * BarSpeed / 2, order * BarSpeed / Math.Sqrt(2 * (1 + Poisson)) / 2 });
        var result = Run(Part(Span, Rod, Hinges), "analysis: { type: modes, count: 300 }");
        Close.Each(bending.Concat(bending).Concat(rods).Order().Take(300), result.Frequencies(), 1e-9);
    }

    [Fact]
    public void AHingedPlateHasNaviersModes()
    {
        var expected = (from m in Enumerable.Range(1, 40)
                        from n in Enumerable.Range(1, 12)
                        select Math.PI / 2 * (m * m + n * n / 0.09) * Math.Sqrt(SheetRigidity / SheetMass)).Order().Take(60);
        var result = Run(Part(Span, $"{Sheet[..^1]}, in-plane: false }}", "a: simple, b: simple"), "analysis: { type: modes, count: 60 }");
        Close.Each(expected, result.Frequencies(), 1e-9);
    }

    [Fact]
    public void AThousandSpansHaveTheLowestRootsOfTheirPassBand()
    {
        const int Spans = 1000;
        var supports = string.Join(", ", Enumerable.Range(0, Spans + 1).Select(node => $"n{node}: [ux, uy, uz, rx]"));
        var mesh = Frame([.. Enumerable.Range(0, Spans + 1).Select(node => new Point(node))]);
        var frequencies = Run(Part(mesh, Bar, supports), "analysis: { type: modes, count: 5 }").Frequencies();

        // Mode j turns each support by −cos(jπ/N) times the mean of its neighbours.
        Assert.All(frequencies.Index(), mode =>
        {
            var k = Math.Sqrt(2 * Math.PI * mode.Item * Math.Sqrt(BarMass / BarRigidity));
            var ratio = (Math.Cosh(k) * Math.Sin(k) - Math.Sinh(k) * Math.Cos(k)) / (Math.Sinh(k) - Math.Sin(k));
            Assert.Equal(double.CosPi((double)mode.Index / Spans), ratio, 1e-8);
        });
    }

    [Fact]
    public void TheLowestFewOfAThousandEqualRootsNeedNoMoreShapes()
    {
        const int Spokes = 500;
        var tips = Enumerable.Range(0, Spokes).Select(spoke => new Point(Math.Cos(spoke), Math.Sin(spoke)));
        var mesh = Frame([default, .. tips], Enumerable.Range(1, Spokes).Select(tip => (0, tip)));
        var result = Run(Part(mesh, Rod, "n0: clamped"), "analysis: { type: modes, count: 6 }");
        Close.Each(Enumerable.Repeat(3.516015268500151 * 0.0025 * BarSpeed / (2 * Math.PI), 6), result.Frequencies(), 1e-9);
    }

    [Fact]
    public void EachSeparatePieceHasItsOwnRigidModes()
    {
        var mesh = Frame([new(0), new(1e-4), new(0, 1e-4), new(1e-4, 2e-4, 1e-4)], [(0, 1), (2, 3)]);
        var result = Run(Part(mesh, Rod.Replace("0.005", "1e-6"), "n2: simple, n3: simple"), "analysis: { type: modes, count: 9 }");
        Assert.Equal(7, result.Frequencies().Count(frequency => frequency == 0));
    }

    [Fact]
    public void ARodOfTwoMaterialsHasTheComplexRootsOfItsFrequencyEquation()
    {
        const string Stiff =
            "section: { type: general, area: 1e-4, second-moment-height: 1, second-moment-width: 1, torsion-constant: 900 }";
        var elements = $"{{ type: exact-beam, region: m0, material: metal, {Stiff} }}, "
            + $"{{ type: exact-beam, region: m1, material: lossy, {Stiff} }}";
        var result = Run(Part(Frame([new(0), new(0.5), new(1)]), elements, "n0: clamped, n2: clamped"),
            "analysis: { type: modes, count: 6 }");
        var roots = Roots(result);
        var slower = Complex.Sqrt(new Complex(1, 0.3));
        Assert.All(roots.Index(), mode =>
        {
            var (left, right) = (mode.Item / BarSpeed / 2, mode.Item / BarSpeed / 2 / slower);
            Close.Numbers(Complex.Cos(left) * Complex.Sin(right), -slower * Complex.Sin(left) * Complex.Cos(right), 1e-7);
            Assert.Equal(mode.Index + 1, Math.Round(2 * left.Real / Math.PI));
        });
    }

    [Fact]
    public void RepeatedRootsStayRepeatedUnderUnevenDamping()
    {
        var elements = $"{Rod[..^1]}, region: m0 }}, {Rod[..^1].Replace("metal", "lossy")}, region: m1 }}";
        var mesh = Frame([new(0), new(0.2, 0.1, 0.3), new(0.6, 0.3, 0.9)]);
        var roots = Roots(Run(Part(mesh, elements, "n0: clamped"), "analysis: { type: modes, count: 8 }"));
        Assert.All(roots.Chunk(2), pair => Close.Numbers(pair[0], pair[1], 1e-8));
        Assert.All(roots.Zip(roots[2..]), pair => Assert.True(pair.Second.Real > 1.5 * pair.First.Real));
    }

    [Theory]
    [InlineData(0.01, 0.1)]
    [InlineData(20, 1500)]
    public void AnImmersedBeamHasTheRootsOfADampedOscillatorAndKnowsItsDryModes(double mass, double damping)
    {
        var fluid = $"fluid-loads: [{{ type: dashpots, mass: {mass}, damping: {damping} }}]";
        var result = Run(Part(Span, Bar, Hinges), fluid, "analysis: { type: modes, count: 8 }");
        var dry = Enumerable.Range(1, 8).Select(order => order * order * Math.PI / 2 * Math.Sqrt(BarRigidity / BarMass)).ToList();
        var wetted = dry.Select(vacuum => (Vacuum: vacuum, Frequency: vacuum * Math.Sqrt(BarMass / (BarMass + mass)), IsDamped: true));
        var expected = wetted.Concat(dry.Select(vacuum => (Vacuum: 2 * vacuum, Frequency: 2 * vacuum, IsDamped: false)))
            .OrderBy(mode => mode.Frequency).Take(8).ToList();
        Close.Each(expected.Select(mode => mode.Frequency), result.Frequencies(), 1e-9);
        Close.Each(expected.Select(mode => mode.Vacuum), result.Column("modes", "vacuum_frequency_hz"), 1e-9);
        Close.Each(
            expected.Select(mode => mode.IsDamped ? 2 * Math.PI * mode.Frequency * (BarMass + mass) / damping : 0),
            result.Find("modes")!.Numbers("q_factor").Select(quality => quality ?? 0),
            1e-6);
    }

    [Fact]
    public void ABeamInSixHundredPiecesKeepsItsFrequency()
    {
        var mesh = Frame([.. Enumerable.Range(0, 601).Select(node => new Point(node / 600.0))]);
        var result = Run(Part(mesh, Bar, "n0: clamped"), "analysis: { type: modes, count: 1 }");
        Close.Numbers(3.516015268500151 * Math.Sqrt(BarRigidity / BarMass) / (2 * Math.PI), result.Frequencies()[0], 1e-8);
        Assert.Empty(result.Warnings);
    }

    [Theory]
    [InlineData("analysis: { type: modes, count: 1 }", "Rounding may change the mode")]
    [InlineData("excitations: [{ type: force, where: p.n2, amplitude: 1 }]\nanalysis: { type: static }",
        "Rounding may put the response", "'p.m1' is only")]
    public void ASliverOfAMemberIsWarnedOf(string analysis, params string[] expected)
    {
        var warnings = Run(Part(Frame([new(0), new(1), new(1.0001)]), Bar, "n0: clamped"), analysis).Warnings;
        Assert.Equal(expected.Length, warnings.Count);
        Assert.All(expected, warning => Assert.Single(warnings, given => given.Contains(warning, StringComparison.Ordinal)));
    }

    private static Complex[] Roots(Result result) =>
    [
        .. result.Frequencies().Zip(
            result.Column("modes", "q_factor"),
            (frequency, quality) => Complex.FromPolarCoordinates(2 * Math.PI * frequency, Math.Asin(0.5 / quality))),
    ];
}
