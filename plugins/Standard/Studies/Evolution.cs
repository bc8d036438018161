namespace FsiFramework.Standard.Studies;

/// <param name="Seed">Starts the random choices.</param>
/// <param name="Members">The size of the first generation.</param>
/// <param name="Budget">The most designs to try.</param>
/// <param name="Tolerance">The relative spread of scores at which the search ends.</param>
/// <param name="IsMaximized">True if a greater score is better.</param>
internal sealed record EvolutionSettings(int Seed, int Members, int Budget, double Tolerance, bool IsMaximized)
{
    /// <summary>A design of the first generation.</summary>
    public required double[] Start { get; init; }
}

/// <summary>A design to try in place of a member.</summary>
internal sealed record Proposal(int Parent, double[] Position, Rates Rates);

/// <summary>Differential evolution in the unit cube, with rates that adapt and a population that shrinks as the budget is spent.</summary>
/// <remarks>
/// After L-SHADE (Tanabe and Fukunaga, 2014). Limits are handled by ranking alone (Deb, 2000): valid designs by score, then invalid
/// ones by their violation, then those that failed. Each generation draws from a generator of its own before any design is tried,
/// so neither the number of threads nor an interruption changes the search.
/// </remarks>
internal sealed class Evolution(EvolutionSettings settings, EvolutionState state)
{
    public const int FewestMembers = 4;

    private const int MemoryLength = 6;
    private const int MostBarrenGenerations = 5;
    private const double EliteShare = 0.2;
    private const double RateScatter = 0.1;

    private static readonly Rates FirstRates = new(0.5, 0.8);

    public EvolutionState State => state;

    /// <summary>The best design so far, or null if all have failed.</summary>
    public Member? Best => state.Members.Take(1).Concat(state.Tried.Values.Select(child => child.Member))
        .Where(member => member.Score is not null).MinBy(Rank);

    /// <summary>Each improvement of the best score, and the present state.</summary>
    public IEnumerable<Milestone> History => Best?.Score is { } best && state.History.LastOrDefault()?.Evaluations != state.Evaluations
        ? state.History.Append(new Milestone(state.Evaluations, best))
        : state.History;

    public bool HasConverged =>
        state.Generation > MostBarrenGenerations && state.Members[0].Score is { } best && state.Members[^1].Score is { } worst
        && Agree(best.Violation, worst.Violation) && (best.Violation > 0 ? Spread < settings.Tolerance : Agree(best.Value, worst.Value));

    public bool IsFinished => state.Tried.Count == 0
        && (state.Evaluations >= settings.Budget || HasConverged || (state.Generation >= MostBarrenGenerations && Best is null));

    private int Dimension => settings.Start.Length;

    private double Spread => Enumerable.Range(0, Dimension)
        .Max(axis => state.Members.Max(member => member.Position[axis]) - state.Members.Min(member => member.Position[axis]));

    /// <summary>The designs of the present generation that have not been tried.</summary>
    public IReadOnlyList<Proposal> Propose()
    {
        var random = Generator(0);
        var count = Math.Min(
            state.Generation == 0 ? settings.Members : state.Members.Count, settings.Budget - state.Evaluations + state.Tried.Count);
        var all = state.Members is [] or [{ Score: null }, ..]
            ? Scatter(count, random)
            : [.. Enumerable.Range(0, count).Select(parent => Breed(parent, random))];
        return [.. all.Where(proposal => !state.Tried.ContainsKey(proposal.Parent))];
    }

    public void Record(Proposal proposal, Trial trial)
    {
        state.Tried.Add(proposal.Parent, new Offspring(new Member(proposal.Position, trial.Score), proposal.Rates, trial.Failure));
        state.Evaluations++;
    }

    /// <summary>Ends a generation, once all its designs are recorded.</summary>
    public void Advance()
    {
        var failures = state.Tried.Values.Where(child => child.Member.Score is null).ToList();
        state.Failures += failures.Count;
        state.FirstFailure ??= failures.FirstOrDefault()?.Failure;
        Learn(Select());
        state.Tried.Clear();
        Shrink();
        if (state.Members[0].Score is { } best && best != state.History.LastOrDefault()?.Best)
        {
            state.History.Add(new Milestone(state.Evaluations, best));
        }

        state.Generation++;
    }

    private (double Violation, double Cost) Rank(Member member) =>
        member.Score is { } score
            ? (Math.Max(0, score.Violation), settings.IsMaximized ? -score.Value : score.Value)
            : (double.PositiveInfinity, 0);

