using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace FsiFramework.Host.Cases;

/// <summary>Slips that YAML would misread in silence, or report in words that help nobody.</summary>
internal static class YamlHazards
{
    public static void RefuseCharacters(string text, string file, bool allowsTabs)
    {
        var (line, lineStart, isIndentation, hasTab) = (1, 0, true, false);
        for (var index = 0; index < text.Length; index++)
        {
            var letter = text[index];
            if (letter == '\n')
            {
                (line, lineStart, isIndentation, hasTab) = (line + 1, index + 1, true, false);
            }
            else if (letter is < ' ' and not '\t')
            {
                throw new InvalidCaseException(new SourceLocation(file, line, index - lineStart + 1),
                    $"The control character U+{(int)letter:X4} stands here. A case is a text file in YAML or JSON.");
            }
            else if (letter is ' ' or '\t')
            {
                hasTab |= letter == '\t';
            }
            else if (isIndentation && hasTab && letter != '#' && !allowsTabs)
            {
                throw new InvalidCaseException(new SourceLocation(file, line, text.IndexOf('\t', lineStart) - lineStart + 1),
                    "This line is indented with a tab. Indent with spaces.");
            }
            else
            {
                isIndentation = false;
            }
        }
    }

    public static string Explain(string fault) =>
        $"This is not valid YAML: {char.ToLowerInvariant(fault[0])}{fault[1..].TrimEnd('.')}. "
        + "Check the indentation, brackets and quotes here and just above, and quote a text that holds ': '.";

    public static string RepeatedKey(ScalarNode key, ScalarNode first) =>
        $"The key {key.Description} is repeated" + (first.Location.Line > 0 ? $"; it is first given on line {first.Location.Line}." : ".");

    /// <summary>In <c>{ poisson: 0,3 }</c> YAML sees the value 0, and then a key 3 with no value.</summary>
    public static bool IsFraction(Node previous, ScalarNode key, Node value) =>
        previous is ScalarNode { IsQuoted: false } whole && IsWhole(whole.Text)
        && key is { IsQuoted: false, Text: [>= '0' and <= '9', ..] } && value is ScalarNode { Text: "", IsQuoted: false };

    /// <summary>
    /// Finds two items of a list that read as one number, as in <c>[1,5 kHz]</c> or <c>[0,5, 1,5]</c>. Lists written with no
    /// spaces at all, such as <c>[8,8]</c> and <c>[0,0,2 m]</c>, are what they seem.
    /// </summary>
    public static (Scalar Whole, Scalar Fraction)? FindDecimalComma(List<ParsingEvent> items)
    {
        var hasSpacedComma = false;
        for (var index = 1; index < items.Count; index++)
        {
            hasSpacedComma |= items[index].Start.Line == items[index - 1].End.Line && Gap(items[index - 1], items[index]) > 1;
        }

        for (var index = 1; index < items.Count; index++)
        {
            if (items[index - 1] is Scalar { Style: ScalarStyle.Plain } whole
                && items[index] is Scalar { Style: ScalarStyle.Plain } fraction
                && Gap(whole, fraction) == 1 && IsWhole(whole.Value) && fraction.Value is [>= '0' and <= '9', ..]
                && fraction.Value.AsSpan().TrimStart("0123456789") is var tail and not ['.', ..]
                && (hasSpacedComma || (HasUnit(tail) && (whole.Value != "0" || items.Count == 2))))
            {
                return (whole, fraction);
            }
        }

        return null;
    }

    private static bool HasUnit(ReadOnlySpan<char> tail) => !tail.TrimStart("eE+-0123456789").IsEmpty;

    private static long Gap(ParsingEvent first, ParsingEvent second) => second.Start.Index - first.End.Index;

    private static bool IsWhole(string text) =>
        text.AsSpan().TrimStart("+-−") is { IsEmpty: false } digits && !digits.ContainsAnyExceptInRange('0', '9');
}
