namespace FsiFramework.MicroPlateStokes.Outputs;

[PostProcessor("q-fit", "The frequency and Q of an oscillator fitted to each peak of a probe's complex response. "
    + "Neighbouring modes bias it; a modes analysis has no such bias.")]
internal sealed record QFit : IPostProcessor
{
    private const int FewestSamples = 5;

    [Setting("The probe whose response is fitted.")]
    public required string Probe { get; init; }

    public void Check(Model model, ISolver solver)
    {
        model.FindProbe(Probe);
        if (solver.Regime != Regime.Forced || solver is IFindsPeaks)
        {
            throw new CaseException("'q-fit' needs a 'harmonic' analysis.", "type");
        }
    }

    public void Process(PostContext context)
    {
        var probe = context.Model.FindProbe(Probe);
        var samples = context.Solution.States.Select(state => (state.Frequency, Value: probe.Read(state)))
            .DistinctBy(sample => sample.Frequency).OrderBy(sample => sample.Frequency).ToArray();
        var (heights, rows) = (Array.ConvertAll(samples, sample => sample.Value.Magnitude), new List<Value[]>());
        for (var top = 1; top < heights.Length - 1; top++)
        {
            if (heights[top] <= heights[top - 1] || heights[top] < heights[top + 1])
            {
                continue;
            }

            var window = samples[Flank(heights, top, -1)..(Flank(heights, top, 1) + 1)];
            if (window.Length >= FewestSamples && OscillatorFit.Of(window, samples[top].Frequency) is var (frequency, quality))
            {
                rows.Add([rows.Count + 1, frequency, quality]);
                continue;
            }

            context.Findings.Warn($"The peak near {samples[top].Frequency:G5} Hz is skipped: " + (window.Length < FewestSamples
                ? $"it has {window.Length} samples above half its height, and a fit needs {FewestSamples}. Use more frequencies."
                : "no oscillator fits it."));
        }

        Column[] columns = [new("peak", "Peak") { IsKey = true }, Column.Frequency with { IsKey = false }, new("q_factor", "Q-factor")];
        context.Findings.Add(new Table("q-fit", columns, rows)
        {
            IsHeadline = true,
            Charts = [new Chart("Fitted Q-factor", Column.Frequency.Name, ["q_factor"]) { IsScatter = true }],
        });
    }

    /// <summary>The last sample on one side of a peak that is still falling and at least half as high.</summary>
    private static int Flank(double[] heights, int top, int direction)
    {
        var end = top;
        while ((uint)(end + direction) < heights.Length && heights[end + direction] <= heights[end]
            && heights[end + direction] >= heights[top] / 2)
        {
            end += direction;
        }

        return end;
    }
}
