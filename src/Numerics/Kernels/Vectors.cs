using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace FsiFramework.Numerics;

/// <summary>Vectorised operations on runs of real or complex numbers in pinned memory.</summary>
internal static unsafe class Vectors
{
    /// <summary>target += source.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Add<T>(int count, T* source, T* target)
        where T : unmanaged => AddScaledReal(count * (sizeof(T) / sizeof(double)), 1, (double*)source, (double*)target);

    /// <summary>target += factor · source.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddScaled<T>(int count, T factor, T* source, T* target)
        where T : unmanaged
    {
        if (typeof(T) == typeof(double))
        {
            AddScaledReal(count, (double)(object)factor, (double*)source, (double*)target);
        }
        else
        {
            AddScaledComplex(count, (Complex)(object)factor, (double*)source, (double*)target);
        }
    }

    /// <summary>target += factor · source, for a real source.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddScaled(int count, Complex factor, double* source, Complex* target)
    {
        var factors = Vector256.Create(factor.Real, factor.Imaginary, factor.Real, factor.Imaginary);
        nint index = 0;
        for (; index + 4 <= count; index += 4)
        {
            var values = Vector256.Load(source + index);
            var pairs = (double*)(target + index);
            Vector256.MultiplyAddEstimate(FirstTwoTwice(values), factors, Vector256.Load(pairs)).Store(pairs);
            Vector256.MultiplyAddEstimate(LastTwoTwice(values), factors, Vector256.Load(pairs + 4)).Store(pairs + 4);
        }

        for (; index < count; index++)
        {
            target[index] += Scalar.Scale(factor, source[index]);
        }
    }

    /// <summary>The sum of products, without conjugation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Dot<T>(int count, T* left, T* right)
        where T : unmanaged => typeof(T) == typeof(double)
        ? (T)(object)DotReal(count, (double*)left, (double*)right)
        : (T)(object)DotComplex(count, (Complex*)left, (Complex*)right);

    /// <summary>The sum of products of a real and a complex run.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Complex Dot(int count, double* left, Complex* right)
    {
        Vector256<double> first = default, second = default;
        nint index = 0;
        for (; index + 4 <= count; index += 4)
        {
            var values = Vector256.Load(left + index);
            first = Vector256.MultiplyAddEstimate(FirstTwoTwice(values), Vector256.Load((double*)(right + index)), first);
            second = Vector256.MultiplyAddEstimate(LastTwoTwice(values), Vector256.Load((double*)(right + index + 2)), second);
        }

        first += second;
        var sum = new Complex(first[0] + first[2], first[1] + first[3]);
        for (; index < count; index++)
        {
            sum += Scalar.Scale(right[index], left[index]);
        }

        return sum;
    }

    /// <summary>target = factor · source; the two may be the same run.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Scale<T>(int count, T factor, T* source, T* target)
        where T : unmanaged, INumberBase<T>
    {
        nint index = 0;
        if (typeof(T) == typeof(double))
        {
            for (; index + 4 <= count; index += 4)
            {
                (Vector256.Load((double*)source + index) * (double)(object)factor).Store((double*)target + index);
            }
        }

        for (; index < count; index++)
        {
            target[index] = factor * source[index];
        }
    }

    /// <summary>Starts loading a cache line. The address need not be valid.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Prefetch(void* address)
    {
        if (Sse.IsSupported)
        {
            Sse.Prefetch0(address);
        }
    }

    /// <summary>Exchanges the real and imaginary parts of two complex numbers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> SwapParts(Vector256<double> pairs) => Vector256.Shuffle(pairs, Vector256.Create(1, 0, 3, 2));

    /// <summary>Exchanges the real and imaginary parts of one complex number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<double> SwapParts(Vector128<double> pair) => Vector128.Shuffle(pair, Vector128.Create(1, 0));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> FirstTwoTwice(Vector256<double> values) => Vector256.Shuffle(values, Vector256.Create(0, 0, 1, 1));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> LastTwoTwice(Vector256<double> values) => Vector256.Shuffle(values, Vector256.Create(2, 2, 3, 3));

    [MethodImpl(MethodImplOptions.AggressiveInlining | MethodImplOptions.AggressiveOptimization)]
    private static void AddScaledReal(nint count, double factor, double* source, double* target)
    {
        var factors = Vector256.Create(factor);
        nint index = 0;
        for (; index + 4 <= count; index += 4)
        {
            Vector256.MultiplyAddEstimate(Vector256.Load(source + index), factors, Vector256.Load(target + index)).Store(target + index);
        }

        for (; index < count; index++)
        {
            target[index] = double.MultiplyAddEstimate(source[index], factor, target[index]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining | MethodImplOptions.AggressiveOptimization)]
    private static void AddScaledComplex(nint count, Complex factor, double* source, double* target)
    {
        var real = Vector256.Create(factor.Real);
        var imaginary = Vector256.Create(factor.Imaginary) * Vector256.Create(-1.0, 1, -1, 1);
        nint index = 0;
        for (; index + 4 <= 2 * count; index += 4)
        {
            var values = Vector256.Load(source + index);
            var sum = Vector256.MultiplyAddEstimate(values, real, Vector256.Load(target + index));
            Vector256.MultiplyAddEstimate(SwapParts(values), imaginary, sum).Store(target + index);
        }

        if (index < 2 * count)
        {
            var value = Vector128.Load(source + index);
            var sum = Vector128.MultiplyAddEstimate(value, real.GetLower(), Vector128.Load(target + index));
            Vector128.MultiplyAddEstimate(SwapParts(value), imaginary.GetLower(), sum).Store(target + index);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double DotReal(nint count, double* left, double* right)
    {
        Vector256<double> first = default, second = default;
        nint index = 0;
        for (; index + 8 <= count; index += 8)
        {
            first = Vector256.MultiplyAddEstimate(Vector256.Load(left + index), Vector256.Load(right + index), first);
            second = Vector256.MultiplyAddEstimate(Vector256.Load(left + index + 4), Vector256.Load(right + index + 4), second);
        }

        var sum = Vector256.Sum(first + second);
        for (; index < count; index++)
        {
            sum += left[index] * right[index];
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Complex DotComplex(nint count, Complex* left, Complex* right)
    {
        Vector256<double> straight = default, crossed = default;
        nint index = 0;
        for (; index + 2 <= count; index += 2)
        {
            var first = Vector256.Load((double*)(left + index));
            var second = Vector256.Load((double*)(right + index));
            straight = Vector256.MultiplyAddEstimate(first, second, straight);
            crossed = Vector256.MultiplyAddEstimate(first, SwapParts(second), crossed);
        }

        var sum = new Complex(straight[0] - straight[1] + (straight[2] - straight[3]), Vector256.Sum(crossed));
        return index < count ? sum + left[index] * right[index] : sum;
    }
}
