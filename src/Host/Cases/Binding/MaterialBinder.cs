using FsiFramework.Host.Plugins;

namespace FsiFramework.Host.Cases;

/// <summary>Finds the material of a name: among the case's own, or else among the types that need no settings.</summary>
internal sealed class MaterialBinder(MapNode? section, Binder binder)
{
    private readonly Dictionary<MapEntry, Material?> bound = new(ReferenceEqualityComparer.Instance);
    private readonly List<MapEntry> underWay = [];

    private IReadOnlyList<MapEntry> Defined => section?.Entries ?? [];

    private PartCatalog Catalog => binder.Document.Catalog;

    public static bool IsBuiltIn(PartType material) => !Array.Exists(material.Settings, setting => setting.IsRequired);

    /// <summary>Binds the materials that nothing has named, so that their mistakes are found too.</summary>
    public void BindAll()
    {
        foreach (var entry in Defined)
        {
            Define(entry);
        }
    }

    public object? Bind(Node node, Type wanted, string key)
    {
        var material = node is ScalarNode name ? Find(name) : binder.BindPart(node, typeof(Material), out _);
        if (material is null || wanted.IsInstanceOfType(material))
        {
            return material;
        }

        var types = Catalog.PartsOf(PartKind.Material).Where(part => !IsBuiltIn(part)).ToList();
        var actual = types.Find(part => part.Type.IsInstanceOfType(material) || part.Type.BaseType == material.GetType().BaseType);
        return binder.Diagnostics.Refuse(node.Location, $"'{key}' needs a material of the type "
            + $"{string.Join(" or ", types.Where(part => part.Type.IsAssignableTo(wanted)).Select(part => part.Name))}, but "
            + $"{(node is ScalarNode ? node.Description : "this one")} is "
            + $"{(actual is null ? "of another type" : $"of the type {actual.Name}")}.");
    }

    private object? Find(ScalarNode name)
    {
        if ((Defined.FirstOrDefault(entry => entry.Key.Text == name.Text) ?? section?.Find(name.Text)) is { } defined)
        {
            return Define(defined);
        }

        return Catalog.Find(PartKind.Material, name.Text) is { } part && IsBuiltIn(part)
            ? binder.Create(part, name)
            : binder.Diagnostics.RefuseUnknown(name.Location, "material", name.Text,
                Defined.Select(entry => entry.Key.Text)
                    .Union(Catalog.PartsOf(PartKind.Material).Where(IsBuiltIn).Select(type => type.Name)));
    }

    private object? Define(MapEntry entry)
    {
        if (bound.TryGetValue(entry, out var known))
        {
            return known ?? binder.Diagnostics.RefuseAgain();
        }

        if (underWay.Contains(entry))
        {
            return binder.Diagnostics.Refuse(entry.Key.Location, $"The material {entry.Key.Description} is made of itself.");
        }

        underWay.Add(entry);
        Limits.Enforce(0, underWay.Count, entry.Key.Location);
        var isUntyped = entry.Value is MapNode map && map["type"] is null;
        bound[entry] = (Material?)(isUntyped && Catalog.Find(PartKind.Material, entry.Key.Text) is { } builtIn && IsBuiltIn(builtIn)
            ? binder.Create(builtIn, entry.Value)
            : binder.BindPart(entry.Value, typeof(Material), out _));
        underWay.Remove(entry);
        return bound[entry];
    }
}
