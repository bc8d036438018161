using System.Runtime.CompilerServices;

namespace FsiFramework.DynamicStiffness.Motions;

/// <summary>
/// Plain complex arithmetic for values far from overflow, without the guards that make the library's several times slower.
/// </summary>
internal static class ComplexArithmetic
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Squared(this Complex value) => value.Real * value.Real + value.Imaginary * value.Imaginary;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Complex Times(this Complex value, double factor) => new(factor * value.Real, factor * value.Imaginary);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Complex Reciprocal(this Complex value) => Complex.Conjugate(value).Times(1 / value.Squared());

    /// <summary>The square root whose real part is not negative.</summary>
    public static Complex Root(this Complex value)
    {
        var larger = Math.Sqrt((Math.Sqrt(value.Squared()) + Math.Abs(value.Real)) / 2);
        var smaller = larger == 0 ? 0 : value.Imaginary / (2 * larger);
        return value.Real >= 0 ? new Complex(larger, smaller) : new Complex(Math.Abs(smaller), Math.CopySign(larger, value.Imaginary));
    }

    /// <summary>
    /// The hyperbolic tangent of a value whose real part is not negative. It neither overflows nor loses digits near a pole.
    /// </summary>
    public static Complex Tanh(this Complex value)
    {
        const double Saturated = 20;
        if (value.Real > Saturated)
        {
            return Complex.One;
        }

        // The exponential is much the quicker, but its difference cancels for a small argument.
        var growth = value.Real > 0.5 ? Math.Exp(value.Real) : 0;
        var sinh = growth > 0 ? (growth - 1 / growth) / 2 : Math.Sinh(value.Real);
        var (sin, cos) = Math.SinCos(value.Imaginary);
        return new Complex(sinh * Math.Sqrt(1 + sinh * sinh), sin * cos).Times(1 / (sinh * sinh + cos * cos));
    }
}
