namespace FsiFramework.Studies.Tests;

public sealed class ResumeTests : IDisposable
{
    private const string Sweep = "type: sweep, values: { x: { from: 0.1, to: 7, count: 12 }, y: [0.3, 1.7, 2.9, 4.1, 5.3] }";
    private const int Points = 60;

    private readonly Workspace work = new();

    public void Dispose() => work.Dispose();

    [Fact]
    public void StoredPointsAreReusedUntilTheCaseItsFilesOrTheUserSaysOtherwise()
    {
        File.WriteAllText(work.PathOf("offset.txt"), "10");
        work.Formula("type: sweep, values: { x: [1, 2] }", $"offset: offset.txt, {work.Tally}").Run().Expect(0);
        work.Run().Expect(0, "2 of 2 points were stored by an earlier run");
        Assert.Equal(2, work.Computations);

        work.Run("--fresh").Expect(0);
        Assert.Equal(4, work.Computations);

        File.WriteAllText(work.PathOf("offset.txt"), "20");
        work.Run().Expect(0);
        Assert.Equal([23, 24], work.Numbers("formula", "sum"));

        work.Run("--set", "y=5").Expect(0);
        Assert.Equal([26, 27], work.Numbers("formula", "sum"));
        Assert.Single(Directory.GetDirectories(Path.Combine(work.Out, ".fsi")));
    }

    [Fact]
    public async Task AFileEditedDuringARunSpoilsNoStoredPoint()
    {
        File.WriteAllText(work.PathOf("offset.txt"), "10");
        work.Formula(Sweep, $"offset: offset.txt, pause: 20, {work.Tally}");
        var run = Task.Run(() => work.Run("--threads", "1"), TestContext.Current.CancellationToken);
        Workspace.WaitUntil(() => work.Computations >= 2);

        File.WriteAllText(work.PathOf("edited.txt"), "20");
        File.Move(work.PathOf("edited.txt"), work.PathOf("offset.txt"), overwrite: true);

        (await run).Expect(3, "'offset.txt' was changed while the study ran");
        Workspace.Fsi("merge", work.Out).Expect(3, "missing");
        Assert.All(work.Numbers("formula", "sum"), sum => Assert.InRange(sum, 10, 20));
    }

    [Fact]
    public void OtherPluginsComputeThePointsAgain()
    {
        work.Formula("type: sweep, values: { x: [1, 2] }", work.Tally).Run().Expect(0);

        var fewer = Program.StudyProgram.FormulaParts().Build();
        Workspace.Fsi(fewer, TestContext.Current.CancellationToken, "run", work.Case, "--out", work.Out).Expect(0);

        Assert.Equal(4, work.Computations);
    }

    [Fact]
    public void AnUnfinishedStudyOutlivesARunOfAnotherCaseInItsFolder()
    {
        work.Formula("type: sweep, values: { x: [1, 2] }").Run("--shard", "1/2").Expect(0);

        work.Run("--set", "y=5").Expect(0);

        work.Run().Expect(0, "1 of 2 points were stored by an earlier run");
    }

    [Fact]
    public void APointThatWasCutShortIsComputedAgain()
    {
        work.Formula("type: sweep, values: { x: [1, 2, 3] }", $"attachment: note.txt, {work.Tally}").Run().Expect(0);
        var whole = work.Tables();
        var point = Directory.GetFiles(work.Out, "2.json", SearchOption.AllDirectories).Single();
        File.WriteAllBytes(point, File.ReadAllBytes(point)[..100]);
        File.WriteAllText(Path.Combine(Path.GetDirectoryName(point)!, "3", "note.txt"), "");

        work.Run().Expect(0);

        Assert.Equal(5, work.Computations);
        Assert.Equal(whole, work.Tables());
    }

