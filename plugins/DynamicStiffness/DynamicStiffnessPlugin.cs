namespace FsiFramework.DynamicStiffness;

/// <summary>Names this plugin to a host. Exact beams and Levy plates, after Park, Thompson and Ferguson.</summary>
public sealed class DynamicStiffnessPlugin
{
    private DynamicStiffnessPlugin()
    {
    }
}
