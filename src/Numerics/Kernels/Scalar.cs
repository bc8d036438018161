using System.Runtime.CompilerServices;

namespace FsiFramework.Numerics;

/// <summary>Operations for code that is generic over <see cref="double"/> and <see cref="Complex"/>; the type tests compile away.</summary>
internal static class Scalar
{
    /// <summary>The spacing of doubles at 1.</summary>
    public const double Epsilon = 2.220446049250313e-16;

    /// <summary>|Re| + |Im|, which is within √2 of the modulus and needs no root.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Size<T>(T value)
        where T : unmanaged
    {
        if (typeof(T) == typeof(double))
        {
            return Math.Abs((double)(object)value);
        }

        var complex = (Complex)(object)value;
        return Math.Abs(complex.Real) + Math.Abs(complex.Imaginary);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Real<T>(T value)
        where T : unmanaged => typeof(T) == typeof(double) ? (double)(object)value : ((Complex)(object)value).Real;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T FromReal<T>(double value)
        where T : unmanaged => typeof(T) == typeof(double) ? (T)(object)value : (T)(object)new Complex(value, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Scale<T>(T value, double factor)
        where T : unmanaged
    {
        if (typeof(T) == typeof(double))
        {
            return (T)(object)((double)(object)value * factor);
        }

        var complex = (Complex)(object)value;
        return (T)(object)new Complex(complex.Real * factor, complex.Imaginary * factor);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Reciprocal<T>(T value)
        where T : unmanaged
    {
        if (typeof(T) == typeof(double))
        {
            return (T)(object)(1 / (double)(object)value);
        }

        // The short formula serves wherever the square stays in range.
        var complex = (Complex)(object)value;
        var square = SquaredModulus(complex);
        return (T)(object)(square is > 1e-290 and < 1e290 ? new Complex(complex.Real / square, -complex.Imaginary / square) : 1 / complex);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double SquaredModulus(Complex value) => value.Real * value.Real + value.Imaginary * value.Imaginary;
}
