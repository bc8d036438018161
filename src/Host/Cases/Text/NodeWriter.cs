using System.Globalization;
using System.Text;

namespace FsiFramework.Host.Cases;

/// <summary>Writes nodes as text that reads back to the same case.</summary>
internal static class NodeWriter
{
    private const int LineLength = 120;

    /// <summary>JSON on one line, the same whatever the layout, comments, quotes and aliases of the source.</summary>
    public static string Json(Node node) => node switch
    {
        MapNode map => $"{{{string.Join(',', map.Entries.Select(entry => $"{Quote(entry.Key.Text)}:{Json(entry.Value)}"))}}}",
        ListNode list => $"[{string.Join(',', list.Items.Select(Json))}]",
        ScalarNode { Text: "true" or "false" } flag => flag.Text,
        ScalarNode { IsNull: false } scalar => IsJsonNumber(scalar.Text) ? scalar.Text : Quote(scalar.Text),
        _ => "null",
    };

    /// <summary>YAML on one line.</summary>
    public static string Flow(Node node, Func<ScalarNode, string>? textOf = null) => node switch
    {
        MapNode { Entries.Count: 0 } => "{}",
        MapNode map => $"{{ {string.Join(", ", map.Entries.Select(entry => $"{Scalar(entry.Key.Text)}: {Flow(entry.Value, textOf)}"))} }}",
        ListNode list => $"[{string.Join(", ", list.Items.Select(item => Flow(item, textOf)))}]",
        ScalarNode { IsNull: false } scalar => Scalar(textOf?.Invoke(scalar) ?? scalar.Text),
        _ => "null",
    };

    /// <summary>A YAML file, laid out as one would by hand.</summary>
    public static string Yaml(MapNode root, Func<ScalarNode, string> textOf)
    {
        var yaml = new StringBuilder();
        WriteBlock(root, "");
        return yaml.ToString();

        void WriteBlock(Node node, string indent)
        {
            var lines = node is MapNode map
                ? map.Entries.Select(entry => (Head: $"{indent}{Scalar(entry.Key.Text)}:", entry.Value))
                : node.Children.Select(item => (Head: $"{indent}-", Value: item));
            foreach (var (head, value) in lines)
            {
                var line = $"{head} {Flow(value, textOf)}";
                var isBlock = value.Depth > 0 && (indent == "" || line.Length > LineLength);
                yaml.Append(isBlock ? head : line).Append('\n');
                if (isBlock)
                {
                    WriteBlock(value, indent + "  ");
                }
            }
        }
    }

    private static bool IsJsonNumber(string text) =>
        text.TrimStart('-') is [>= '1' and <= '9', ..] or "0" or ['0', '.', ..] && char.IsAsciiDigit(text[^1])
        && !text.Contains(".e", StringComparison.OrdinalIgnoreCase)
        && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number);

    private static string Scalar(string text)
    {
        var startsPlainly = text is ['$' or '.' or '/' or '_', ..] or ['-' or '+', >= '0' and <= '9', ..]
            || (text.Length > 0 && char.IsLetterOrDigit(text[0]));
        var isPlain = startsPlainly && text[^1] != ' ' && !text.StartsWith("...", StringComparison.Ordinal)
            && !text.Equals("null", StringComparison.OrdinalIgnoreCase)
            && text.All(letter => char.IsLetterOrDigit(letter) || " $._-+*/^()".Contains(letter));
        return isPlain ? text : Quote(text);
    }

    private static string Quote(string text)
    {
        var quoted = new StringBuilder("\"");
        foreach (var rune in text.EnumerateRunes())
        {
            quoted.Append(rune.Value switch
            {
                '"' or '\\' => $"\\{rune}",
                _ when Rune.IsControl(rune) || (Rune.IsSeparator(rune) && rune.Value != ' ') => $"\\u{rune.Value:x4}",
                _ => rune.ToString(),
            });
        }

        return quoted.Append('"').ToString();
    }
}