    private bool Agree(double first, double second) => Math.Abs(first - second) <= settings.Tolerance * Math.Abs(first);

    // The finaliser of SplitMix64, since generators from neighbouring seeds are correlated.
    private Random Generator(int purpose)
    {
        var mixed = ((ulong)(uint)settings.Seed << 32) + (ulong)(2 * state.Generation + purpose) + 0x9E3779B97F4A7C15;
        mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9;
        mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
        return new Random((int)(mixed >> 33));
    }

    // A Latin hypercube: along each axis, one design in each of equally many slices.
    private Proposal[] Scatter(int count, Random random)
    {
        var axes = Enumerable.Range(0, Dimension).Select(_ =>
        {
            double[] places = [.. Enumerable.Range(0, count).Select(slice => (slice + random.NextDouble()) / count)];
            return places.OrderBy(_ => random.Next()).ToArray();
        }).ToList();
        return
        [
            .. Enumerable.Range(0, count).Select(index => new Proposal(
                index, index == 0 && state.Generation == 0 ? settings.Start : [.. axes.Select(axis => axis[index])], FirstRates)),
        ];
    }

    // A step towards one of the best members, plus the difference of two others.
    private Proposal Breed(int parent, Random random)
    {
        var (members, rates) = (state.Members, DrawRates(random));
        var own = members[parent].Position;
        var elite = members[random.Next(Math.Max(2, (int)Math.Round(EliteShare * members.Count)))].Position;
        var first = DrawOther(random, members.Count, parent, parent);
        var second = DrawOther(random, members.Count + state.Archive.Count, parent, first);
        var ahead = members[first].Position;
        var behind = second < members.Count ? members[second].Position : state.Archive[second - members.Count];
        var (position, certain) = ((double[])own.Clone(), random.Next(Dimension));
        for (var axis = 0; axis < Dimension; axis++)
        {
            if (random.NextDouble() < rates.Crossover || axis == certain)
            {
                var moved = own[axis] + rates.Step * (elite[axis] - own[axis] + ahead[axis] - behind[axis]);
                position[axis] = moved is < 0 or > 1 ? (own[axis] + Math.Clamp(moved, 0, 1)) / 2 : moved;
            }
        }

        return new Proposal(parent, position, rates);
    }

    private static int DrawOther(Random random, int count, int first, int second)
    {
        int drawn;
        do
        {
            drawn = random.Next(count);
        }
        while (drawn == first || drawn == second);
        return drawn;
    }

    // A Cauchy draw for the step and a normal one for the crossover, about rates that succeeded lately.
    private Rates DrawRates(Random random)
    {
        var centre = state.Memory.ElementAtOrDefault(random.Next(MemoryLength)) ?? FirstRates;
        double step;
        do
        {
            step = centre.Step + RateScatter * double.TanPi(random.NextDouble() - 0.5);
        }
        while (step <= 0);
        var normal = Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * double.CosPi(2 * random.NextDouble());
        return new Rates(Math.Min(1, step), Math.Clamp(centre.Crossover + RateScatter * normal, 0, 1));
    }

    // Each design replaces its parent unless it is worse. Gives the rates of those that are better.
    private List<Rates> Select()
    {
        var successes = new List<Rates>();
        foreach (var (parent, child) in state.Tried)
        {
            if (state.Generation == 0)
            {
                state.Members.Add(child.Member);
            }
            else if (Rank(child.Member).CompareTo(Rank(state.Members[parent])) is <= 0 and var order)
            {
                if (order < 0)
                {
                    successes.Add(child.Rates);
                    state.Archive.Add(state.Members[parent].Position);
                }

                state.Members[parent] = child.Member;
            }
        }

        return successes;
    }

    // Lehmer's mean leans to the larger rates, against the pull of short steps, which succeed often and gain little.
    private void Learn(List<Rates> successes)
    {
        double Mean(Func<Rates, double> rate) =>
            successes.Sum(rate) is > 0 and var sum ? successes.Sum(rates => rate(rates) * rate(rates)) / sum : 0;
        if (successes.Count > 0)
        {
            state.Memory = [.. state.Memory.TakeLast(MemoryLength - 1),
                new Rates(Mean(rates => rates.Step), Mean(rates => rates.Crossover))];
        }
    }

    private void Shrink()
    {
        var size = (int)Math.Round(double.Lerp(settings.Members, FewestMembers, (double)state.Evaluations / settings.Budget));
        var random = Generator(1);
        state.Members = [.. state.Members.OrderBy(Rank).Take(size)];
        state.Archive = [.. state.Archive.OrderBy(_ => random.Next()).Take(size)];
    }
}
