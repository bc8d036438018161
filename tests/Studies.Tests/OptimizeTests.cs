namespace FsiFramework.Studies.Tests;

public sealed class OptimizeTests : IDisposable
{
    private const string Square = "type: optimize, variables: { x: { from: -4, to: 4 }, y: { from: -4, to: 4 } }, ";
    private const string Rastrigin = Square + "objective: { type: minimize, table: formula, column: rastrigin }";

    private readonly Workspace work = new();

    public void Dispose() => work.Dispose();

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void TheGlobalMinimumIsFoundAmongManyLocalOnes(int seed)
    {
        work.Formula($"{Rastrigin}, seed: {seed}, evaluations: 2500").Run().Expect(0);

        Assert.Equal(1, work.Number("optimum", "value", "x"), 1e-4);
        Assert.Equal(-2, work.Number("optimum", "value", "y"), 1e-4);
        var history = work.Numbers("history", "best");
        Assert.Equal(history.OrderDescending(), history);
        Assert.Equal(history[^1], work.Number("formula", "rastrigin"));
    }

    [Fact]
    public void TheBestDesignKeepsItsLimits()
    {
        work.Formula(Square + "objective: { type: maximize, table: formula, column: product, where: { row: 1 }, "
            + "limits: [{ table: formula, column: sum, min: 0 m, max: 3000 mm }] }").Run().Expect(0);

        Assert.InRange(work.Number("formula", "sum"), 2.999, 3);
        Assert.Equal(2.25, work.Number("formula", "product"), 1e-3);
    }

    [Fact]
    public void WhereNoDesignKeepsTheLimitsTheNearestIsGivenWithAWarning()
    {
        work.Formula(
            Square + "objective: { type: minimize, table: formula, column: product, limits: [{ table: formula, column: sum, min: 9 }] }")
            .Run().Expect(0, "No design keeps the objective's limits", "on a bound of: x, y");

        Assert.Equal(8, work.Number("formula", "sum"), 1e-2);
    }

    [Fact]
    public void DesignsThatFailAreRankedLast()
    {
        work.Formula("type: optimize, variables: { x: { from: 0, to: 10 } }, objective: { type: maximize, table: formula, column: sum }",
            "fails-above: 2")
            .Run().Expect(0, "failed and were ranked last");

        Assert.InRange(work.Number("optimum", "value"), 1.99, 2);
    }

    [Fact]
    public void AColumnThatAFluidLoadAddsCanBeSought()
    {
        work.Write(Plates.Square("type: optimize, variables: { length: { from: 0.5 m, to: 2 m } }, evaluations: 40, "
            + "objective: { type: maximize, table: modes, column: dimensionless_frequency, where: { mode: 1 } }") + Plates.Water).Run()
            .Expect(0);

        Assert.Equal(work.Numbers("history", "best")[^1], work.Numbers("modes", "dimensionless_frequency")[0]);
    }

    [Fact]
    public void ASearchInWhichAllDesignsFailGivesTheCause() => work.Formula(Rastrigin, "fails-above: -9").Run().Expect(3, "is too large");

    [Fact]
    public void ASmoothSearchOfWholeNumbersEndsLongBeforeItsBudget()
    {
        work.Formula("type: optimize, variables: { n: { from: 3, to: 9, integer: true } }, evaluations: 5000, "
            + "objective: { type: minimize, table: formula, column: row }", "rows: $n", "x: 1, y: 2, n: 5").Run().Expect(0, "converged");

        Assert.InRange(work.Numbers("history", "evaluations")[^1], 1, 500);
        Assert.Equal(3, work.Number("optimum", "value"));
    }

    [Fact]
    public void TheSearchIsTheSameWithAnyNumberOfThreads()
    {
        work.Formula(Rastrigin + ", evaluations: 400").Run("--threads", "1").Expect(0);
        Workspace.Fsi("run", work.Case, "--out", work.PathOf("many"), "--threads", "5").Expect(0);

        Assert.Equal(work.Tables(), work.Tables("many"));
    }

    [Fact]
    public void TheBestCaseRunsAsItStandsAfterItsInputsAreGone()
    {
        File.WriteAllText(work.PathOf("offset.txt"), "0.5");
        work.Formula(Rastrigin + ", evaluations: 100", "offset: offset.txt").Run().Expect(0);
        File.Delete(work.PathOf("offset.txt"));
        var (best, expected) = (Path.Combine(work.Out, "best.yaml"), work.Tables()["formula.csv"]);

        Workspace.Fsi("run", best, "--out", work.Out).Expect(0);

        Assert.Equal(expected, Assert.Single(work.Tables()).Value);
        Workspace.Fsi("check", best).Expect(0);
    }

    [Fact]
    public async Task AnInterruptedSearchKeepsItsBestAndResumesToTheSameEnd()
    {
        work.Formula(Rastrigin + ", evaluations: 200", $"pause: 2, {work.Tally}");
        using var interruption = new CancellationTokenSource();
        var run =
            Task.Run(() => Workspace.Fsi(interruption.Token, "run", work.Case, "--out", work.Out), TestContext.Current.CancellationToken);
        Workspace.WaitUntil(() => work.Computations >= 10);
        await interruption.CancelAsync();

        (await run).Expect(130, "The search has not ended");
        Assert.True(File.Exists(Path.Combine(work.Out, "best.yaml")));
        Workspace.Fsi("status", work.Out).Expect(0, "of 200 designs done");

        // Each of the two runs also solves its best design in full.
        work.Run().Expect(0);
        Assert.InRange(work.Computations, 202, 202 + Environment.ProcessorCount);
        Assert.Equal(work.UnbrokenTables(), work.Tables());
    }

    [Theory]
    [InlineData("x: { from: 2, to: 1 }", "column: sum", "must be greater than")]
    [InlineData("x: { from: 1 m, to: 2 s }", "column: sum", "'from' is in m")]
    [InlineData("x: { from: 1 m, to: 2 m }", "column: sum", "case.yaml:9:")]
    [InlineData("z: { from: 1, to: 2 }", "column: sum", "There is no parameter 'z'")]
    [InlineData("x: { from: 1, to: 2 }", "column: summ", "Did you mean 'sum'?")]
    [InlineData("x: { from: 1, to: 2 }", "column: sum, limits: [{ table: formula, column: sum }]", "A limit needs")]
    [InlineData("x: { from: 1, to: 2 }", "column: sum, limits: [{ table: formula, column: sum, max: 3 Hz }]", "'sum' is in m")]
    public void AMistakeIsNoFailedDesign(string variable, string objective, string message) =>
        work.Formula($"type: optimize, variables: {{ {variable} }}, objective: {{ type: maximize, table: formula, {objective} }}").Run()
            .Expect(2, message);
}
