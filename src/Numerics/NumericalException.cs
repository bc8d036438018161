namespace FsiFramework.Numerics;

/// <summary>A calculation met a singular matrix or a value that is not finite, or did not converge.</summary>
public sealed class NumericalException : Exception
{
    /// <summary>Creates the exception with a message that says what failed.</summary>
    public NumericalException(string message)
        : base(message)
    {
    }

    /// <summary>Creates the exception with a message and the failure that caused it.</summary>
    public NumericalException(string message, Exception innerException)
        : base(message, innerException)
    {
    }
}
