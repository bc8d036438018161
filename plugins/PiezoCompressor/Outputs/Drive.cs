using FsiFramework.PiezoCompressor.Loads;

namespace FsiFramework.PiezoCompressor.Outputs;

[PostProcessor("drive", "The current and the electrical power that the one voltage excitation draws.")]
internal sealed record Drive : IPostProcessor
{
    public static readonly Column ApparentPower = new("apparent_power_va", "Apparent power", "VA");

    public void Check(Model model, ISolver solver)
    {
        Voltage.Of(model, "drive");
        if (solver.Regime == Regime.Free)
        {
            throw new CaseException(
                "'drive' needs a forced response, as from 'harmonic' or 'resonances'. A mode has no amplitude.", "type");
        }
    }

    public void Process(PostContext context)
    {
        var voltage = Voltage.Of(context.Model, "drive");
        var currentIn = voltage.Current(context.Model.Structure);
        var rows = from state in context.Solution.States
                   let current = currentIn(state)
                   select new Value[] { state.Frequency, current.Magnitude, Math.Abs(voltage.Amplitude) * current.Magnitude, voltage.Amplitude * current.Real / 2 };
        context.Findings.Add(new Table(
            "drive", [Column.Frequency, new("current_a", "Current", "A"), ApparentPower, new("real_power_w", "Real power", "W")], [.. rows])
        {
            IsHeadline = context.Solver is IFindsPeaks,
        });
    }
}
