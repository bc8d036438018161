using CsCheck;
using FsiFramework.PiezoCompressor.Elements;
using FsiFramework.PiezoCompressor.Materials;
using FsiFramework.PiezoCompressor.Meshes;

namespace FsiFramework.PiezoCompressor.Tests;

public sealed class ElementTests
{
    [Fact]
    public void TheDiscPassesTheChecksOfAnElement() =>
        new ElementChecks(
            size => new BimorphDisc { Material = new Pzt5A(), LayerThickness = size / 100 })
        { RigidMotions = 1, FrequencyOrder = (3.8, 4.2) }.All();

    [Fact]
    public void TheStackPassesTheChecksOfAnElement() =>
        new ElementChecks(
            size => new PiezoStack { Material = new Pzt5A(), Radius = size / 10, Layers = 100_000 })
        { RigidMotions = 1, FrequencyOrder = (3.8, 4.2) }.All();

    [Fact]
    public void TheDuctPassesTheChecksOfAnElement() =>
        new ElementChecks(_ => new AcousticDuct { Fluid = new Fluid { Density = 1.2, SoundSpeed = 340 }, WallLosses = false })
        {
            RigidMotions = 1,
            FrequencyOrder = (3.8, 4.2),
            CreateMesh = (size, divisions) => Mesh.Line(0, size, divisions, x => size / 10 - x / 20),
        }.All();

    [Fact]
    public void ThePistonPassesTheChecksThatApplyWithoutAMesh()
    {
        var checks = new ElementChecks(size =>
            new Piston { Mass = Math.Pow(size, 3), Stiffness = size, Radius = size })
        { RigidMotions = 0, FrequencyOrder = default };
        checks.Symmetry();
        checks.PositiveMass();
        checks.RigidBody();
        checks.IndependenceOfScale();
    }

    [Fact]
    public void ACubicWallPassesThroughItsPointsAndNeverOvershootsThem() =>
        Gen.Select(Gen.Double[0.1, 1], Gen.Double[0.1, 1]).Array[3, 8].Sample(
            points =>
            {
                double[] xs = [.. points.Select((_, index) => points.Take(index + 1).Sum(point => point.Item1))];
                double[] radii = [.. points.Select(point => point.Item2)];
                var wall = new WallCurve(xs, radii, Interpolation.Cubic);
                Near(radii, Array.ConvertAll(xs, wall.RadiusAt), 1e-12);
                Assert.All(Enumerable.Range(0, 10 * (xs.Length - 1)).Select(step => Math.DivRem(step, 10)), at => Assert.InRange(
                    wall.RadiusAt(double.Lerp(xs[at.Quotient], xs[at.Quotient + 1], at.Remainder / 10.0)),
                    Math.Min(radii[at.Quotient], radii[at.Quotient + 1]) - 1e-12,
                    Math.Max(radii[at.Quotient], radii[at.Quotient + 1]) + 1e-12));
            },
            seed: "0000000000001",
            threads: 1);
}
