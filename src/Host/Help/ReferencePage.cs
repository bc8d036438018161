using FsiFramework.Host.Cases;
using FsiFramework.Host.Plugins;

namespace FsiFramework.Host.Help;

/// <summary>The Markdown page of every type and key.</summary>
internal static class ReferencePage
{
    public static IEnumerable<string> Lines(PartCatalog catalog)
    {
        var kinds = Array.FindAll(PartKind.All, kind => catalog.PartsOf(kind).Any());
        return
        [
            "# Reference: types and keys",
            "",
            "This page is generated from the parts' own declarations: `fsi describe --all > docs/reference.md`.",
            "[The case file](case-file.md) explains numbers, units, points and ranges. Any unit of the right dimension may stand for",
            "the one shown. `key(TYPE).other` is a key of the mapping `key` when its `type` is TYPE.",
            "",
            "| Kind | Types |",
            "|---|---|",
            .. kinds.Select(kind => $"| [{kind.Heading}](#{kind.Heading.ToLowerInvariant().Replace(' ', '-')}) | "
                + $"{string.Join(", ", catalog.NamesOf(kind).Select(name => $"`{name}`"))} |"),
            "",
            "## The case",
            .. Table(KeyHelp.Of(CaseOutline.RootKeys, null)),
            .. kinds.SelectMany(kind => Section(kind, catalog)),
        ];
    }

    private static IEnumerable<string> Section(PartKind kind, PartCatalog catalog) =>
    [
        "",
        $"## {kind.Heading}",
        "",
        kind.Place is null ? "No case names these. Each runs after every run." : $"These go under `{kind.Place}`.",
        .. catalog.PartsOf(kind).SelectMany(part => Table(KeyHelp.Of(part))
            .Prepend($"{Escape(part.Description)} Plugin: {part.Plugin.Name}.").Prepend("").Prepend($"### `{catalog.NameOf(part)}`")
            .Prepend("")),
    ];

    private static IEnumerable<string> Table(IEnumerable<KeyHelp> keys) =>
        keys.Select(key =>
            $"| `{key.Path}` | {Escape(key.Value)} | {Escape(key.Default.Replace("default ", "", StringComparison.Ordinal))} | "
            + $"{Escape(key.Description)} |").ToList() is { Count: > 0 } rows
            ? ["", "| Key | Value | Default | Meaning |", "|---|---|---|---|", .. rows]
            : [];

    private static string Escape(string text) =>
        string.Concat(text.Select(letter => letter is '|' or '*' or '<' or '$' ? $"\\{letter}" : $"{letter}"));
}
