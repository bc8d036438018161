using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace FsiFramework.Host.Cases;

/// <summary>Turns YAML, of which JSON is a subset, into nodes.</summary>
internal sealed class YamlReader
{
    private const string MergeKey = "<<";

    private readonly Parser parser;
    private readonly Func<Mark, SourceLocation> place;
    private readonly Diagnostics diagnostics;
    private readonly Dictionary<string, Node> anchors = [];
    private long size;

    private YamlReader(string text, Func<Mark, SourceLocation> place, Diagnostics diagnostics)
    {
        parser = new Parser(new StringReader(text));
        this.place = place;
        this.diagnostics = diagnostics;
    }

    /// <summary>Reads a whole file. Mistakes that leave the structure clear go to the diagnostics.</summary>
    /// <exception cref="InvalidCaseException">The text is not YAML, or is past a limit.</exception>
    public static Node ReadFile(string text, string file, Diagnostics diagnostics)
    {
        var tidy = TextFile.Tidy(text);
        var isJson = tidy.AsSpan().TrimStart() is ['{', ..];
        YamlHazards.RefuseCharacters(tidy, file, allowsTabs: isJson);
        var reader = new YamlReader(tidy.Replace('\t', ' '),
            mark => new SourceLocation(file, (int)mark.Line, (int)mark.Column), diagnostics);
        return reader.ReadDocument();
    }

    /// <summary>Reads a value that comes from no file, such as that of <c>--set</c>.</summary>
    public static Node ReadValue(string text, SourceLocation origin, Diagnostics diagnostics) =>
        new YamlReader(TextFile.Tidy(text), _ => origin, diagnostics).ReadDocument();

    private ParsingEvent Next() => parser.MoveNext() ? parser.Current! : new StreamEnd();

    private Node ReadDocument()
    {
        try
        {
            Node? document = null;
            while (Next() is var next and not StreamEnd)
            {
                if (next is DocumentStart && Read(Next(), 0) is var node and not ScalarNode { Text: "", IsQuoted: false })
                {
                    document = document is null ? node : throw new InvalidCaseException(
                        node.Location, "A second document starts here, after '---'. A file holds one case.");
                }
            }

            return document ?? new ScalarNode("", place(Mark.Empty));
        }
        catch (YamlException fault)
        {
            throw new InvalidCaseException(place(fault.Start), YamlHazards.Explain(fault.Message));
        }
        catch (Exception fault) when (fault is InvalidOperationException or ArgumentException or FormatException or OverflowException)
        {
            // The scanner fails in these ways on some unclosed brackets and malformed escapes.
            throw new InvalidCaseException(place(parser.Current?.End ?? Mark.Empty),
                YamlHazards.Explain("the text after this is malformed."));
        }
    }

    private Node Read(ParsingEvent start, int depth)
    {
        var location = place(start.Start);
        var alias = start is AnchorAlias { Value.Value: var name }
            ? anchors.GetValueOrDefault(name)
                ?? throw new InvalidCaseException(
                    location, CaseException.UnknownName("earlier anchor", Excerpt.Of(name), anchors.Keys).Message)
            : null;
        size += alias?.Size ?? 1;
        Limits.Enforce(size, depth + (alias?.Depth ?? 0), location);
        var node = alias ?? start switch
        {
            Scalar scalar => new ScalarNode(scalar.Value, location, scalar.Style != ScalarStyle.Plain),
            SequenceStart list => ReadList(list, depth),
            MappingStart map => ReadMap(map, depth),
            _ => throw new InvalidCaseException(location, YamlHazards.Explain("a value is missing.")),
        };
        if (start is NodeEvent { Tag.IsEmpty: false } tagged
            && !tagged.Tag.Value.StartsWith("tag:yaml.org,2002:", StringComparison.Ordinal))
        {
            diagnostics.Refuse(
                location, $"The tag '{Excerpt.Of(tagged.Tag.Value)}' means nothing in a case. Quote a text that starts with '!'.");
        }

        if (start is NodeEvent { Anchor.IsEmpty: false } anchored)
        {
            anchors[anchored.Anchor.Value] = node;
        }

        return node;
    }

    private Node ReadList(SequenceStart start, int depth)
    {
        var (items, events) = (new List<Node>(), new List<ParsingEvent>());
        while (Next() is var next and not SequenceEnd)
        {
            events.Add(next);
            items.Add(Read(next, depth + 1));
        }

        if (start.Style == SequenceStyle.Flow && YamlHazards.FindDecimalComma(events) is var (whole, fraction))
        {
            diagnostics.Refuse(place(whole.Start), $"{Measure.DecimalCommaAdvice($"{whole.Value},{fraction.Value}")} "
                + "If these are two items, put a space after the comma.");
            return new FaultyNode(place(start.Start));
        }

        return new ListNode(items, place(start.Start));
    }

    private MapNode ReadMap(MappingStart start, int depth)
    {
        var (entries, merged, seen) = (new List<MapEntry>(), new List<MapEntry>(), new Dictionary<string, ScalarNode>());
        while (Next() is var next and not MappingEnd)
        {
            var (keyNode, value) = (Read(next, depth + 1), Read(Next(), depth + 1));
            if (keyNode is not ScalarNode key)
            {
                diagnostics.Refuse(keyNode.Location, $"A key must be a name, not {keyNode.Description}.");
            }
            else if (key is { Text: MergeKey, IsQuoted: false })
            {
                merged.AddRange(EntriesToMerge(value));
            }
            else if (start.Style == MappingStyle.Flow && entries.Count > 0 && YamlHazards.IsFraction(entries[^1].Value, key, value))
            {
                var whole = (ScalarNode)entries[^1].Value;
                diagnostics.Refuse(whole.Location, Measure.DecimalCommaAdvice($"{whole.Text},{key.Text}"));
                entries[^1] = entries[^1] with { Value = new FaultyNode(whole.Location) };
            }
            else if (seen.TryAdd(key.Text, key))
            {
                entries.Add(new MapEntry(key, value));
            }
            else
            {
                diagnostics.Refuse(key.Location, YamlHazards.RepeatedKey(key, seen[key.Text]));
            }
        }

        var taken = new HashSet<string>(seen.Keys, StringComparer.OrdinalIgnoreCase);
        entries.InsertRange(0, merged.FindAll(entry => taken.Add(entry.Key.Text)));
        return new MapNode(entries, place(start.Start));
    }

    private IEnumerable<MapEntry> EntriesToMerge(Node value)
    {
        var sources = value is ListNode list ? list.Items : [value];
        foreach (var other in sources.Where(source => source is not MapNode))
        {
            diagnostics.Refuse(other.Location, $"'{MergeKey}' merges a mapping or its *alias, not {other.Description}.");
        }

        return sources.OfType<MapNode>().SelectMany(map => map.Entries);
    }
}
