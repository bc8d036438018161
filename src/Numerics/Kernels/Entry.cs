using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace FsiFramework.Numerics;

/// <summary>
/// Arithmetic on one real or complex number held in a vector register, where a complex product takes two multiplications.
/// </summary>
internal static unsafe class Entry<T>
    where T : unmanaged
{
    public static Vector128<double> Zero => default;

    private static bool IsReal => typeof(T) == typeof(double);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<double> Load(T* source) => IsReal ? Vector128.Create(*(double*)source) : Vector128.Load((double*)source);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(Vector128<double> value, T* target)
    {
        if (IsReal)
        {
            *(double*)target = value.ToScalar();
        }
        else
        {
            value.Store((double*)target);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<double> Multiply(Vector128<double> left, T* right) => IsReal
        ? left * Load(right)
        : Vector128.MultiplyAddEstimate(TimesI(left), Vector128.Create(((double*)right)[1]), left * Vector128.Create(*(double*)right));

    /// <summary>target −= left · right.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void SubtractProduct(Vector128<double> left, T* right, T* target) => Store(Load(target) - Multiply(left, right), target);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<double> Reciprocal(Vector128<double> value)
    {
        if (IsReal)
        {
            return Vector128<double>.One / value;
        }

        // The short formula serves wherever the square stays in range.
        var squares = value * value;
        squares += Vectors.SwapParts(squares);
        return squares.ToScalar() is > 1e-290 and < 1e290 ? (value ^ Vector128.Create(0.0, -0.0)) / squares : ExtremeReciprocal(value);
    }

    /// <summary>|Re| + |Im|.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Size(Vector128<double> value) => IsReal ? Math.Abs(value.ToScalar()) : Vector128.Sum(Vector128.Abs(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<double> TimesI(Vector128<double> value) => Vectors.SwapParts(value) ^ Vector128.Create(-0.0, 0.0);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Vector128<double> ExtremeReciprocal(Vector128<double> value)
    {
        var reciprocal = 1 / new Complex(value[0], value[1]);
        return Vector128.Create(reciprocal.Real, reciprocal.Imaginary);
    }
}
