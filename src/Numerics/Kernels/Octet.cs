using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace FsiFramework.Numerics;

/// <summary>One row of a <see cref="RowBlock"/> in registers: one of AVX-512, or else two or four narrower ones.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly unsafe struct Octet(Vector512<double> values)
{
    private readonly Vector512<double> values = values;

    public double this[int column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => values.GetElement(column);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Octet Load(double* rows, nint row) => new(Vector512.Load(rows + row * RowBlock.Width));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store(double* rows, nint row) => values.Store(rows + row * RowBlock.Width);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Octet Negated() => new(-values);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Octet Absolute() => new(Vector512.Abs(values));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Octet Plus(Octet other) => new(values + other.values);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Octet Plus(double factor, Octet other) => new(Vector512.MultiplyAddEstimate(Vector512.Create(factor), other.values, values));

    /// <summary>The product, column by column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Octet Times(Octet other) => new(values * other.values);
}
