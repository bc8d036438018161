using System.Runtime.CompilerServices;

namespace FsiFramework.Numerics;

/// <summary>Each thread's storage for the packed panels of a product, aligned to a cache line.</summary>
internal static unsafe class PackingBuffer
{
    public const int Depth = 256;
    public const int Rows = 192;
    public const int Columns = 1024;
    public const int TileLength = 24 * 8;

    // Every few megabytes of pinned arrays set off a full collection, which a small model is spared by a small buffer.
    private const int FewColumns = 256;

    [ThreadStatic]
    private static double[]? storage;

    /// <summary>Room for one tile, then the left panels, then the right panels of a product with so many columns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double* Get(int columns)
    {
        var length = TileLength + Depth * (Rows + (columns <= FewColumns ? FewColumns : Columns)) + 8;
        if (storage is null || storage.Length < length)
        {
            storage = GC.AllocateUninitializedArray<double>(length, pinned: true);
        }

        return (double*)(((nint)Unsafe.AsPointer(ref storage[0]) + 63) & ~63);
    }
}
