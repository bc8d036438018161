namespace FsiFramework.Studies.Tests;

public sealed class ConvergeTests : IDisposable
{
    private const string Power = "row 1 power";

    private readonly Workspace work = new();

    public void Dispose() => work.Dispose();

    [Theory]
    [InlineData("[10, 20, 40]", -2)]
    [InlineData("[3, 5, 6, 11]", -3.5)]
    [InlineData("[0.4, 0.1, 0.07]", 1)]
    [InlineData("{ from: 0.5, to: 0.1, count: 4, spacing: log }", 4)]
    public void APowerLawGivesItsOrderAndLimitAtAnyRatioOfCountsOrSizes(string values, double power)
    {
        work.Formula($"type: converge, parameter: x, values: {values}", parameters: $"x: 1, y: {power}").Run().Expect(0);

        Assert.Equal(Math.Abs(power), work.Number("convergence", "order", Power), 1e-8);
        Assert.Equal(7, work.Number("convergence", "extrapolated", Power), 1e-10);
        Assert.Equal(work.Number("convergence", "finest", Power) / 7 - 1, work.Number("convergence", "relative_error", Power), 1e-10);
        Assert.Equal(["converging"], work.Texts("convergence", "trend", Power));
    }

    [Fact]
    public void HermiteRectanglesShowTheirFourthOrderAndNaviersFrequency()
    {
        var reply = work.Write(Plates.Square("type: converge, parameter: mesh, values: [[4, 4], [6, 6], [10, 10]]")).Run().Expect(0);

        Assert.DoesNotContain("warning", reply.Text, StringComparison.Ordinal);
        Assert.Equal(["level", "mesh", "mode"], work.Lines("modes")[0][..3]);
        Assert.InRange(work.Number("convergence", "order", "mode 1 frequency_hz"), 3.9, 4.1);
        Assert.Equal(1, work.Number("convergence", "extrapolated", "mode 1 frequency_hz") / Plates.Frequency(1, 1), 1e-7);
    }

    [Theory]
    [InlineData("[1, 2, 4]", "x: 1, y: 1.5", Power, "diverging")]
    [InlineData("[1, 2]", "x: 1, y: -2", Power, "too-few-levels")]
    [InlineData("[0.2, 0.4, 0.8]", "x: 1, y: -2", Power, "coarse")]
    [InlineData("[1.5, 2, 2.5]", "x: 1, y: -2", "row 1 rastrigin", "oscillating")]
    [InlineData("[0.5, 0.25, 0.125, 0.0625]", "x: 1, y: -1.9", "row 1 rastrigin", "unsteady")]
    public void AResultOutsideTheAsymptoticRangeDrawsAWarning(string values, string parameters, string quantity, string trend)
    {
        work.Formula($"type: converge, parameter: x, values: {values}", parameters: parameters).Run()
            .Expect(0, "Not yet in the asymptotic range");

        Assert.Equal([trend], work.Texts("convergence", "trend", quantity));
    }

    [Fact]
    public void ResultsAtAResonanceAreFollowedAsItsFrequencyMoves()
    {
        const string Driven = """
            excitations: [{ type: pressure, where: plate, amplitude: 1 Pa }]
            probes: { middle: { where: plate, at: [0.5 m, 0.5 m] } }
            outputs: [{ type: power }]
            analysis: { type: resonances, probe: middle, from: 3 Hz, to: 8 Hz }
            """;
        var plate = Plates.Square("type: converge, parameter: mesh, values: [[4, 4], [8, 8], [16, 16]]");
        work.Write(plate.Replace("analysis: { type: modes, count: 3 }", Driven).Replace("poisson:", "loss-factor: 0.01, poisson:")).Run()
            .Expect(0);

        Assert.InRange(work.Number("convergence", "order", "probe middle peak 1 frequency_hz"), 3.8, 4.2);
        Assert.InRange(work.Number("convergence", "order", "frequency_hz #1 input_w"), 3.5, 4.5);
    }

    [Fact]
    public void AResultThatNoLongerChangesIsSettled()
    {
        work.Formula("type: converge, parameter: x, values: [1, 2, 4]", parameters: "x: 1, y: 0").Run().Expect(0);

        Assert.Equal([Power, "7.3", "7.3", "", "0", "settled"], work.Lines("convergence").Single(line => line[0] == Power));
    }

    [Theory]
    [InlineData("[4, 8, 6]", "from coarse to fine")]
    [InlineData("[4, 4, 4]", "from coarse to fine")]
    [InlineData("[4]", "at least two levels")]
    [InlineData("[0, 1, 2]", "positive")]
    [InlineData("[coarse, fine]", "positive number")]
    public void LevelsThatRefineNothingAreRefused(string values, string message) =>
        work.Formula($"type: converge, parameter: x, values: {values}").Run().Expect(2, "case.yaml:9:", message);
}
