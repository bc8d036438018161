using System.Text.RegularExpressions;

namespace FsiFramework.Studies.Tests;

/// <summary>Submits to the private cluster that <c>.ci/slurm</c> starts, and never to one that happens to be at hand.</summary>
public sealed partial class SlurmTests : IDisposable
{
    private readonly Workspace work = new("it's a \"$HOME\" %j");

    public void Dispose() => work.Dispose();

    [Fact]
    public void ASweepWithOneTaskKilledAndSubmittedAgainEqualsALocalRun()
    {
        Assert.SkipUnless(Environment.GetEnvironmentVariable("FSI_TEST_SLURM") == "1", "Needs Slurm: run it under .ci/slurm.");
        work.Formula("type: sweep, values: { x: { from: 1, to: 5, count: 24 } }", $"pause: 300, {work.Tally}");
        var array = JobNumber().Match(Submit().Expect(0).Text).Groups[1].Value;
        Workspace.WaitUntil(() => Directory.GetFiles(work.Out, "2.json", SearchOption.AllDirectories).Length > 0);

        Call("scancel", "--full", "--signal=KILL", $"{array}_2").Expect(0);
        Workspace.WaitUntil(() => Call("squeue", "--noheader").Text == "");
        Assert.InRange(work.Numbers("formula", "x").Length, 13, 23);

        Submit("--wait").Expect(0, "of which 1 have work to do", "Results are in");

        Assert.InRange(work.Computations, 24, 25);
        Assert.Equal(work.UnbrokenTables(), work.Tables());
        Submit("--partition", "absent").Expect(3, "sbatch refused", "partition");
    }

    private static Reply Call(string program, params string[] args) => Workspace.Finish(Workspace.Start(program, args));

    [GeneratedRegex(@"Job (\d+) \(run\)")]
    private static partial Regex JobNumber();

    private Reply Submit(params string[] options) =>
        Call(Workspace.Executable, ["submit", work.Case, "--out", work.Out, "--jobs", "2", "--time", "5", .. options]);
}
