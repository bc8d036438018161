using System.Composition;
using System.Composition.Hosting;
using System.Reflection;

namespace FsiFramework.Host.Plugins;

/// <summary>The exports of one assembly. Each plugin has a MEF container of its own, so that a fault in one cannot spoil another.</summary>
internal sealed class Plugin
{
    private const string OwnPrefix = "FsiFramework.";

    private readonly Lazy<CompositionHost> container;

    public Plugin(Assembly assembly, HostServices services)
    {
        Assembly = assembly;
        Name = NameOf(assembly.GetName().Name!);
        var exports = Array.FindAll(assembly.GetTypes(), type =>
            type is { IsClass: true, IsAbstract: false } && type.IsDefined(typeof(ExportAttribute), false));
        Parts = [.. exports.SelectMany(
            type => type.GetCustomAttributes<PartAttribute>().Select(export => new PartType(type, export, this)))];
        container = new(() => Configure(exports).WithProvider(new ServiceExports(services)).CreateContainer());
    }

    public Assembly Assembly { get; }

    public string Name { get; }

    public IReadOnlyList<PartType> Parts { get; }

    public static string NameOf(string assembly) =>
        assembly.StartsWith(OwnPrefix, StringComparison.Ordinal) ? assembly[OwnPrefix.Length..] : assembly;

    public static string VersionOf(Assembly assembly) =>
        assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion ?? $"{assembly.GetName().Version}";

    public object Compose(Type part) => container.Value.GetExport(part, PartConventions.OwnContract);

    /// <summary>Composes one trivial part. The first composition loads the expression compiler, which a spare core can do ahead.</summary>
    public static void WarmUp()
    {
        using var rehearsal = Configure([typeof(Rehearsal)]).CreateContainer();
        rehearsal.GetExport<Rehearsal>();
    }

    private static ContainerConfiguration Configure(Type[] exports) =>
        new ContainerConfiguration().WithParts(exports, new PartConventions());

    [Export]
    private sealed class Rehearsal;
}
