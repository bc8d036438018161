using System.Reflection;
using FsiFramework.Host.Cases;
using FsiFramework.Numerics;

namespace FsiFramework.Host.Plugins;

/// <summary>Every part that a case can name: those that the program lists, then those of the plugin folders.</summary>
internal sealed class PartCatalog
{
    private static readonly Assembly HostAssembly = typeof(PartCatalog).Assembly;

    private readonly List<Plugin> plugins = [];
    private readonly List<PartType> parts = [];
    private readonly List<string> warnings = [];
    private readonly Dictionary<Type, Dictionary<string, PartType>> byName = [];
    private readonly HashSet<PartType> replacements = [];

    public PartCatalog(HostSetup setup, HostServices services)
    {
        foreach (var kind in PartKind.All)
        {
            byName[kind.Contract] = new Dictionary<string, PartType>(StringComparer.OrdinalIgnoreCase);
        }

        foreach (var choice in setup.Parts.Where(choice => choice.Replaces).Reverse().Concat(setup.Parts.Where(choice => !choice.Replaces)))
        {
            var plugin = plugins.Find(known => known.Assembly == choice.Assembly) ?? new Plugin(choice.Assembly, services);
            Add(plugin, plugin.Parts.Where(part => choice.Part is null || part.Type == choice.Part), choice.Replaces);
        }

        PluginFolders = [.. setup.PluginFolders.Select(folder => Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder))).Distinct()];
        foreach (var folder in PluginFolders)
        {
            foreach (var plugin in PluginFolder.Load(folder, services, plugins, warnings))
            {
                Add(plugin, plugin.Parts, replaces: false);
            }
        }
    }

    /// <summary>The plugins that could not be loaded, and the names that two parts claim.</summary>
    public IReadOnlyList<string> Warnings => warnings;

    /// <summary>The full paths of the folders that were searched for plugins.</summary>
    public IReadOnlyList<string> PluginFolders { get; }

    public IReadOnlyList<Entry<IWriter>> Writers => field ??=
    [
        .. PartsOf(PartKind.Writer).Where(HasBareName)
            .Select(part =>
            new Entry<IWriter>((IWriter)part.Create(), part.Name, part.Plugin.Name, _ => new SourceLocation(part.Title, 0, 0))),
    ];

    /// <summary>The version of the host and of each plugin.</summary>
    public IReadOnlyList<Fact> Versions =>
        [new("FsiFramework", Plugin.VersionOf(HostAssembly)),
            .. plugins.Select(plugin => new Fact(plugin.Name, Plugin.VersionOf(plugin.Assembly)))];

    /// <summary>Changes whenever the code that computes does: the module ids of the host, contracts, numerics and plugins.</summary>
    public string Fingerprint => string.Join(',',
        new[] { HostAssembly, typeof(PartAttribute).Assembly, typeof(ISparseSolver).Assembly }
            .Concat(plugins.Select(plugin => plugin.Assembly)).Select(assembly => assembly.ManifestModule.ModuleVersionId.ToString("N"))
            .Concat(replacements.Select(part => part.QualifiedName)));

    /// <summary>The linear solver that the program has put in place of the built-in one.</summary>
    public PartType? DefaultLinearSolver { get; private set; }

    public IEnumerable<PartType> PartsOf(PartKind kind) =>
        parts.Where(part => ReferenceEquals(part.Kind, kind)).OrderBy(part => part.Name, StringComparer.Ordinal);

    public IEnumerable<string> NamesOf(PartKind kind) => PartsOf(kind).Select(NameOf);

    /// <summary>The shortest <c>type</c> that chooses a part.</summary>
    public string NameOf(PartType part) => HasBareName(part) ? part.Name : part.QualifiedName;

    /// <summary>The part of a bare or qualified name, in any letter case.</summary>
    public PartType? Find(PartKind kind, string name) => byName[kind.Contract].GetValueOrDefault(name);

    public string ExplainUnknown(PartKind kind, string name)
    {
        var known = name.Contains('/') ? PartsOf(kind).Select(part => part.QualifiedName) : NamesOf(kind);
        var elsewhere = Array.Find(PartKind.All, other => other.Place is not null && Find(other, name) is not null);
        return CaseException.UnknownName($"type of {kind.Noun}", name, known).Message
            + (elsewhere is null ? "" : $" '{name}' belongs under '{elsewhere.Place}'.");
    }

    private bool HasBareName(PartType part) => Find(part.Kind, part.Name) == part;

    private void Add(Plugin plugin, IEnumerable<PartType> chosen, bool replaces)
    {
        if (!plugins.Contains(plugin))
        {
            plugins.Add(plugin);
        }

        foreach (var part in chosen.Where(part => !parts.Contains(part)))
        {
            var names = byName[part.Kind.Contract];
            if (!names.TryAdd(part.QualifiedName, part))
            {
                warnings.Add($"The plugin {plugin.Name} exports {part.Title} twice. {part.Type.Name} is left out.");
                continue;
            }

            parts.Add(part);
            if (!names.TryAdd(part.Name, part) && names[part.Name] is var first && !replacements.Contains(first))
            {
                warnings.Add(
                    $"The plugins {first.Plugin.Name} and {plugin.Name} both export {part.Title}. That of {first.Plugin.Name} is used"
                    + (part.Kind.Place is null ? "." : $"; write 'type: {part.QualifiedName}' for the other."));
            }

            if (replaces)
            {
                replacements.Add(part);
                DefaultLinearSolver ??= part.Kind == PartKind.LinearSolver ? part : null;
            }
        }
    }
}
