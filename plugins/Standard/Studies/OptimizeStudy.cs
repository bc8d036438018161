using System.Diagnostics;

namespace FsiFramework.Standard.Studies;

[Study("optimize", "Searches some parameters, within bounds, for the design that an objective ranks best, and writes it to best.yaml.")]
internal sealed record OptimizeStudy : ISearchStudy
{
    private const double NearBound = 1e-3;

    private static readonly TimeSpan SaveInterval = TimeSpan.FromSeconds(1);

    [Setting("The parameters to vary, each with its bounds.", MinItems = 1, MaxItems = 200)]
    public required IReadOnlyDictionary<string, DesignVariable> Variables { get; init; }

    [Setting("What makes a design good: maximize, minimize, or a plugin's objective.")]
    public required IObjective Objective { get; init; }

    [Setting("Starts the random choices. One seed gives one search, with any number of threads.")]
    public int Seed { get; init; } = 1;

    [Setting("The most designs to try. Default: 300 times the square of the number of variables, up to 100000.", AtLeast = 4)]
    public int? Evaluations { get; init; }

    [Setting("The designs of the first generation; later ones are smaller. Default: 12 for each variable, or fewer on a small budget.",
        AtLeast = Evolution.FewestMembers, AtMost = 10_000)]
    public int? Population { get; init; }

    [Setting("The search ends early once the scores of a whole generation agree within this fraction.", AtLeast = 0, Below = 1)]
    public double Tolerance { get; init; } = 1e-6;

    private int Budget => Evaluations ?? Math.Min(100_000, 300 * Variables.Count * Variables.Count);

    public void Check(StudyContext context)
    {
        foreach (var (name, variable) in Variables)
        {
            variable.CheckAgainst(context.FindParameter(name, $"variables.{name}"), name);
        }

        var (model, solver) = context.Build(new Dictionary<string, CaseValue>());
        BlamingObjective(() => Objective.Check(model, solver));
    }

    public Result Search(SearchContext context)
    {
        var members = Population ?? Math.Clamp(Budget / 10, Evolution.FewestMembers, 12 * Variables.Count);
        var settings = new EvolutionSettings(Seed, Math.Min(members, Budget), Budget, Tolerance, Objective.IsMaximized)
        {
            Start = [.. Variables.Select(variable => variable.Value.FractionOf(context.Parameters[variable.Key]))],
        };
        var evolution = new Evolution(settings, EvolutionState.Parse(context.Checkpoint));
        var result = new Result();
        BlamingObjective(() =>
        {
            Evolve(evolution, context);
            result = Describe(evolution, context);
        });
        return result;
    }

    private static void BlamingObjective(Action step)
    {
        try
        {
            step();
        }
        catch (CaseException mistake)
        {
            throw new CaseException(mistake.Message, mistake.Key is null ? "objective" : $"objective.{mistake.Key}");
        }
    }

    private Dictionary<string, CaseValue> Design(double[] fractions) =>
        Variables.Zip(fractions).ToDictionary(variable => variable.First.Key, variable => variable.First.Value.At(variable.Second));

    private void Evolve(Evolution evolution, SearchContext context)
    {
        var (gate, sinceSaved) = (new Lock(), Stopwatch.StartNew());
        void Save(int total) => context.Save(evolution.State.ToJson(), new WorkProgress("designs", evolution.State.Evaluations, total));
        try
        {
            while (!evolution.IsFinished)
            {
                var designs = evolution.Propose();
                Parallelism.For(designs.Count, index =>
                {
                    var trial = context.Try(Design(designs[index].Position), Objective);
                    lock (gate)
                    {
                        evolution.Record(designs[index], trial);
                        if (sinceSaved.Elapsed >= SaveInterval)
                        {
                            Save(Budget);
                            sinceSaved.Restart();
                        }
                    }
                }, context.Cancellation);
                evolution.Advance();
            }

            Save(evolution.State.Evaluations);
        }
        catch (OperationCanceledException) when (context.Cancellation.IsCancellationRequested && evolution.Best is not null)
        {
            Save(Budget);
        }
    }

    private Result Describe(Evolution evolution, SearchContext context)
    {
        var state = evolution.State;
        if (evolution.Best is not { Score: { } score } best)
        {
            // Solved once more, so that a mistake in the case is reported as one, with its place.
            context.Run(Design(state.Members[0].Position), Objective);
            throw new NumericalException($"All {state.Evaluations} designs failed. The first: {state.FirstFailure}");
        }

        var design = Design(best.Position);
        var search = new Result
        {
            Tables = [Optimum(design), History(evolution)],
            Attachments = context.Export("best.yaml", design),
            Warnings = [.. Warnings(evolution, score)],
            Notes = [.. Notes(evolution, best)],
            Evidence = [new("Best score", score.Value), new("Designs tried", state.Evaluations), new("Failed designs", state.Failures)],
        };
        return search.Then(context.Run(design, Objective));
    }

    private Table Optimum(Dictionary<string, CaseValue> design) => new(
        "optimum",
        [new("parameter", "Parameter") { IsKey = true }, new("value", "Value"), new("unit", "Unit"), new("from", "From"), new("to", "To")],
        [.. design.Select(best => OptimumRow(best.Key, best.Value, Variables[best.Key]))])
    {
        IsHeadline = true,
    };

    private static Table History(Evolution evolution) => new(
        "history",
        [new Column("evaluations", "Designs tried") { IsKey = true }, new("best", "Best score"),
            new("violation", "Violation of the limits")],
        [.. evolution.History.Select(HistoryRow)])
    {
        Charts = [new Chart("Best score so far", "evaluations", ["best"])],
    };

    private static Value[] OptimumRow(string name, CaseValue best, DesignVariable bounds) =>
        [name, best.Number, best.Unit, bounds.From.Number, bounds.To.Number];

    private static Value[] HistoryRow(Milestone step) =>
        [step.Evaluations, step.Best.Violation > 0 ? default(double?) : step.Best.Value, step.Best.Violation];

    private IEnumerable<string> Warnings(Evolution evolution, Score best)
    {
        if (!evolution.IsFinished)
        {
            yield return $"The search has not ended: this is the best of {evolution.State.Evaluations} of up to {Budget} designs. "
                + "Run the case again to go on.";
        }

        if (best.Violation > 0)
        {
            yield return $"No design keeps the objective's limits. The one given breaks them least, by {best.Violation:G3}. "
                + "Widen the bounds or the limits.";
        }
    }

    private IEnumerable<string> Notes(Evolution evolution, Member best)
    {
        var state = evolution.State;
        if (evolution.IsFinished)
        {
            yield return evolution.HasConverged
                ? $"The search converged after {state.Evaluations} designs."
                : $"The search used all its {Budget} designs. More 'evaluations', or another 'seed', may find a better one.";
        }

        if (state.Failures > 0)
        {
            yield return $"{state.Failures} designs failed and were ranked last. The first: {state.FirstFailure}";
        }

        if (Variables.Keys.Where((_, index) => best.Position[index] is < NearBound or > 1 - NearBound).ToList() is [_, ..] bounded)
        {
            yield return $"The best design lies on a bound of: {string.Join(", ", bounded)}.";
        }
    }
}
