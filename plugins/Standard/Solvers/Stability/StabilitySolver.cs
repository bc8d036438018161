namespace FsiFramework.Standard.Solvers;

[Solver("stability",
    "The frequency and growth rate of each mode against the speed of the flow, with the speeds of divergence and flutter.")]
internal sealed record StabilitySolver : ISolver
{
    private static readonly Column Velocity = new("velocity_m_s", "Flow velocity", "m/s");
    private static readonly Column Frequency = Column.Frequency with { IsKey = false };

    [Setting("How many modes to list at each velocity.", AtLeast = 1, AtMost = 200)]
    public required int Count { get; init; }

    [Setting("The flow velocities, which replace the velocity of every load.", Unit = "m/s", AtLeast = 0)]
    public required ValueRange Velocities { get; init; }

    public Regime Regime => Regime.Free;

    public bool ChoosesFlowSpeed => true;

    /// <summary>Convection couples distant modes: 40 give the roots within 6e-4, whereas 10 can be 9 % out.</summary>
    public static int BasisSizeFor(int count) => 40 + 5 * count;

    public void Check(Model model)
    {
        var terms = model.Series.SelectMany(series => series[series.First].Terms).ToList();
        if (terms.Find(term => term is not MatrixTerm { Law.Variation: null }) is { } varying)
        {
            throw new CaseException($"'stability' needs matrices that do not vary with frequency, and those of '{varying.Owner}' do: "
                + "exact members and viscous loads have none.", "type");
        }

        if (!terms.Any(term => term is MatrixTerm { Law.FlowOrder: > 0 }))
        {
            throw new CaseException("'stability' needs a fluid load that can flow, and this case has none.", "type");
        }
    }

    public Solution Solve(SolveContext context)
    {
        var system = context.Model.FiniteElementSystem!;
        var reduced = system.Size > 0
            ? Reduce(new ModalProblem(system, context))
            : throw new CaseException("The supports hold every freedom. Use a finer mesh.");
        if (reduced.ModeOmegas[0] == 0)
        {
            throw new CaseException(
                "The structure can move as a rigid body, so it has no stability to lose. Add supports, in its plane too.");
        }

        var flow = new FlowProblem(reduced, Math.Min(Count, reduced.Size));
        var (speeds, done) = (Velocities.Values.Distinct().Order().ToList(), 0);
        var roots = new List<Root>[speeds.Count];
        Parallelism.For(speeds.Count, index =>
        {
            roots[index] = flow.RootsAt(speeds[index]);
            context.Progress?.Report(new WorkProgress("velocities", Interlocked.Increment(ref done), speeds.Count));
        }, context.Cancellation);

        context.Findings.Add(CriticalTable(flow.CriticalPoints(speeds, roots, context.Findings)));
        context.Findings.Add(LocusTable(speeds, roots, flow.Count));
        context.Findings.Attest("Shapes in the basis", reduced.Size);
        var atRest = Enumerable.Range(0, flow.Count)
            .Select(mode => new State(new Condition(reduced.ModeOmegas[mode]), [(system, Vectors.From(reduced.Basis!.Column(mode)))]));
        return new Solution([.. atRest]) { HighestDryOmega = reduced.ModeOmegas[flow.Count - 1] };
    }

    private static Table CriticalTable(IEnumerable<CriticalPoint> points) => new(
        "critical",
        [new("order", "Order") { IsKey = true }, new("kind", "Kind"), Velocity, Frequency],
        [.. points.Select((point, index) => new Value[] { index + 1, point.Kind, point.Speed, point.Omega / (2 * Math.PI) })])
    {
        IsHeadline = true,
    };

    private static Table LocusTable(List<double> speeds, List<Root>[] roots, int count) => new(
        "locus",
        [Velocity with { IsKey = true }, new("mode", "Mode") { IsKey = true }, Frequency, new("growth_rate_1_s", "Growth rate", "1/s")],
        [
            .. speeds.SelectMany((speed, step) => roots[step].Take(count)
                .Select((root, mode) => new Value[] { speed, mode + 1, root.Omega.Real / (2 * Math.PI), root.Growth })),
        ])
    {
        IsHeadline = true,
        Charts =
        [
            new Chart("Frequency against flow velocity", Velocity.Name, [Frequency.Name]) { MarksFrom = "critical" },
            new Chart("Growth rate against flow velocity", Velocity.Name, ["growth_rate_1_s"]) { MarksFrom = "critical" },
        ],
    };

    /// <summary>Modes that the flow does not touch, such as those in a plate's plane, do not count towards the basis.</summary>
    private ReducedSystem Reduce(ModalProblem problem)
    {
        var reduced = problem.Reduce(BasisSizeFor(Count));
        var addedMass = problem.System.Sum(law => law.Role == TermRole.AddedMass).Project(reduced.Basis!);
        var touched = Enumerable.Range(0, reduced.Size).Count(mode => addedMass[mode, mode] > 1e-10);
        return touched == reduced.Size ? reduced : problem.Reduce(reduced.Size * reduced.Size / Math.Max(touched, reduced.Size / 3 + 1));
    }
}
