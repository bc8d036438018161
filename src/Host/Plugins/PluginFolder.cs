using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Loader;

namespace FsiFramework.Host.Plugins;

/// <summary>Finds the plugins of a folder: the assemblies in it, or in its direct subfolders, that refer to the contracts.</summary>
internal static class PluginFolder
{
    private static readonly AssemblyName Contracts = typeof(PartAttribute).Assembly.GetName();

    /// <summary>Loads what can be loaded, and gives a warning with the cause for the rest.</summary>
    /// <param name="folder">The folder, or one DLL.</param>
    /// <param name="services">What parts may import.</param>
    /// <param name="loaded">The plugins so far, which the caller extends as they are returned.</param>
    /// <param name="warnings">Where faults go.</param>
    public static IEnumerable<Plugin> Load(string folder, HostServices services, IReadOnlyList<Plugin> loaded, List<string> warnings)
    {
        if (!RuntimeFeature.IsDynamicCodeSupported)
        {
            warnings.Add($"The plugins in {folder} are not loaded: a native program has only the parts that it was built with. "
                + "Use the standard build, or build them in.");
            yield break;
        }

        var warningsBefore = warnings.Count;
        var files = FilesOf(folder).Select(path => Read(path, warnings)).OfType<AssemblyFile>().ToList();
        var candidates = files.FindAll(file => !PluginLoadContext.IsShared(file.Name) && file.References.Any(IsContracts));
        if (candidates.Count == 0 && warnings.Count == warningsBefore)
        {
            warnings.Add(Path.Exists(folder) ? $"There is no plugin in {folder}." : $"There is no plugin folder {folder}.");
        }

        foreach (var file in candidates)
        {
            var isLibrary = candidates.Exists(other => other.References.Any(reference => reference.Name == file.Name));
            if (loaded.FirstOrDefault(plugin => plugin.Assembly.GetName().Name == file.Name) is { } twin)
            {
                if (!isLibrary && twin.Assembly.ManifestModule.ModuleVersionId != file.ModuleId)
                {
                    warnings.Add($"The plugin {twin.Name} ({file.Path}) is not loaded: another plugin of that name is loaded already.");
                }
            }
            else if (TryLoad(file, services, warnings) is { } plugin)
            {
                if (plugin.Parts.Count > 0)
                {
                    yield return plugin;
                }
                else if (!isLibrary)
                {
                    warnings.Add(
                        $"The plugin {plugin.Name} ({file.Path}) exports no parts. Mark each with an attribute such as [Element].");
                }
            }
        }
    }

    private static bool IsContracts(AssemblyName library) => library.Name == Contracts.Name;

    private static IEnumerable<string> FilesOf(string folder) => File.Exists(folder) ? [folder] : !Directory.Exists(folder) ? []
        : Directory.EnumerateFiles(folder, "*.dll", new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 1 })
            .OrderBy(path => path.Count(letter => letter == Path.DirectorySeparatorChar)).ThenBy(path => path, StringComparer.Ordinal);

    private static AssemblyFile? Read(string path, List<string> warnings)
    {
        try
        {
            return AssemblyFile.Read(path);
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            warnings.Add($"{path} is skipped: "
                + (fault is IOException or UnauthorizedAccessException ? fault.Message : "it is not a .NET assembly, or it is damaged."));
            return null;
        }
    }

    private static Plugin? TryLoad(AssemblyFile file, HostServices services, List<string> warnings)
    {
        try
        {
            var context = new PluginLoadContext(file.Path);
            CheckReferences(file, context, []);
            var plugin = new Plugin(context.LoadFromAssemblyPath(file.Path), services);
            foreach (var part in plugin.Parts)
            {
                // A trial, so that an unmet import or a wrongly declared setting shows now and not in the middle of a study.
                _ = (part.Create(), part.Settings);
            }

            return plugin;
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            var cause = (fault as ReflectionTypeLoadException)?.LoaderExceptions.FirstOrDefault() ?? fault;
            warnings.Add($"The plugin {Plugin.NameOf(file.Name)} ({file.Path}) is not loaded: {cause.Message.Trim()}");
            return null;
        }
    }

    // The runtime would miss a library only when the code that needs it first runs, or would silently take the host's older one.
    private static void CheckReferences(AssemblyFile file, PluginLoadContext context, HashSet<string?> seen)
    {
        foreach (var library in file.References.Where(reference => seen.Add(reference.Name)))
        {
            if (context.PathOf(library) is { } path)
            {
                CheckReferences(ReadLibrary(path), context, seen);
                continue;
            }

            var own = HostVersionOf(library)
                ?? throw new FileNotFoundException($"it needs {library.Name}.dll, which is not in its folder.");
            var isShared = PluginLoadContext.IsShared(library.Name);
            var isRuntime = library.Name is "netstandard" or "mscorlib" or "System"
                || library.Name!.StartsWith("System.", StringComparison.Ordinal);
            if (library.Version > own || (library.Version?.Major != own.Major && !isShared && !isRuntime))
            {
                throw new FileLoadException(isShared || isRuntime
                    ? $"it is built for {library.Name} {library.Version}, which is newer than this program's {own}. "
                        + "Use a newer release, or rebuild the plugin."
                    : $"it needs {library.Name}.dll {library.Version}, which is not in its folder.");
            }
        }
    }

    private static AssemblyFile ReadLibrary(string path) =>
        Read(path, []) ?? throw new BadImageFormatException($"it needs {Path.GetFileName(path)}, which is damaged.");

    private static Version? HostVersionOf(AssemblyName library)
    {
        try
        {
            return AssemblyLoadContext.Default.LoadFromAssemblyName(new AssemblyName(library.Name!)).GetName().Version;
        }
        catch (FileNotFoundException)
        {
            return null;
        }
    }
}
