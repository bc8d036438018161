using System.Globalization;
using System.Text.RegularExpressions;

namespace FsiFramework.Benchmarks.Race;

/// <summary>A scratch folder with the published programs, and the ways to run them.</summary>
internal sealed class Track : IDisposable
{
    private static readonly string Python = Environment.GetEnvironmentVariable("PYTHON") ?? "/usr/bin/python3";

    private readonly string scratch = Directory.CreateTempSubdirectory("fsi-race").FullName;

    public string Fsi => field ??= Environment.GetEnvironmentVariable("FSI") ?? Path.Combine(Publish("src/Cli"), "fsi");

    public string NativeFsi => field ??= Environment.GetEnvironmentVariable("FSI_NATIVE")
        ?? Path.Combine(Publish("src/Cli", "-p:Native=true", "--artifacts-path", PathOf("native")), "fsi");

    public string Kernels => field ??= Path.Combine(Publish("benchmarks/Kernels"), "FsiFramework.Kernels");

    /// <summary>The quickest run of a peer, over one thread and all, as judged by a figure that it prints.</summary>
    public static Measurement Peer(string figure, int runs, string script, params string[] arguments) =>
        new[] { 1, Environment.ProcessorCount }.Distinct()
            .SelectMany(threads => Enumerable.Range(0, runs)
                .Select(_ => Measurement.Of([Python, Path.Combine("benchmarks", "peers", script), .. arguments], threads)))
            .MinBy(run => run[figure])!;

    public string PathOf(string name) => Path.Combine(scratch, name);

    public string Publish(string project, params string[] options)
    {
        var folder = PathOf(Path.GetRandomFileName());
        Measurement.Of(["dotnet", "publish", project, "-c", "Release", "-o", folder, .. options]);
        return folder;
    }

    /// <summary>A copy of a case with one pattern replaced.</summary>
    public string Variant(string path, string pattern, string replacement)
    {
        var copy = PathOf(Path.GetRandomFileName() + ".yaml");
        var text = File.ReadAllText(path);
        File.WriteAllText(copy, Regex.IsMatch(text, pattern)
            ? Regex.Replace(text, pattern, replacement)
            : throw new InvalidOperationException($"{path} lacks {pattern}."));
        return copy;
    }

    public Measurement Run(Build build, int runs, string path, params string[] settings) => Measurement.Best(
        runs, [build == Build.Native ? NativeFsi : Fsi, "run", path, "--out", PathOf("results"), "--no-report", "--fresh", "--quiet",
            .. settings.SelectMany(setting => new[] { "--set", setting })]);

    /// <summary>A column of a table of the last run.</summary>
    public double[] Column(string table, string column)
    {
        var rows = File.ReadLines(Path.Combine(PathOf("results"), table + ".csv")).Select(line => line.Split(',')).ToList();
        var index = Array.IndexOf(rows[0], column);
        return [.. rows.Skip(1).Select(row => double.Parse(row[index], CultureInfo.InvariantCulture))];
    }

    public void Dispose() => Directory.Delete(scratch, recursive: true);
}
