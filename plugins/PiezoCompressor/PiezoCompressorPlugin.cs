namespace FsiFramework.PiezoCompressor;

/// <summary>Names this plugin to a host. Acoustic ducts driven by piezoelectric discs and stacks, after Dickens.</summary>
public sealed class PiezoCompressorPlugin
{
    private PiezoCompressorPlugin()
    {
    }
}
