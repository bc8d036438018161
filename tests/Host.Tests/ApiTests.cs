using System.Collections.Concurrent;
using FsiFramework.HybridPlateFlow;
using FsiFramework.Numerics;
using FsiFramework.Standard;

namespace FsiFramework.Host.Tests;

public class ApiTests
{
    private static double FirstFrequency(Case solved) => solved.Solve().Find("modes")!.Numbers("frequency_hz")[0]!.Value;

    [Fact]
    public void WithGivesAnotherCaseAndLeavesTheFirstAsItWas()
    {
        var thin = Stock.Host.Parse(Stock.Plate);
        var (byText, byNumber) = (thin.With("thickness", "4 mm"), thin.With("thickness", 0.004));
        Assert.Equal(2, FirstFrequency(byText) / FirstFrequency(thin), 1e-8);
        Assert.Equal((0.004, "m"), (byNumber.Parameters["thickness"].Number, byNumber.Parameters["thickness"].Unit));
        Assert.Equal(0.002, thin.Parameters["thickness"].Number);
    }

    [Fact]
    public void AnUnknownParameterIsRefused() => Assert.Contains(
        "Did you mean 'thickness'?", Assert.Throws<InvalidCaseException>(() => Stock.Host.Parse(Stock.Plate).With("thicknes", 1)).Message);

    [Fact]
    public void CheckGivesTheSizesAndNoTables()
    {
        var result = Stock.Host.Parse(Stock.Plate).Check();
        Assert.Contains(result.Model, fact => fact is { Name: "Unknowns", Value.Number: > 0 });
        Assert.Empty(result.Tables);
    }

    [Fact]
    public void AStudyReportsItsProgressAndCanBeCancelled()
    {
        var sweep = Stock.Host.Parse(Stock.Plate + "study: { type: sweep, values: { thickness: { from: 1 mm, to: 2 mm, count: 200 } } }");
        using var stop = new CancellationTokenSource();
        var watcher = new Watcher(stop);
        Assert.ThrowsAny<OperationCanceledException>(() => sweep.Run(watcher, stop.Token));
        Assert.Contains(watcher.Reports, report => report.Total == 200);
    }

    [Fact]
    public void AProgramHasOnlyThePartsThatItLists()
    {
        var host = new FsiHostBuilder().AddPlugin<StandardPlugin>().Build();
        Assert.Contains(
            "no type of element 'hybrid-plate'", Assert.Throws<InvalidCaseException>(() => host.Parse(Stock.Plate).Check()).Message);
    }

    [Fact]
    public void ATypeThatIsNoPartIsRefused() => Assert.Throws<ArgumentException>(() => new FsiHostBuilder().Add<HybridPlateFlowPlugin>());

    [Fact]
    public void AnAddedPartYieldsItsNameAndAReplacementTakesIt()
    {
        var text = Stock.Plate.Swap("material: metal", "material: steel");
        var (added, replaced) = (Stock.Builder().Add<SoftSteel>().Build(), Stock.Builder().Replace<SoftSteel>().Build());
        Assert.Contains("both export the material 'steel'", Assert.Single(added.PluginWarnings));
        Assert.Empty(replaced.PluginWarnings);
        Assert.True(FirstFrequency(replaced.Parse(text)) < FirstFrequency(added.Parse(text)) / 2);
        Assert.Equal(FirstFrequency(added.Parse(text)), FirstFrequency(replaced.Parse(text.Swap("steel", "Standard/steel"))), 1e-6);
    }

    [Fact]
    public void TheLinearSolverIsChosenByTheCaseOrReplacedByTheProgram()
    {
        var (added, replaced) = (Stock.Builder().Add<AbsentSolver>().Build(), Stock.Builder().Replace<AbsentSolver>().Build());
        Assert.NotEmpty(added.Parse(Stock.Plate).Solve().Tables);
        Assert.Throws<NumericalException>(() => added.Parse(Stock.Plate + "linear-solver: { type: absent }").Solve());
        Assert.Throws<NumericalException>(() => replaced.Parse(Stock.Plate).Solve());
        Assert.NotEmpty(replaced.Parse(Stock.Plate + "linear-solver: { type: supernodal }").Solve().Tables);
    }

    [Fact]
    public void AWronglyDeclaredSettingNamesItsPlugin()
    {
        var fault =
            Assert.Throws<PluginException>(() => Stock.Builder().Add<Misdeclared>().Build().Parse(Stock.Plate + "outputs: [odd]").Check());
        Assert.Contains("'odd' of the plugin Host.Tests failed: There is no unit 'furlong'", fault.Message);
    }

    [Material("steel", "Far softer than the built-in one.")]
    private sealed record SoftSteel : IsotropicMaterial
    {
        [System.Diagnostics.CodeAnalysis.SetsRequiredMembers]
        public SoftSteel() => (Young, Poisson, Density) = (1e9, 0.3, 7850);
    }

    [LinearSolver("absent", "Shows that it was chosen by failing.")]
    private sealed class AbsentSolver : ISparseSolver
    {
        public IRealFactorization AnalyzeReal(SparseStructure structure) => throw new NumericalException("Absent.");

        public IComplexFactorization AnalyzeComplex(SparseStructure structure) => throw new NumericalException("Absent.");
    }

    [PostProcessor("odd", "Declares a unit that does not exist.")]
    private sealed record Misdeclared : IPostProcessor
    {
        [Setting("A length.", Unit = "furlong")]
        public double Length { get; init; }

        public void Process(PostContext context) => context.Findings.Note($"{Length}");
    }

    private sealed class Watcher(CancellationTokenSource stop) : IProgress<WorkProgress>
    {
        public ConcurrentQueue<WorkProgress> Reports { get; } = new();

        public void Report(WorkProgress value)
        {
            Reports.Enqueue(value);
            stop.Cancel();
        }
    }
}
