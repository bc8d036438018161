namespace FsiFramework.HybridPlateFlow.Tests;

public sealed class HybridPlateTests
{
    [Theory]
    [InlineData(true, 6)]
    [InlineData(false, 3)]
    public void ItPassesTheChecksOfAnElement(bool inPlane, int rigidMotions) =>
        new ElementChecks(size => new HybridPlate { Material = Steel, Thickness = size / 100, InPlane = inPlane })
        {
            RigidMotions = rigidMotions,
            FrequencyOrder = (3.9, 4.1),
        }.All();

    [Fact]
    public void AQuarterWithGuidedEdgesHasTheFirstModeOfTheWhole()
    {
        static double[] First(double side, int cells, string far) => Run($$"""
            parts:
              plate:
                mesh: { type: rectangle, length: {{side}}, width: {{0.6 * side}}, divisions: [{{cells}}, {{cells}}] }
                elements: [{ type: hybrid-plate, material: steel, thickness: 2 mm }]
                supports: { x-min: clamped, y-min: simple, {{far}} }
            analysis: { type: modes, count: 1 }
            """).Frequencies();
        Near(First(1, 8, "x-max: clamped, y-max: simple"), First(0.5, 4, "x-max: guided, y-max: guided"), 1e-9);
    }
}
