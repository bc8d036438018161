using System.Runtime.CompilerServices;

namespace FsiFramework.Numerics;

/// <summary>Checks of sizes, which stand between the public methods and the kernels that trust their pointers.</summary>
internal static class Shape
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Require(int actual, int expected, [CallerArgumentExpression(nameof(actual))] string name = "")
    {
        if (actual != expected)
        {
            Reject(actual, expected, name);
        }
    }

    public static int Entries(int rows, int columns)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(rows);
        ArgumentOutOfRangeException.ThrowIfNegative(columns);
        return checked(rows * columns);
    }

    private static void Reject(int actual, int expected, string name) =>
        throw new ArgumentException($"The sizes do not match: {name} is {actual}, but must be {expected}.");
}
