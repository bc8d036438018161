namespace FsiFramework.Host.Cases;

/// <summary>The powers of the base units. The angle is one of them, so that degrees never pass for a pure number.</summary>
internal readonly record struct Dimension(int Metre = 0, int Kilogram = 0, int Second = 0, int Ampere = 0, int Kelvin = 0, int Radian = 0)
{
    private static readonly (string Symbol, string Noun)[] Named =
    [
        ("m", "a length"), ("m^2", "an area"), ("m^3", "a volume"), ("m^4", "a second moment of area"), ("kg", "a mass"), ("s", "a time"),
        ("Hz", "a frequency"), ("rad", "an angle"), ("m/s", "a velocity"), ("m/s^2", "an acceleration"), ("N", "a force"),
        ("N/m", "a force per length"), ("N*s/m", "a damping coefficient"), ("Pa", "a pressure or modulus"), ("kg/m^3", "a density"),
        ("Pa*s", "a dynamic viscosity"), ("m^2/s", "a kinematic viscosity"), ("J", "an energy or moment"), ("W", "a power"),
        ("V", "a voltage"), ("A", "a current"), ("K", "a temperature"), ("C/m^2", "a charge per area"), ("F/m", "a permittivity"),
        ("J/(kg*K)", "a specific heat"), ("W/(m*K)", "a thermal conductivity"),
    ];

    /// <summary>Its SI unit, as a case would write it.</summary>
    public string Symbol => Name?.Symbol ?? string.Join('*',
        new[] { ("kg", Kilogram), ("m", Metre), ("s", Second), ("A", Ampere), ("K", Kelvin), ("rad", Radian) }
            .Where(term => term.Item2 != 0).Select(term => term.Item2 == 1 ? term.Item1 : $"{term.Item1}^{term.Item2}"));

    /// <summary>What has this dimension, for a message.</summary>
    public string Noun => this == default ? "a pure number" : Name?.Noun ?? $"a quantity in {Symbol}";

    private (string Symbol, string Noun)? Name
    {
        get
        {
            foreach (var name in Named)
            {
                if (Unit.Of(name.Symbol).Dimension == this)
                {
                    return name;
                }
            }

            return null;
        }
    }

    /// <summary>This dimension times a power of another.</summary>
    public Dimension Times(Dimension other, int power) => new(
        Metre + power * other.Metre, Kilogram + power * other.Kilogram, Second + power * other.Second,
        Ampere + power * other.Ampere, Kelvin + power * other.Kelvin, Radian + power * other.Radian);
}
