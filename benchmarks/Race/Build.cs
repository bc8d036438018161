namespace FsiFramework.Benchmarks.Race;

/// <summary>A way to publish fsi.</summary>
internal enum Build
{
    Standard,
    Native,
}
