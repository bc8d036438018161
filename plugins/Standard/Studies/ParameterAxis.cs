namespace FsiFramework.Standard.Studies;

/// <summary>The values that a study gives to one parameter, and the column that shows them.</summary>
internal sealed record ParameterAxis(Column Column, IReadOnlyList<CaseValue> Values)
{
    /// <param name="name">The parameter.</param>
    /// <param name="own">Its value in the case.</param>
    /// <param name="values">The study's list or range.</param>
    /// <param name="key">The study's key that holds it.</param>
    public static ParameterAxis Of(string name, CaseValue own, CaseValue values, string key) => values.Items is { Count: > 0 } items
        ? new ParameterAxis(new Column(name, name, items.Append(own).Select(item => item.Unit).FirstOrDefault(unit => unit is not null)) { IsKey = true }, items)
        : throw new CaseException($"The values of '{name}' must be a list of at least one, or a range {{ from, to, count }}.", key);

    /// <summary>A value as a table shows it: a number in SI, or else its text.</summary>
    public static Value Cell(CaseValue value) => value.Number is { } number ? (Value)number : value.ToString();
}
