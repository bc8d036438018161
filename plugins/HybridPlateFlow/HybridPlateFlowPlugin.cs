namespace FsiFramework.HybridPlateFlow;

/// <summary>Names this plugin to a host. Rectangular plate elements in potential flow, after Kerboua and Lakis.</summary>
public sealed class HybridPlateFlowPlugin
{
    private HybridPlateFlowPlugin()
    {
    }
}
