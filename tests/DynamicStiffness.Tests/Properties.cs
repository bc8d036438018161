using CsCheck;

namespace FsiFramework.DynamicStiffness.Tests;

internal static class Properties
{
    /// <summary>Checks a claim on the same samples in every run. CsCheck's own seed fixes only the first sample.</summary>
    public static void ForAll<T>(this Gen<T> generator, int samples, Action<T> claim)
    {
        var random = new PCG(1, 846);
        Assert.All([.. Enumerable.Range(0, samples).Select(sample => generator.Generate(random, null, out _))], claim);
    }
}