    [Fact]
    public async Task AfterAnInterruptionOnlyWhatIsMissingIsComputed()
    {
        work.Formula(Sweep, $"pause: 10, {work.Tally}");
        using var interruption = new CancellationTokenSource();
        var run = Task.Run(() => Workspace.Fsi(
            interruption.Token, "run", work.Case, "--out", work.Out, "--threads", "1"), TestContext.Current.CancellationToken);
        Workspace.WaitUntil(() => work.Computations >= 3);
        await interruption.CancelAsync();
        (await run).Expect(130, "The same command computes the rest");

        work.Run().Expect(0);

        Assert.InRange(work.Computations, Points, Points + 1);
        Assert.Equal(work.UnbrokenTables(), work.Tables());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void ASweepKilledAtRandomMomentsEndsWithTheTablesOfAnUnbrokenRun(int seed)
    {
        const int Kills = 4;
        work.Formula(Sweep, $"pause: 3, rows: 200, attachment: note.txt, {work.Tally}");
        var random = new Random(seed);
        for (var kill = 1; kill <= Kills; kill++)
        {
            // The last one falls while the tables are being written.
            KillAfter(kill == Kills ? Points : work.Computations + random.Next(1, 15), random.Next(kill == Kills ? 60 : 8));
        }

        work.Run().Expect(0);

        Assert.InRange(work.Computations, Points, Points + 2 * Kills);
        Assert.Equal(work.UnbrokenTables(), work.Tables());
        Assert.Equal(Listing("unbroken"), Listing("out"));
    }

    [Fact]
    public void AKilledSearchShowsItsBestAndResumesToTheSameEnd()
    {
        work.Formula(
            "type: optimize, variables: { x: { from: -4, to: 4 } }, evaluations: 70, "
                + "objective: { type: minimize, table: formula, column: rastrigin }",
            $"pause: 50, {work.Tally}");
        KillAfter(50, 0);

        Workspace.Fsi("merge", work.Out).Expect(0, "The search has not ended");
        work.Run().Expect(0);

        Assert.InRange(work.Computations, 70, 70 + 49);
        Assert.Equal(work.UnbrokenTables(), work.Tables());
    }

    [Fact]
    public void AFullDiskLosesNothing()
    {
        // A small file system in a mount namespace of the test's own.
        const string Script = """
            mount -t tmpfs -o size=400k none "$1" || exit 77
            "$0" run "$2" --out "$1"; echo "first: $?"
            mount -o remount,size=20m "$1" && "$0" run "$2" --out "$1" && cp "$1"/*.csv "$3"
            """;
        Assert.SkipUnless(File.Exists("/usr/bin/unshare")
            && Workspace.Finish(Workspace.Start("unshare", ["-rm", "true"])).Status == 0, "Needs mount namespaces.");
        work.Formula(Sweep, $"rows: 200, {work.Tally}");
        var (disk, copies) = (Directory.CreateDirectory(work.PathOf("disk")).FullName, Directory.CreateDirectory(work.Out).FullName);

        var reply = Workspace.Finish(
            Workspace.Start("unshare", ["-rm", "sh", "-c", Script, Workspace.Executable, disk, work.Case, copies]));

        Assert.SkipWhen(reply.Status == 77, "Needs to mount a tmpfs.");
        reply.Expect(0, "first: 3", "No space left on device", "points were stored by an earlier run");
        Assert.InRange(work.Computations, Points + 1, Points + Environment.ProcessorCount);
        Assert.Equal(work.UnbrokenTables(), work.Tables());
    }

    [Fact]
    public void ASecondRunOnAFolderInUseIsRefused()
    {
        work.Formula("type: sweep, values: { wait: [0, 600000] }", $"pause: $wait, {work.Tally}", "x: 1, y: 2, wait: 0");
        using var first = Workspace.Start(Workspace.Executable, ["run", work.Case, "--out", work.Out]);
        try
        {
            Workspace.WaitUntil(
                () => Workspace.Fsi("status", work.Out).Text.Contains("1 done, 0 failed, 1 waiting", StringComparison.Ordinal));

            work.Run("--set", "y=3").Expect(2, "Another run is using the folder");
            work.Run("--shard", "1/2").Expect(2, "Another run is using the folder");
            Assert.Equal(1, work.Computations);
        }
        finally
        {
            first.Kill();
            first.WaitForExit();
        }
    }

    private IEnumerable<string> Listing(string folder) => Directory.GetFiles(work.PathOf(folder), "*", SearchOption.AllDirectories)
        .Select(path => Path.GetRelativePath(work.PathOf(folder), path)).Order(StringComparer.Ordinal);

    private void KillAfter(int computations, int milliseconds)
    {
        using var process = Workspace.Start(Workspace.Executable, ["run", work.Case, "--out", work.Out, "--threads", "2"]);
        Workspace.WaitUntil(() => work.Computations >= computations || process.HasExited);
        Thread.Sleep(milliseconds);
        process.Kill();
        process.WaitForExit();
    }
}
