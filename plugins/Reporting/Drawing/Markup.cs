using System.Text;

namespace FsiFramework.Reporting.Drawing;

/// <summary>Keeps users' text as text in HTML, SVG, XML and file names.</summary>
internal static class Markup
{
    private const int LongestFileName = 60;

    /// <summary>Text for an element or a quoted attribute. Characters that XML forbids become spaces.</summary>
    public static string Escape(string text) => string.Concat(text.EnumerateRunes().Select(rune => rune.Value switch
    {
        '&' => "&amp;",
        '<' => "&lt;",
        '>' => "&gt;",
        '"' => "&quot;",
        '\'' => "&#39;",
        (< ' ' and not '\n') or 0xFFFE or 0xFFFF => " ",
        _ => rune.ToString(),
    }));

    public static string Shorten(string text, int letters) => text.Length <= letters ? text : $"{text[..(letters - 1)]}…";

    public static string Capitalise(string text) => text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary>A label for the middle of a sentence. Symbols and abbreviations, such as Q, keep their capitals.</summary>
    public static string Uncapitalise(string text) => text is [_, >= 'a' and <= 'z', ..]
        ? char.ToLowerInvariant(text[0]) + text[1..]
        : text;

    /// <summary>Labels as the start of a sentence: "Current, voltage and power".</summary>
    public static string Listing(IReadOnlyList<string> labels) => Capitalise(string.Concat(labels.Select((label, index) =>
        index == 0 ? label : (index == labels.Count - 1 ? " and " : ", ") + Uncapitalise(label))));

    /// <summary>A name of lower-case letters, digits and hyphens that is not yet among those taken, to which it is added.</summary>
    public static string FileName(string text, HashSet<string> taken)
    {
        var letters = string.Concat(
            text.Take(LongestFileName).Select(letter => char.IsAsciiLetterOrDigit(letter) ? char.ToLowerInvariant(letter) : ' '));
        var stem = string.Join('-', letters.Split(' ', StringSplitOptions.RemoveEmptyEntries).DefaultIfEmpty("unnamed"));
        var name = stem;
        for (var copy = 2; !taken.Add(name); copy++)
        {
            name = $"{stem}-{copy}";
        }

        return name;
    }

    public static Attachment TextFile(string path, string text) => new(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));
}
