using System.Collections.Concurrent;

namespace FsiFramework.Host.Cases;

/// <summary>A unit, worth Factor × 10^Decade in SI. The power of ten is kept apart so that 300 mm is exactly what 0.3 is.</summary>
internal sealed record Unit(Dimension Dimension, int Decade = 0, double Factor = 1)
{
    private const double Inch = 0.0254;
    private const double Pound = 0.45359237;
    private const double StandardGravity = 9.80665;

    private static readonly ConcurrentDictionary<string, Unit> Declared = new();

    private static readonly (string Symbol, int Decade)[] Prefixes =
    [
        ("a", -18), ("f", -15), ("p", -12), ("n", -9), ("u", -6), ("m", -3), ("c", -2), ("d", -1),
        ("da", 1), ("h", 2), ("k", 3), ("M", 6), ("G", 9), ("T", 12), ("P", 15),
    ];

    public static Unit One { get; } = new(default(Dimension));

    /// <summary>Its worth in SI.</summary>
    public double Scale => Factor * Math.Pow(10, Decade);

    /// <summary>The unit that a setting declares.</summary>
    public static Unit Of(string symbol) => Declared.GetOrAdd(symbol, UnitParser.Parse);

    /// <summary>One symbol with an optional prefix. A whole symbol comes first, so <c>min</c> is a minute and not a milli-inch.</summary>
    public static Unit? Find(string symbol)
    {
        if (Unprefixed(symbol) is { } whole)
        {
            return whole;
        }

        foreach (var (prefix, decade) in Prefixes)
        {
            if (symbol.StartsWith(prefix, StringComparison.Ordinal) && Unprefixed(symbol[prefix.Length..]) is { } unit)
            {
                return unit with { Decade = unit.Decade + decade };
            }
        }

        return null;
    }

    public Unit Times(Unit other, int power) =>
        new(Dimension.Times(other.Dimension, power), Decade + power * other.Decade, Factor * Math.Pow(other.Factor, power));

    private static Unit? Unprefixed(string symbol) => symbol switch
    {
        "m" => new(new Dimension(Metre: 1)),
        "Å" => new(new Dimension(Metre: 1), -10),
        "micron" or "microns" => new(new Dimension(Metre: 1), -6),
        "in" or "inch" => new(new Dimension(Metre: 1), 0, Inch),
        "mil" => new(new Dimension(Metre: 1), -3, Inch),
        "ft" => new(new Dimension(Metre: 1), 0, 12 * Inch),
        "L" or "l" => new(new Dimension(Metre: 3), -3),
        "cc" => Find("mL"),
        "g" => new(new Dimension(Kilogram: 1), -3),
        "t" => new(new Dimension(Kilogram: 1), 3),
        "lb" or "lbm" => new(new Dimension(Kilogram: 1), 0, Pound),
        "s" or "sec" => new(new Dimension(Second: 1)),
        "min" => new(new Dimension(Second: 1), 0, 60),
        "h" => new(new Dimension(Second: 1), 0, 3600),
        "Hz" => new(new Dimension(Second: -1)),
        "rpm" => new(new Dimension(Second: -1), 0, 1.0 / 60),
        "rad" => new(new Dimension(Radian: 1)),
        "deg" or "degree" or "degrees" or "°" => new(new Dimension(Radian: 1), 0, Math.PI / 180),
        "N" => new(new Dimension(1, 1, -2)),
        "lbf" => new(new Dimension(1, 1, -2), 0, Pound * StandardGravity),
        "kgf" => new(new Dimension(1, 1, -2), 0, StandardGravity),
        "dyn" => new(new Dimension(1, 1, -2), -5),
        "Ns" => new(new Dimension(1, 1, -1)),
        "Pa" => new(new Dimension(-1, 1, -2)),
        "bar" => new(new Dimension(-1, 1, -2), 5),
        "atm" => new(new Dimension(-1, 1, -2), 0, 101325),
        "psi" => new(new Dimension(-1, 1, -2), 0, Pound * StandardGravity / (Inch * Inch)),
        "ksi" => Find("kpsi"),
        "Msi" => Find("Mpsi"),
        "Pas" => new(new Dimension(-1, 1, -1)),
        "P" => new(new Dimension(-1, 1, -1), -1),
        "St" => new(new Dimension(2, 0, -1), -4),
        "J" or "Nm" => new(new Dimension(2, 1, -2)),
        "W" or "VA" => new(new Dimension(2, 1, -3)),
        "A" => new(new Dimension(Ampere: 1)),
        "C" => new(new Dimension(Second: 1, Ampere: 1)),
        "V" => new(new Dimension(2, 1, -3, -1)),
        "F" => new(new Dimension(-2, -1, 4, 2)),
        "H" => new(new Dimension(2, 1, -2, -2)),
        "ohm" or "Ohm" or "Ω" => new(new Dimension(2, 1, -3, -2)),
        "K" or "°C" => new(new Dimension(Kelvin: 1)),
        "%" => new(default(Dimension), -2),
        _ => null,
    };
}
