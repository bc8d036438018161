namespace FsiFramework.Standard;

/// <summary>Names this plugin to a host. Materials, meshes, excitations, solvers, power, studies, and the CSV and JSON writers.</summary>
public sealed class StandardPlugin
{
    private StandardPlugin()
    {
    }
}
