using FsiFramework.Host.Cases;

namespace FsiFramework.Host.Plugins;

/// <summary>A part that a plugin exports, before any is made.</summary>
internal sealed class PartType(Type type, PartAttribute export, Plugin plugin)
{
    public Type Type { get; } = type;

    public Plugin Plugin { get; } = plugin;

    public PartKind Kind { get; } = PartKind.Of(export.ContractType!)!;

    public string Name => export.Name;

    public string Description => export.Description;

    /// <summary>The name that chooses this part even if another plugin has taken the bare one.</summary>
    public string QualifiedName => $"{Plugin.Name}/{Name}";

    /// <summary>Such as "the mesh 'line'".</summary>
    public string Title { get; } = $"the {PartKind.Of(export.ContractType!)!.Noun} '{export.Name}'";

    /// <exception cref="PluginException">A setting is wrongly declared.</exception>
    public Setting[] Settings => Guard(() => Setting.Of(Type));

    /// <summary>A new instance with its imports met and its settings at their defaults.</summary>
    /// <exception cref="PluginException">An import cannot be met, or the constructor throws.</exception>
    public object Create() => Guard(() => Plugin.Compose(Type));

    private T Guard<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            throw new PluginException(Plugin.Name, Name, fault.GetBaseException());
        }
    }
}
