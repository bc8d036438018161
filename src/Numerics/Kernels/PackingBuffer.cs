using System.Runtime.CompilerServices;

namespace FsiFramework.Numerics;

/// <summary>Each thread's storage for the packed panels of a product, aligned to a cache line.</summary>
internal static unsafe class PackingBuffer
{
    public const int Depth = 256;
    public const int Rows = 192;
    public const int Columns = 1024;
    public const int TileLength = 24 * 8;

    [ThreadStatic]
    private static double[]? storage;

    /// <summary>Room for one tile, then the left panels, then the right panels.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double* Get()
    {
        storage ??= GC.AllocateUninitializedArray<double>(TileLength + Depth * (Rows + Columns) + 8, pinned: true);
        return (double*)(((nint)Unsafe.AsPointer(ref storage[0]) + 63) & ~63);
    }
}
