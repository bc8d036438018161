namespace FsiFramework.Standard.Studies;

/// <summary>The values that a study gives to one parameter, and the column that shows them.</summary>
internal sealed record ParameterAxis(Column Column, IReadOnlyList<CaseValue> Values)
{
    /// <summary>Reads a parameter's name and its list or range, each given with the study's key that holds it.</summary>
    public static ParameterAxis Of(StudyContext context, string name, string nameKey, CaseValue values, string valuesKey)
    {
        var own = context.FindParameter(name, nameKey);
        if (values.Items is not [var first, ..] items)
        {
            throw new CaseException($"The values of '{name}' must be a list of at least one, or a range {{ from, to, count }}.", valuesKey);
        }

        return new ParameterAxis(new Column(name, name, first.Unit ?? items[^1].Unit ?? own.Unit) { IsKey = true }, items);
    }

    /// <summary>A value as a table shows it: a number in SI, or else its text.</summary>
    public static Value Cell(CaseValue value) => value.Number is { } number ? (Value)number : value.ToString();
}
