namespace FsiFramework.Host.Cases;

/// <summary>The keys at the top of a case, and the two that are read before anything is bound.</summary>
internal static class Sections
{
    public const string Format = "format";
    public const string Title = "title";
    public const string Parameters = "parameters";
    public const string Materials = "materials";
    public const string Study = "study";
    public const int NewestFormat = 1;

    /// <summary>The key by which a JSON file names its schema to an editor.</summary>
    public const string Schema = "$schema";

    /// <exception cref="InvalidCaseException">It is no mapping, or is written in a later format.</exception>
    public static MapNode ReadRoot(Node document, Diagnostics diagnostics)
    {
        if (document is not MapNode root)
        {
            throw new InvalidCaseException(document.Location,
                $"A case is a mapping with 'parts' and 'analysis', but this file holds {document.Description}.");
        }

        if (root[Format] is ScalarNode format && Measure.TryParse(format.Text) is { Value: > NewestFormat })
        {
            throw new InvalidCaseException(format.Location,
                $"This case is written in format {format.Text}, and this program reads format {NewestFormat}. Use a newer release.");
        }

        foreach (var name in new[] { Parameters, Study })
        {
            foreach (var repeated in root.Entries.Where(entry => entry.Key.Is(name)).Skip(1))
            {
                diagnostics.Refuse(repeated.Key.Location, YamlHazards.RepeatedKey(repeated.Key, root.Find(name)!.Key));
            }
        }

        return root.Without(Schema);
    }

    public static Dictionary<string, Node> ReadParameters(MapNode root, Diagnostics diagnostics)
    {
        var section = root[Parameters];
        if (section is not (MapNode or ScalarNode { IsNull: true } or null))
        {
            diagnostics.Refuse(section.Location, $"'{Parameters}' must be a mapping of names to values, not {section.Description}.");
        }

        var entries = (section as MapNode)?.Entries ?? [];
        foreach (var (name, _) in entries.Where(entry => !ScalarNode.IsName(entry.Key.Text)))
        {
            diagnostics.Refuse(name.Location,
                $"{name.Description} cannot name a parameter. Start with a letter, and go on with letters, digits, '-', '_' or '.'.");
        }

        return entries.ToDictionary(entry => entry.Key.Text, entry => entry.Value);
    }
}
