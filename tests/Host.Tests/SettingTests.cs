using static FsiFramework.Host.Tests.Stock;

namespace FsiFramework.Host.Tests;

public class SettingTests
{
    [Fact]
    public void AKeyThatIsLeftOutOrNullKeepsItsDefault() => Assert.Equal(new Sample(), BindSample("pitch: null"));

    [Fact]
    public void EveryFormIsBound()
    {
        var sample = BindSample("pitch: 2 kHz, tilt: 180°, layer-count: Auto, polished: Yes, finish: High-Gloss, tags: one, at: 5 mm, "
            + "holes: { a: { type: round, radius: 1 mm } }, coolant: { type: fluid, density: 3 }");
        Assert.Equal(
            (2000, Math.PI, null, true, Finish.HighGloss), (sample.Pitch, sample.Tilt, sample.LayerCount, sample.Polished, sample.Finish));
        Assert.Equal(["one"], sample.Tags);
        Assert.Equal(new Point(0.005), sample.At);
        Assert.Equal(new RoundHole { Radius = 0.001 }, sample.Holes!["a"]);
        Assert.Equal(3, sample.Coolant!.Density);
    }

    [Fact]
    public void AFrequencyInRadiansPerSecondIsConverted() => Assert.Equal(100 / Math.Tau, BindSample("pitch: 100 rad/s").Pitch, 1e-13);

    [Theory]
    [InlineData("5 Hz", new double[] { 5 })]
    [InlineData("[3 Hz, 1 kHz, 2]", new double[] { 3, 1000, 2 })]
    [InlineData("[1,2,3]", new double[] { 1, 2, 3 })]
    [InlineData("{ from: 0, to: 1 kHz, count: 3 }", new double[] { 0, 500, 1000 })]
    [InlineData("{ from: 100 Hz, to: 1 Hz, count: 3, spacing: LOG }", new double[] { 100, 10, 1 })]
    public void ARangeIncludesItsEnds(string range, double[] values) =>
        Assert.Equal(values, BindSample($"tones: {range}").Tones!.Values, (left, right) => Math.Abs(left - right) < 1e-12);

    [Fact]
    public void APointWrittenWithNoSpacesIsNotTakenForADecimalComma() =>
        Assert.Equal(new Point(0, 0, 0.4), BindSample("at: [0,0,400 mm]").At);

    [Theory]
    [InlineData("tones: [1,5 kHz]", "'1,5 kHz' has a comma")]
    [InlineData("tones: [0,5, 1,5]", "'0,5' has a comma")]
    [InlineData("at: [0,3 m]", "put a space after the comma")]
    [InlineData("tones: []", "at least one value")]
    [InlineData("tones: { from: 0, to: 1, count: 5, spacing: log }", "zero")]
    [InlineData("tones: { from: 0, to: 1, count: 1 }", "at least 2")]
    [InlineData("tones: { from: 0, to: 1 }", "'count' is missing from the range of 'tones'")]
    [InlineData("tones: { from: 1 m, to: 2, count: 2 }", "must be a frequency")]
    [InlineData("at: [1, 2, 3, 4]", "one to three coordinates")]
    [InlineData("profile: [[0, 1]]", "needs at least 2 items")]
    [InlineData("layer-count: many", "It may also be 'auto'.")]
    [InlineData("layer-count: 1e12", "too large")]
    [InlineData("polished: maybe", "true or false")]
    [InlineData("finish: high-glos", "Did you mean 'high-gloss'?")]
    [InlineData("holes: { a: { type: rond } }", "Did you mean 'round'?")]
    [InlineData("holes: [a]", "must be a mapping")]
    [InlineData("notes: absent.txt", "13:34: There is no file 'absent.txt'")]
    [InlineData("polished: true", "13:37: A polished sample is not rough.")]
    public void AValueOfTheWrongFormIsRefused(string keys, string expected) => Assert.Contains(expected, Mistake(WithSample(keys)));

    [Fact]
    public void EachElementEntryIsItsOwnInstanceEvenThroughAnAlias()
    {
        var elements = Read(Plate.Swap("- {", "- &same {").Swap("    supports", "      - *same\n    supports")).Bind().Parts[0].Elements;
        Assert.NotSame(elements[0].Element.Value, elements[1].Element.Value);
    }
}
