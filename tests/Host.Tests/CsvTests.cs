using FsiFramework.Host.Cases;

namespace FsiFramework.Host.Tests;

public class CsvTests
{
    private static Sample Bind(string keys, string csv)
    {
        using var scratch = new Scratch();
        scratch.Write("data/my list.csv", csv);
        var text = Stock.WithSample(keys.Swap("FILE", "file: data/my list.csv"));
        return (Sample)CaseDocument.Load(scratch.Write("case.yaml", text), Stock.Host.Catalog, []).Bind().Outputs[0].Value;
    }

    [Theory]
    [InlineData("0,13\n30.5,11.25")]
    [InlineData("\uFEFFx,radius\r\n0,13\r\n30.5,11.25\r\n")]
    [InlineData("Horn of 2024,\n,\nx (mm),r (mm)\n0,13\n,\n\n30.5,11.25\n,\n")]
    [InlineData("Horn, 2024\nx,r\n0,13\n30.5,11.25")]
    [InlineData("sep=;\nx;r\n0;13\n30,5;11,25\n;\n")]
    [InlineData("x\tr\n0\t13\n30,5\t11,25")]
    [InlineData("\"x\",\"r\"\n\"0\",\"13\"\n\"30,5\",\"11,25\"")]
    [InlineData("0   13\n30.5 11.25")]
    [InlineData("0, 1.3 cm\n3.05E+01, 11.25")]
    public void AProfileIsReadAsASpreadsheetSavesIt(string csv) =>
        Assert.Equal([new Point(0, 0.013), new Point(0.0305, 0.01125)], Bind("profile: { FILE, unit: mm }", csv).Profile!);

    [Theory]
    [InlineData("1.5\n20")]
    [InlineData("f\n1,5\n\n20")]
    [InlineData("Frequency, kHz\n1,5\n20")]
    [InlineData("f;\n1,5;\n20;")]
    [InlineData("f,\n1.5,\n20,")]
    public void AListOfFrequenciesIsOneColumn(string csv) =>
        Assert.Equal([1500, 20000], Bind("tones: { FILE, unit: kHz }", csv).Tones!.Values);

    [Theory]
    [InlineData("profile: { FILE }", "x,r\n0,1\n2,3,4", "list.csv:3:1: This row must hold 2 numbers, but it has 3 cells.")]
    [InlineData("profile: { FILE }", "x,r\nO,1\n2,3\n4,5", "list.csv:2:1: 'profile': 'O' is not a number.")]
    [InlineData("profile: { FILE }", "0,1\n2,n/a\n3,4", "list.csv:2:3: 'profile': 'n/a' is not a number.")]
    [InlineData("profile: { FILE }", "x;r\n1.000;2,5\n2.000;3", "both points")]
    [InlineData("profile: { FILE }", "x [mm],r [mm]\n0,1\n2,3", "Write 'unit: mm'")]
    [InlineData("profile: { FILE }", "radius,x\n1,2\n3,4", "The column 'x' must come first")]
    [InlineData("profile: { FILE, unit: kg }", "0,1\n2,3", "must be a length")]
    [InlineData("tones: { FILE }", "f,amplitude\n100,3\n200,5", "must hold one number")]
    [InlineData("tones: { FILE }", "500\n\"1,000\"", "decimals or thousands")]
    [InlineData("tones: { FILE }", "NaN\n5", "finite")]
    [InlineData("tones: { FILE }", "5\n-5", "list.csv:2:1: 'tones' must be at least 0")]
    [InlineData("tones: { FILE }", "nothing here", "no rows of numbers")]
    public void ADoubtfulFileIsRefusedAtItsOwnLine(string keys, string csv, string expected) =>
        Assert.Contains(expected, Assert.Throws<InvalidCaseException>(() => Bind(keys, csv)).Message);
}
