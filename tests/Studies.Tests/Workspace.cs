using System.Diagnostics;
using System.Globalization;
using FsiFramework.Host;
using FsiFramework.Host.Commands;
using FsiFramework.Studies.Program;
using Microsoft.VisualBasic.FileIO;

namespace FsiFramework.Studies.Tests;

/// <summary>What a command printed, on both streams, and its exit status.</summary>
internal sealed record Reply(int Status, string Text)
{
    public Reply Expect(int status, params string[] phrases)
    {
        Assert.True(Status == status, $"Exit status {Status}, not {status}:\n{Text}");
        Assert.All(phrases, phrase => Assert.True(Text.Contains(phrase, StringComparison.Ordinal), $"No '{phrase}' in:\n{Text}"));
        return this;
    }
}

/// <summary>A scratch folder with a case, in which a test runs commands as a user would.</summary>
internal sealed class Workspace(string subfolder = "work") : IDisposable
{
    public static readonly string Executable =
        Path.Combine(AppContext.BaseDirectory, typeof(StudyProgram).Assembly.GetName().Name + (OperatingSystem.IsWindows() ? ".exe" : ""));

    private static readonly FsiHost Host = StudyProgram.CreateHost();

    private readonly DirectoryInfo scratch = Directory.CreateTempSubdirectory("fsi-studies-");

    public string Case => PathOf("case.yaml");

    public string Out => PathOf("out");

    /// <summary>How often the formula has been evaluated, if the case keeps a tally.</summary>
    public int Computations => Directory.Exists(TallyFolder) ? Directory.GetFiles(TallyFolder).Length : 0;

    /// <summary>The setting of the formula that keeps the tally.</summary>
    public string Tally => $"tally: '{TallyFolder}'";

    private string TallyFolder => Path.Combine(scratch.FullName, "tally");

    public static Reply Fsi(params string[] args) => Fsi(TestContext.Current.CancellationToken, args);

    public static Reply Fsi(CancellationToken cancellation, params string[] args) => Fsi(Host, cancellation, args);

    public static Reply Fsi(FsiHost host, CancellationToken cancellation, params string[] args)
    {
        using var text = new StringWriter();
        var status = CommandLine.Run(host.Setup, args, new Terminal(text, text), [], cancellation);
        return new Reply(status, text.ToString());
    }

    /// <summary>Starts a program, with another PATH if one is given.</summary>
    public static Process Start(string program, IEnumerable<string> args, string? path = null)
    {
        var start = new ProcessStartInfo(program, args) { RedirectStandardOutput = true, RedirectStandardError = true };
        start.Environment["PATH"] = path ?? start.Environment["PATH"];
        return Process.Start(start)!;
    }

    public static Reply Finish(Process process)
    {
        using (process)
        {
            var errors = process.StandardError.ReadToEndAsync();
            var output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return new Reply(process.ExitCode, output + errors.Result);
        }
    }

    public static void WaitUntil(Func<bool> condition) =>
        Assert.True(SpinWait.SpinUntil(condition, TimeSpan.FromMinutes(3)), "The wait never ended.");

    public string PathOf(string name) => Path.Combine(Directory.CreateDirectory(Path.Combine(scratch.FullName, subfolder)).FullName, name);

    /// <summary>Writes a case whose analysis is the formula of the parameters x and y.</summary>
    public Workspace Formula(string study, string settings = "rows: 1", string parameters = "x: 1, y: 2") => Write($$"""
        parameters: { {{parameters}} }
        materials:
          steel: { type: isotropic, young: 210 GPa, poisson: 0.3, density: 7850 kg/m^3 }
        parts:
          rod:
            mesh: { type: frame, nodes: { root: [0, 0, 0], tip: [1 m, 0, 0] }, members: { span: { from: root, to: tip } } }
            elements: [{ type: exact-beam, material: steel, section: { type: circle, radius: 5 mm } }]
        analysis: { type: formula, x: $x, y: $y, {{settings}} }
        {{(study == "" ? "" : $"study: {{ {study} }}")}}
        """);

    public Workspace Write(string text)
    {
        File.WriteAllText(Case, text);
        return this;
    }

    public Reply Run(params string[] options) => Fsi(["run", Case, "--out", Out, .. options]);

    /// <summary>The text of each CSV file of a result folder.</summary>
    public SortedDictionary<string, string> Tables(string folder = "out") =>
        new(Directory.GetFiles(PathOf(folder), "*.csv")
            .ToDictionary(path => Path.GetFileName(path), File.ReadAllText), StringComparer.Ordinal);

    /// <summary>The tables of the case when it runs unbroken in a folder of its own.</summary>
    public SortedDictionary<string, string> UnbrokenTables()
    {
        Fsi("run", Case, "--out", PathOf("unbroken")).Expect(0);
        return Tables("unbroken");
    }

    /// <summary>The lines of a table, header first, as an independent parser reads them.</summary>
    public List<string[]> Lines(string table)
    {
        using var parser = new TextFieldParser(Path.Combine(Out, table + ".csv")) { Delimiters = [","], TrimWhiteSpace = false };
        var lines = new List<string[]>();
        while (parser.ReadFields() is { } fields)
        {
            lines.Add(fields);
        }

        return lines;
    }

    /// <summary>One column of a table, in the rows that hold all the given cells.</summary>
    public string[] Texts(string table, string column, params string[] cells)
    {
        var lines = Lines(table);
        Assert.Contains(column, lines[0]);
        return [.. lines.Skip(1).Where(line => cells.All(line.Contains)).Select(line => line[Array.IndexOf(lines[0], column)])];
    }

    public double[] Numbers(string table, string column, params string[] cells) =>
        [.. Texts(table, column, cells).Select(text => double.Parse(text, CultureInfo.InvariantCulture))];

    public double Number(string table, string column, params string[] cells) => Assert.Single(Numbers(table, column, cells));

    public void Dispose() => scratch.Delete(recursive: true);
}
