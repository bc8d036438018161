namespace FsiFramework.Abstractions;

/// <summary>Numbers given as a list, as <c>{ from, to, count, spacing }</c>, or as a column of a CSV file. Never empty.</summary>
/// <param name="Values">The numbers in SI, in the order given.</param>
public sealed record ValueRange(IReadOnlyList<double> Values);

/// <summary>A file that the case names. The host has checked that it exists, and tracks it for stored and submitted studies.</summary>
/// <param name="Name">The path as the case writes it, for messages.</param>
/// <param name="FullPath">Where to read it.</param>
public sealed record InputFile(string Name, string FullPath);

/// <summary>A piece of a case that a part passes on without knowing its type, such as a study's value for a parameter.</summary>
public abstract class CaseValue
{
    /// <summary>The value in SI if this is one number, with or without a unit.</summary>
    public abstract double? Number { get; }

    /// <summary>The SI unit of <see cref="Number"/>; null for a bare number.</summary>
    public abstract string? Unit { get; }

    /// <summary>The items of a list, or the numbers of a range; null for anything else.</summary>
    public abstract IReadOnlyList<CaseValue>? Items { get; }

    /// <summary>Another number, given in SI, with the unit and the place in the case of this one.</summary>
    public abstract CaseValue WithNumber(double number);

    /// <summary>The value as a case file would write it, on one line.</summary>
    public abstract override string ToString();
}
