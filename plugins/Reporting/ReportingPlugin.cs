namespace FsiFramework.Reporting;

/// <summary>Names this plugin to a host. The HTML report, SVG plots, and VTK and Matrix Market files.</summary>
public sealed class ReportingPlugin
{
    private ReportingPlugin()
    {
    }
}
