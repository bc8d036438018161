namespace FsiFramework.Reporting.Charts;

/// <summary>The range, the ticks and the title of an axis.</summary>
/// <param name="Title">Its name and unit.</param>
/// <param name="Low">The value at its start, in SI.</param>
/// <param name="High">The value at its end.</param>
/// <param name="Ticks">The ticks, in SI; a minor one has an empty label.</param>
internal sealed record Scale(string Title, double Low, double High, IReadOnlyList<(double Value, string Label)> Ticks)
{
    private const double LeastLogarithmicRatio = 8;
    private const double MostDecades = 14;
    private const double Rounding = 1e-9;

    public bool IsLogarithmic { get; private init; }

    /// <summary>Fits an axis to some values.</summary>
    /// <param name="measure">What it measures.</param>
    /// <param name="values">The values; at least one.</param>
    /// <param name="margin">The room beyond them at each end, as a share of their range.</param>
    /// <param name="ticks">About how many labels fit.</param>
    public static Scale Fit(Measure measure, IReadOnlyList<double> values, double margin, int ticks)
    {
        if (measure.Categories is { } names)
        {
            return new Scale(measure.Label, -0.5, names.Count - 0.5, [.. names.Select((name, place) => ((double)place, name))]);
        }

        var (low, high) = (values.Min(), values.Max());
        var leastPositive = values.Where(value => value > 0).DefaultIfEmpty(high).Min();
        return measure.IsLogarithmic && high > 0 && low >= -Rounding * high && high >= LeastLogarithmicRatio * leastPositive
            ? Logarithmic(measure, Math.Max(Math.Log10(leastPositive), Math.Log10(high) - MostDecades), Math.Log10(high), margin, ticks)
            : Linear(measure, low, high, margin, ticks, values.All(double.IsInteger) && measure.Unit is null);
    }

    /// <summary>Where a value lies, from 0 at the start to 1 at the end; outside that range or NaN if it cannot be shown.</summary>
    public double Fraction(double value) => IsLogarithmic ? Math.Log(value / Low) / Math.Log(High / Low) : (value - Low) / (High - Low);

    public bool Shows(double value) => Fraction(value) is >= -Rounding and <= 1 + Rounding;

    private static Scale Linear(Measure measure, double low, double high, double margin, int ticks, bool isWhole)
    {
        var size = Math.Max(Math.Abs(low), Math.Abs(high));
        var isConstant = high - low <= 1e-7 * size || size < 1e-300;
        var room = !isConstant ? margin * (high - low) : size < 1e-300 ? 1 : 0.1 * size;
        (low, high) = (low - room, high + room);

        var unit = DisplayUnit.For(measure.Unit, size);
        if (size / unit.Size is >= 1e5 or (< 1e-3 and > 1e-290))
        {
            var exponent = (int)Math.Floor(Math.Log10(size / unit.Size));
            unit = new DisplayUnit($"{DisplayUnit.PowerOfTen(exponent)} {unit.Symbol}".TrimEnd(), unit.Size * Math.Pow(10, exponent));
        }

        var step = measure.IsAngle && high - low is > 150 and < 800 ? 90 : Math.Max(RoundStep((high - low) / ticks), isWhole ? 1 : 0);
        var (first, last) = (Math.Ceiling(low / step - Rounding), Math.Floor(high / step + Rounding));
        var values = Enumerable.Range(0, (int)(last - first) + 1).Select(index => (first + index) * step);
        return new Scale(
            unit.Title(measure.Label), low, high, [.. values.Select(value => (value, DisplayUnit.Number(value / unit.Size, 10)))]);
    }

    private static double RoundStep(double rough)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        return power * (rough / power) switch { < 1.42 => 1, < 3.17 => 2, < 7.08 => 5, _ => 10 };
    }

    private static Scale Logarithmic(Measure measure, double lowExponent, double highExponent, double margin, int ticks)
    {
        var decades = highExponent - lowExponent;
        var typical = decades > 6 ? 0 : decades <= 3 ? lowExponent + 0.5 : (lowExponent + highExponent + 1) / 2;
        var unit = DisplayUnit.For(measure.Unit, Math.Pow(10, typical));
        var shift = (int)Math.Round(Math.Log10(unit.Size));
        var isPlain = lowExponent - shift >= -3.5 && highExponent - shift <= 5;
        var stride = (int)Math.Ceiling(decades / (ticks + 1));
        var (low, high) = (Math.Pow(10, lowExponent - margin * decades), Math.Pow(10, highExponent + margin * decades));
        var scale = new Scale(unit.Title(measure.Label), low, high, []) { IsLogarithmic = true };
        var all = from exponent in Enumerable.Range((int)Math.Floor(lowExponent) - 1, (int)decades + 4)
                  from digit in Enumerable.Range(1, decades > 8 ? 1 : 9)
                  let value = digit * Math.Pow(10, exponent)
                  let isLabelled = digit == 1 ? exponent % stride == 0 : digit is 2 or 5 && decades < 0.45 * ticks
                  where scale.Shows(value)
                  let label = isPlain || digit > 1 ? DisplayUnit.Number(value / unit.Size, 1) : DisplayUnit.PowerOfTen(exponent - shift)
                  select (value, isLabelled ? label : "");
        return scale with { Ticks = [.. all] };
    }
}
