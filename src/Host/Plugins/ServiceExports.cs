using System.Composition.Hosting.Core;
using Microsoft.Extensions.DependencyInjection;

namespace FsiFramework.Host.Plugins;

/// <summary>Lets parts import the services of the dependency-injection container.</summary>
internal sealed class ServiceExports(HostServices services) : ExportDescriptorProvider
{
    public override IEnumerable<ExportDescriptorPromise> GetExportDescriptors(
        CompositionContract contract, DependencyAccessor descriptorAccessor) =>
        contract is { ContractName: null, MetadataConstraints: null } && IsService(contract.ContractType)
            ? [new(contract, "the host's services", isShared: false, NoDependencies, _ => Describe(contract.ContractType))]
            : NoExportDescriptors;

    // The container claims every IEnumerable<T>, which would hide a missing [ImportMany] behind an empty list.
    private bool IsService(Type type) =>
        !(type.IsGenericType && type.GetGenericTypeDefinition() == typeof(IEnumerable<>))
        && services.Provider.GetRequiredService<IServiceProviderIsService>().IsService(type);

    private ExportDescriptor Describe(Type type) =>
        ExportDescriptor.Create((_, _) => services.Provider.GetRequiredService(type), NoMetadata);
}
