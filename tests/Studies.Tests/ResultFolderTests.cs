using System.Globalization;
using System.Text.Json;
using CsCheck;

namespace FsiFramework.Studies.Tests;

public sealed class ResultFolderTests : IDisposable
{
    private readonly Workspace work = new();

    public void Dispose() => work.Dispose();

    [Fact]
    public void NumbersComeBackBitForBitFromTheCsvTheJsonAndTheStore() =>
        Gen.Double.Where(double.IsFinite).Select(number => number % 1e150).Array[40].Sample(numbers =>
        {
            var list = string.Join(", ", numbers.Select(number => number.ToString("R", CultureInfo.InvariantCulture)));
            work.Formula($"type: sweep, values: {{ x: [{list}] }}", parameters: "x: 1, y: 0").Run("--shard", "1/1").Expect(0);
            Workspace.Fsi("merge", work.Out).Expect(0);

            Assert.Equal(numbers, work.Numbers("formula", "sum"));
            Assert.Equal(numbers, Json().GetProperty("tables").GetProperty("formula").GetProperty("rows").EnumerateArray()
                .Select(row => row[2].GetDouble()));
        }, seed: "0000000000aa", iter: 1, threads: 1);

    [Fact]
    public void TheJsonHoldsTheResultsWithTheirProvenance()
    {
        work.Formula("").Run("--set", "x=-3").Expect(0);

        var json = Json();
        Assert.Equal(1, json.GetProperty("format").GetInt32());
        Assert.Equal("-3", json.GetProperty("case").GetProperty("analysis").GetProperty("x").ToString());
        Assert.Equal("-3 is negative.", json.GetProperty("warnings")[0].GetString());
        Assert.True(json.GetProperty("versions").TryGetProperty("FsiFramework", out _));
        Assert.True(json.GetProperty("timings").GetProperty("solve").GetDouble() > 0);
        Assert.Equal("m", json.GetProperty("tables").GetProperty("formula").GetProperty("units")[1].GetString());
    }

    [Theory]
    [InlineData("plain-name 2", "plain-name 2")]
    [InlineData("a, \"b\"; ü", "a, \"b\"; ü")]
    [InlineData("-5", "-5")]
    [InlineData("=SUM(A1)", "'=SUM(A1)")]
    [InlineData(" +A1", "' +A1")]
    [InlineData("@home", "'@home")]
    public void ANameStaysTextInACell(string name, string cell)
    {
        work.Formula($"type: compare, variants: {{ '{name}': {{}} }}").Run().Expect(0);

        Assert.Equal([cell], work.Texts("formula", "variant"));
        Assert.Equal(name, Json().GetProperty("tables").GetProperty("formula").GetProperty("rows")[0][0].GetString());
    }

    [Theory]
    [InlineData("../up")]
    [InlineData("..\\up")]
    [InlineData("./.fsi/files.json")]
    [InlineData("results.json")]
    public void NoNameOfATableOrFileLeavesTheFolderOrDisplacesAnother(string name)
    {
        work.Formula("", $"table: '{name}', attachment: '{name}'").Run().Expect(0);

        Assert.Equal([work.Case, work.Out], Directory.GetFileSystemEntries(work.PathOf("")).Order());
        Assert.Equal(3, Directory.GetFiles(work.Out, "*", SearchOption.AllDirectories)
            .Count(path => !path.StartsWith(In(".fsi"), StringComparison.Ordinal)));
        Assert.Equal(1, Json().GetProperty("format").GetInt32());
    }

    [Fact]
    public void StaleFilesGoAndTheUsersOwnStay()
    {
        work.Formula("type: sweep, values: { x: [1, 2, 3] }", "attachment: note.txt").Run().Expect(0);
        File.WriteAllText(In("mine.csv"), "mine");
        File.WriteAllText(In("point-2/note.txt"), "x = 9");
        File.WriteAllText(In("point-3/mine.txt"), "mine");

        work.Formula("", "table: other").Run().Expect(0);

        Assert.Equal(["mine.csv", "other.csv"], work.Tables().Keys);
        Assert.False(Directory.Exists(In("point-1")));
        Assert.Equal("x = 9", File.ReadAllText(In("point-2/note.txt")));
        Assert.Equal([In("point-3/mine.txt")], Directory.GetFiles(In("point-3")));
    }

    [Fact]
    public void AFileOfTheUsersWithAResultsNameIsKept()
    {
        Directory.CreateDirectory(work.Out);
        File.WriteAllText(In("formula.csv"), "measured");

        work.Formula("").Run().Expect(0, "it is kept as 'formula.kept.csv'");
        work.Run("--set", "x=2").Expect(0);

        Assert.Equal(["formula.csv", "formula.kept.csv"], work.Tables().Keys);
        Assert.Equal("measured", File.ReadAllText(In("formula.kept.csv")));
    }

    [Theory]
    [InlineData("")]
    [InlineData("type: sweep, values: { y: [1, 2] }")]
    public void AFailedRunLeavesEarlierResultsWhole(string study)
    {
        work.Formula(study, "fails-above: 5").Run().Expect(0);
        var (tables, json) = (work.Tables(), Json().ToString());

        var reply = work.Run("--set", "x=9").Expect(3, "9 is too large");

        Assert.DoesNotContain("Results are in", reply.Text, StringComparison.Ordinal);
        Assert.Equal(tables, work.Tables());
        Assert.Equal(json, Json().ToString());
    }

    [Fact]
    public void IfOneFileCannotBeWrittenNoneIsReplaced()
    {
        work.Formula("").Run().Expect(0);
        var tables = work.Tables();
        Directory.CreateDirectory(In("note.txt"));

        work.Formula("", "attachment: note.txt").Run("--set", "x=2").Expect(3, "is a folder");

        Assert.Equal(tables, work.Tables());
    }

    [Fact]
    public void AFolderThatCannotBeMadeIsRefusedBeforeAnyComputing()
    {
        Workspace.Fsi("run", work.Formula("", work.Tally).Case, "--out", Path.Combine(work.Case, "below")).Expect(2, "cannot be written");

        Assert.Equal(0, work.Computations);
    }

    private string In(string name) => Path.GetFullPath(Path.Combine(work.Out, name));

    private JsonElement Json() => JsonElement.Parse(File.ReadAllBytes(In("results.json")));
}
