using System.Text;

namespace FsiFramework.Host.Cases;

/// <summary>Rewrites a quantity pasted from a paper as it would be typed: <c>kg·m⁻³</c> becomes <c>kg*m^-3</c>.</summary>
internal static class Typography
{
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
    private const string OnTheLine = "0123456789-+";

    public static string Plain(string text)
    {
        var (plain, isRaised) = (new StringBuilder(), false);
        foreach (var letter in text)
        {
            var raised = Superscripts.IndexOf(letter);
            plain.Append(raised >= 0 && !isRaised ? "^" : "");
            isRaised = raised >= 0;
            if (letter is not ('\u00AD' or '\u200B' or '\u2060' or '\uFEFF'))
            {
                plain.Append(isRaised ? OnTheLine[raised] : Plain(letter));
            }
        }

        return plain.Replace("**", "^").ToString().Trim();
    }

    private static char Plain(char letter) => letter switch
    {
        '\u00B5' or '\u03BC' => 'u',
        '\u2212' or (>= '\u2010' and <= '\u2013') => '-',
        '\u00B7' or '\u00D7' or '\u2022' or '\u2219' or '\u22C5' => '*',
        '\u2044' or '\u2215' => '/',
        '\u00BA' or '\u02DA' => '°',
        '\u2126' => 'Ω',
        '\u212A' => 'K',
        '\u212B' => 'Å',
        _ => char.IsWhiteSpace(letter) ? ' ' : letter,
    };
}
