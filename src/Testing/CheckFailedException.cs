namespace FsiFramework.Testing;

/// <summary>A part failed a check. Any test framework reports it as a failed test.</summary>
/// <param name="message">What was found, and what was expected.</param>
public sealed class CheckFailedException(string message) : Exception(message)
{
    internal static void Unless(bool condition, string message)
    {
        if (!condition)
        {
            throw new CheckFailedException(message);
        }
    }
}
