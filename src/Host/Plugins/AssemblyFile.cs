using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace FsiFramework.Host.Plugins;

/// <summary>What a DLL says about itself, read without loading or running it.</summary>
internal sealed record AssemblyFile(string Path, string Name, Guid ModuleId, IReadOnlyList<AssemblyName> References)
{
    /// <summary>Null for a native library.</summary>
    /// <exception cref="BadImageFormatException">The file is no DLL, or is damaged.</exception>
    public static AssemblyFile? Read(string path)
    {
        using var image = new PEReader(File.OpenRead(path));
        if (image.PEHeaders.PEHeader is null)
        {
            throw new BadImageFormatException();
        }

        if (!image.HasMetadata)
        {
            return null;
        }

        var metadata = image.GetMetadataReader();
        return new AssemblyFile(
            path,
            metadata.GetString(metadata.GetAssemblyDefinition().Name),
            metadata.GetGuid(metadata.GetModuleDefinition().Mvid),
            [.. metadata.AssemblyReferences.Select(handle => metadata.GetAssemblyReference(handle).GetAssemblyName())]);
    }
}
