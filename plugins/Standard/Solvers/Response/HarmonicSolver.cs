namespace FsiFramework.Standard.Solvers;

/// <summary>How a forced response is computed.</summary>
internal enum ResponseMethod
{
    Auto,
    Direct,
    Reduced,
}

[Solver("harmonic", "The steady response to the excitations at each of a list of frequencies.")]
internal sealed record HarmonicSolver : ISolver
{
    [Setting("The frequencies.", Unit = "Hz", AtLeast = 0)]
    public required ValueRange Frequencies { get; init; }

    [Setting("direct solves the whole model at each frequency; reduced solves it on a basis of modes and checks the error; "
        + "auto takes the quicker. Exact members are always solved directly.")]
    public ResponseMethod Method { get; init; }

    public Regime Regime => Regime.Forced;

    public void Check(Model model) => ResponseTable.RequireExcitation(model);

    public Solution Solve(SolveContext context)
    {
        var frequencies = Frequencies.Values;
        var (series, dryOmega) = SweepReduction.Apply(context, Method, frequencies, frequencies.Count);
        var states = new SweepStates(frequencies, () => new Responder(series, context));
        var (readings, done) = (new Complex[frequencies.Count][], 0);
        Parallelism.For(frequencies.Count, () => new Responder(series, context), (index, responder) =>
        {
            readings[index] = ResponseTable.Read(context.Model, states.Compute(index, responder));
            context.Progress?.Report(new WorkProgress("frequencies", Interlocked.Increment(ref done), frequencies.Count));
        }, context.Cancellation);
        RoundingCheck.Warn(states[frequencies.Index().MinBy(frequency => frequency.Item).Index], context.Findings);
        context.Findings.Add(ResponseTable.Of(context, readings, frequencies));
        return new Solution(states) { HighestDryOmega = dryOmega, Frequencies = frequencies };
    }
}
