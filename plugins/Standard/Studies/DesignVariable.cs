namespace FsiFramework.Standard.Studies;

/// <summary>
/// The bounds of a parameter. The search sees only the fraction of the way between them, so all variables are alike in scale.
/// </summary>
internal sealed record DesignVariable : IChecksSettings
{
    [Setting("The least value.")]
    public required CaseValue From { get; init; }

    [Setting("The greatest value.")]
    public required CaseValue To { get; init; }

    [Setting("True to try whole numbers only.")]
    public bool Integer { get; init; }

    private double Low => From.Number!.Value;

    private double High => To.Number!.Value;

    public void CheckSettings()
    {
        foreach (var (key, bound) in new[] { ("from", From), ("to", To) })
        {
            if (bound.Number is not { } number || (Integer && !double.IsInteger(number)))
            {
                throw new CaseException($"'{key}' must be one {(Integer ? "whole number" : "number")}, not {bound}.", key);
            }
        }

        if (Differ(From, To))
        {
            throw new CaseException($"'from' is in {From.Unit} and 'to' in {To.Unit}.", "to");
        }

        if (High <= Low)
        {
            throw new CaseException($"'to' ({To}) must be greater than 'from' ({From}).", "to");
        }
    }

    /// <exception cref="CaseException">The parameter is no number, or is of another dimension than the bounds.</exception>
    public void CheckAgainst(CaseValue parameter, string name)
    {
        if (parameter.Number is null || Differ(parameter, From) || Differ(parameter, To))
        {
            throw new CaseException($"The parameter '{name}' is {parameter}, which cannot vary from {From} to {To}.", $"variables.{name}");
        }
    }

    public CaseValue At(double fraction) => (From.Unit is null ? To : From).WithNumber(
        Math.Min(High, Integer ? Math.Floor(Low + fraction * (High - Low + 1)) : Low + fraction * (High - Low)));

    /// <summary>The fraction that gives a value, or the nearest bound.</summary>
    public double FractionOf(CaseValue value) =>
        Math.Clamp(Integer ? (value.Number!.Value - Low + 0.5) / (High - Low + 1) : (value.Number!.Value - Low) / (High - Low), 0, 1);

    private static bool Differ(CaseValue first, CaseValue second) =>
        first.Unit is not null && second.Unit is not null && first.Unit != second.Unit;
}
