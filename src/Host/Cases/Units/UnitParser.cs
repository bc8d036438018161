namespace FsiFramework.Host.Cases;

/// <summary>Reads a compound unit such as <c>kg m^-3</c>, <c>mPa.s</c> or <c>J/(kg*K)</c>.</summary>
/// <remarks>
/// All that follows a slash divides, as papers mean by <c>W/m K</c>. The other reading has another dimension, and is refused.
/// </remarks>
internal sealed class UnitParser
{
    private const int HighestPower = 12;

    private static readonly string[] CommonSymbols =
        ["Pa", "kPa", "MPa", "mPa", "GPa", "Hz", "kHz", "MHz", "kg", "mm", "cm", "um", "m", "s", "N", "kN", "V", "kV", "cP"];

    private readonly string text;
    private int position;

    private UnitParser(string text) => this.text = text;

    private char Current => position < text.Length ? text[position] : '\0';

    /// <exception cref="FormatException">It is not a unit.</exception>
    public static Unit Parse(string text)
    {
        var parser = new UnitParser(Typography.Plain(text));
        if (parser.text == "°C")
        {
            throw new FormatException("Give a temperature in K.");
        }

        var unit = parser.ReadProduct();
        if (parser.position < parser.text.Length)
        {
            throw parser.Malformed();
        }

        // An angle per time is a frequency, of which a full turn per second is one hertz.
        return unit.Dimension == new Dimension(Second: -1, Radian: 1)
            ? unit with { Dimension = new Dimension(Second: -1), Factor = unit.Factor / Math.Tau }
            : unit;
    }

    private static bool IsSymbolLetter(char letter) => char.IsLetter(letter) || letter is '°' or '%';

    private static FormatException Unknown(string symbol)
    {
        var meant = CommonSymbols.Where(known => known.Equals(symbol, StringComparison.OrdinalIgnoreCase)).ToList();
        return new FormatException($"There is no unit '{symbol}'."
            + (meant.Count > 0 ? $" Units keep their letter case: did you mean '{string.Join("' or '", meant)}'?" : ""));
    }

    private FormatException Malformed() => new($"'{text}' is not a unit. Write one as in kg/m^3, mPa*s or J/(kg*K).");

    private Unit ReadProduct()
    {
        if (text.AsSpan(position) is ['1', .. var rest] && rest.TrimStart() is ['/', ..])
        {
            position++;
            SkipSpaces();
        }

        var (product, sign) = (Current == '/' ? Unit.One : ReadPower(), 1);
        for (SkipSpaces(); Current is not ('\0' or ')'); SkipSpaces())
        {
            sign = Current == '/' ? -1 : sign;
            position += Current is '/' or '*' or '.' or '-' ? 1 : 0;
            product = product.Times(ReadPower(), sign);
        }

        return product;
    }

    private Unit ReadPower()
    {
        SkipSpaces();
        var unit = Skip('(') ? ReadGroup() : ReadSymbol();
        var isMarked = Skip('^');
        var isBracketed = isMarked && (Skip('(') || Skip('{'));
        var start = position;
        position += text.AsSpan(position) is ['-' or '+', >= '0' and <= '9', ..] ? 1 : 0;
        while (char.IsAsciiDigit(Current))
        {
            position++;
        }

        if (position == start && !isMarked)
        {
            return unit;
        }

        var isPower = int.TryParse(text.AsSpan(start, position - start), out var power)
            && power is >= -HighestPower and <= HighestPower and not 0;
        return isPower && (!isBracketed || Skip(')') || Skip('}')) ? Unit.One.Times(unit, power) : throw Malformed();
    }

    private Unit ReadGroup()
    {
        var unit = ReadProduct();
        return Skip(')') ? unit : throw Malformed();
    }

    private Unit ReadSymbol()
    {
        var start = position;
        while (IsSymbolLetter(Current))
        {
            position++;
        }

        var symbol = text[start..position];
        return symbol == "" ? throw Malformed() : Unit.Find(symbol) ?? throw Unknown(symbol);
    }

    private bool Skip(char letter)
    {
        var isThere = Current == letter;
        position += isThere ? 1 : 0;
        return isThere;
    }

    private void SkipSpaces()
    {
        while (Current == ' ')
        {
            position++;
        }
    }
}
