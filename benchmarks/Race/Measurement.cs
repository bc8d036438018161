using System.Diagnostics;
using System.Globalization;
using System.Text.Json.Nodes;

namespace FsiFramework.Benchmarks.Race;

/// <summary>One whole process: its wall time, its peak memory and what it printed.</summary>
internal sealed record Measurement(double Seconds, double Megabytes, string Output)
{
    /// <summary>A number from the JSON on the last line of the output.</summary>
    public double this[string name] => (double)Json[name]!;

    public JsonNode Json => JsonNode.Parse(Output.TrimEnd().Split('\n')[^1])!;

    /// <summary>Runs a program under GNU time, which gives the peak memory.</summary>
    /// <param name="command">The program and its arguments.</param>
    /// <param name="threads">If given, the limit for OpenMP and OpenBLAS.</param>
    public static Measurement Of(string[] command, int? threads = null)
    {
        var start = new ProcessStartInfo("/usr/bin/time", ["--format=%M", .. command]);
        start.RedirectStandardOutput = start.RedirectStandardError = true;

        // These would hold a peer's OpenBLAS to an older processor's kernels.
        start.Environment.Remove("OPENBLAS_CORETYPE");
        start.Environment.Remove("OPENBLAS_L2_SIZE");
        if (threads is not null)
        {
            start.Environment["OMP_NUM_THREADS"] = start.Environment["OMP_THREAD_LIMIT"] =
                start.Environment["OPENBLAS_NUM_THREADS"] = $"{threads}";
        }

        var clock = Stopwatch.StartNew();
        using var process = Process.Start(start)!;
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        process.WaitForExit();
        var seconds = clock.Elapsed.TotalSeconds;
        return process.ExitCode == 0
            ? new Measurement(
                seconds, double.Parse(errors.Result.TrimEnd().Split('\n')[^1], CultureInfo.InvariantCulture) / 1024, output.Result)
            : throw new InvalidOperationException($"{string.Join(' ', command)} failed:\n{output.Result}{errors.Result}");
    }

    /// <summary>The quickest of several runs.</summary>
    public static Measurement Best(int runs, string[] command, int? threads = null) =>
        Enumerable.Range(0, runs).Select(_ => Of(command, threads)).MinBy(run => run.Seconds)!;
}
