using FsiFramework.Host.Cases;
using static FsiFramework.Host.Tests.Stock;

namespace FsiFramework.Host.Tests;

public class LimitTests
{
    private static string Lines(int count, Func<int, string> line) =>
        string.Concat(Enumerable.Range(1, count).Select(index => line(index) + "\n"));

    [Fact]
    public void AHugeFileIsRefused()
    {
        using var scratch = new Scratch();
        var path = scratch.Write("huge.yaml", new byte[Limits.CaseBytes + 1]);
        Assert.Contains("limit of 4 MB", Assert.Throws<InvalidCaseException>(() => Stock.Host.Load(path)).Message);
    }

    [Theory]
    [InlineData("[")]
    [InlineData("{ a: ")]
    [InlineData("- ")]
    public void DeepNestingIsRefused(string level) =>
        Assert.Contains("limit of 64 levels", Mistake("title:\n  " + string.Concat(Enumerable.Repeat(level, 100_000))));

    [Fact]
    public void AliasesCannotMultiplyWithoutBound() =>
        Assert.Contains("limit of 250,000", Mistake("a0: &a0 x\n" + Lines(40, n => $"a{n}: &a{n} [*a{n - 1}, *a{n - 1}]")));

    [Fact]
    public void ALongTextCountsForItsLength() =>
        Assert.Contains("limit of 250,000", Mistake($"a: &a {new string('x', 100_000)}\nb:\n" + Lines(1000, _ => "- *a")));

    [Fact]
    public void ParametersCannotMultiplyWithoutBound() =>
        Assert.Contains("limit of 250,000", Mistake("parameters:\n  a0: x\n" + Lines(40, n => $"  a{n}: [$a{n - 1}, $a{n - 1}]")));

    [Fact]
    public void AnEndlessChainOfParametersIsRefused() =>
        Assert.Contains("limit of 64 levels", Mistake("parameters:\n" + Lines(10_000, n => $"  a{n}: $a{n + 1}")));

    [Fact]
    public void ARangeOfTooManyNumbersIsRefused() =>
        Assert.Contains("at most 1000000", Mistake(WithSample("tones: { from: 1, to: 2, count: 2e9 }")));

    [Fact]
    public void ManyLongRangesAreRefusedTogether() => Assert.Contains("5,000,000 numbers in all",
        Mistake(WithSample(
            $"scales: {{ {string.Concat(Enumerable.Range(0, 1000).Select(n => $"s{n}: {{ from: 1, to: 2, count: 1e6 }}, "))} }}")));

    [Fact]
    public void ACsvFileOfTooManyRowsIsRefused() => Assert.Contains(
        "limit of 200,000 rows", Assert.Throws<InvalidCaseException>(() => CsvNumbers.Parse(Lines(200_001, _ => "1"), "a.csv", 1)).Message);

    [Fact]
    public void ReadingStopsAfterAHundredMistakes() => Assert.Equal(Limits.Mistakes, Mistakes(Lines(5000, n => $"key{n}: 1")).Count);
}
