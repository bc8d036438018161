namespace FsiFramework.MicroPlateStokes.Tests;

public sealed class PenaltyPlateTests
{
    [Theory]
    [InlineData(2, 16)]
    [InlineData(3, 8)]
    [InlineData(4, 4)]
    public void ItPassesTheChecksOfAnElementAtTwiceItsDegreeLessTwo(int degree, int divisions) =>
        new ElementChecks(size => new PenaltyPlate { Material = Steel, Thickness = size / 100, Degree = degree })
        {
            RigidMotions = 3,
            FrequencyOrder = (2 * degree - 2.25, 2 * degree - 1.75),
            Divisions = divisions,
        }.All();

    [Fact]
    public void ItPassesThemWithAnOrthotropicMaterial() =>
        new ElementChecks(size => new PenaltyPlate { Material = new Wood { Density = 500 }, Thickness = size / 100, Degree = 3 })
        {
            RigidMotions = 3,
            FrequencyOrder = (3.75, 4.25),
        }.All();

    [Fact]
    public void TooSmallAPenaltyIsCaughtAsUnstable() => Assert.Throws<CheckFailedException>(
        new ElementChecks(
            size => new PenaltyPlate { Material = Steel, Thickness = size / 100, Penalty = 0.5 })
        { RigidMotions = 3, FrequencyOrder = (2, 2) }.RigidBody);

    [Theory]
    [InlineData("simple", 4.9351)]
    [InlineData("clamped", 10.2158)]
    public void APolygonThatStandsForADiscHasTheDiscsFrequency(string support, double parameter)
    {
        using var mesh = new MeshFile(MeshFile.Disc(rings: 10));
        var result = Run($$"""
            parts:
              disc:
                mesh: { type: gmsh, file: '{{mesh.Path}}' }
                elements: [{ type: penalty-plate, material: steel, thickness: 10 mm, degree: 3 }]
                supports: { boundary: {{support}} }
            analysis: { type: modes, count: 1 }
            """);
        Near([parameter * Math.Sqrt(Steel.PlaneStress.C11 * 1e-4 / 12 / Steel.Density) / (2 * Math.PI)], result.Frequencies(), 3e-3);
        Assert.Equal(support == "simple", result.Notes.Any(note => note.Contains("vertices only", StringComparison.Ordinal)));
    }

    private sealed record Wood : ElasticMaterial
    {
        public override PlaneLaw PlaneStress => new(12e9, 3e9, 0.4e9, 0.9e9);
    }
}
