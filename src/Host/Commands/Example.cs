using System.Reflection;
using FsiFramework.Host.Cases;

namespace FsiFramework.Host.Commands;

/// <summary>A case that the program carries as an embedded resource.</summary>
/// <param name="Assembly">Where it is embedded.</param>
/// <param name="Resource">Its resource name, such as <c>examples/plate-flow/stepped-thickness.yaml</c>.</param>
internal sealed record Example(Assembly Assembly, string Resource)
{
    private const string Prefix = "examples/";

    /// <summary>Its folder and name, without the extension.</summary>
    public string Name => Path.ChangeExtension(Normal(Resource)[Prefix.Length..], null);

    public string ShortName => Path.GetFileName(Name);

    public string Title => ((Root as MapNode)?[Sections.Title] as ScalarNode)?.Text ?? "";

    private Node Root => YamlReader.ReadFile(TextFile.Decode(Read(Resource)), Resource, new Diagnostics());

    public static List<Example> In(IEnumerable<Assembly> assemblies) =>
    [
        .. assemblies.SelectMany(assembly => assembly.GetManifestResourceNames()
            .Where(resource => Normal(resource).StartsWith(Prefix, StringComparison.Ordinal) && Path.GetExtension(resource) == ".yaml")
            .Select(resource => new Example(assembly, resource))).OrderBy(example => example.Name, StringComparer.Ordinal),
    ];

    /// <summary>The case, and then each file beside it that it names.</summary>
    public List<(string Name, byte[] Contents)> Files()
    {
        var folder = Prefix + Name[..^ShortName.Length];
        var named = Root.Scalars().Select(scalar => folder + scalar.Text).ToHashSet();
        return [.. Assembly.GetManifestResourceNames().Where(resource => named.Contains(Normal(resource))).Prepend(Resource).Distinct()
            .Select(resource => (Normal(resource)[folder.Length..], Read(resource)))];
    }

    // A build on Windows names resources with backslashes.
    private static string Normal(string resource) => resource.Replace('\\', '/');

    private byte[] Read(string resource)
    {
        using var stream = Assembly.GetManifestResourceStream(resource)!;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }
}
