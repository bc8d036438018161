namespace FsiFramework.Studies.Tests;

public sealed class ShardTests : IDisposable
{
    private const string Sweep = "type: sweep, values: { x: { from: 0.1, to: 7, count: 7 } }";

    private readonly Workspace work = new();

    public void Dispose() => work.Dispose();

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(9)]
    public void ShardsSideBySideComputeEachPointOnceAndMergeToTheWholeTables(int shards)
    {
        work.Formula(Sweep, work.Tally);
        Parallel.For(1, shards + 1, shard => work.Run("--shard", $"{shard}/{shards}").Expect(0));
        Assert.Equal(7, work.Computations);
        Assert.Empty(work.Tables());

        Workspace.Fsi("merge", work.Out).Expect(0);

        Assert.Equal(work.UnbrokenTables(), work.Tables());
    }

    [Fact]
    public void AMergeNamesTheMissingPointsAndKeepsTheOthers()
    {
        work.Formula(Sweep).Run("--shard", "1/3").Expect(0);

        Workspace.Fsi("status", work.Out).Expect(0, "7 points: 3 done, 0 failed, 4 waiting", "Waiting: 2-3, 5-6");
        Workspace.Fsi("merge", work.Out).Expect(3, "4 of 7 points are missing: 2-3, 5-6.");
        Assert.Equal(3, work.Numbers("formula", "x").Length);
    }

    [Fact]
    public void AMergePairsModesFromDifferentShardsAfterTheCaseIsGone()
    {
        var whole = work.Write(Plates.Square("type: compare, variants: { long: { length: 1.02 m }, wide: { width: 1.02 m } }"))
            .UnbrokenTables();
        work.Run("--shard", "2/2").Expect(0);
        work.Run("--shard", "1/2").Expect(0);
        File.Delete(work.Case);

        Workspace.Fsi("merge", work.Out).Expect(0, "by shape");

        Assert.Equal(whole, work.Tables());
    }

    [Fact]
    public void ShardsOfDifferentCasesAreNeverMixed()
    {
        work.Formula(Sweep).Run("--shard", "1/2").Expect(0);
        work.Run("--shard", "2/2", "--set", "y=100").Expect(0);

        Workspace.Fsi("merge", work.Out).Expect(3, "missing: 1, 3, 5, 7.");

        Assert.All(work.Numbers("formula", "sum"), sum => Assert.True(sum > 100));
    }

    [Fact]
    public void AFreshShardLeavesTheOthersPoints()
    {
        work.Formula(Sweep, work.Tally).Run().Expect(0);

        work.Run("--shard", "2/2", "--fresh").Expect(0);

        Assert.Equal(7 + 3, work.Computations);
        Workspace.Fsi("status", work.Out).Expect(0, "7 done");
    }

    [Fact]
    public void OnlyAListOfPointsCanBeSharded() => work.Formula("").Run("--shard", "1/2").Expect(2, "Run this case whole");

    [Theory]
    [InlineData("status")]
    [InlineData("merge")]
    public void AFolderWithoutAStudyIsRefusedAndLeftAlone(string command)
    {
        Workspace.Fsi(command, work.Out).Expect(2, "There is no folder");
        Workspace.Fsi(command, Directory.CreateDirectory(work.Out).FullName).Expect(2, "No study is stored");

        Assert.Empty(Directory.GetFileSystemEntries(work.Out));
    }
}
