using System.Runtime.InteropServices;

namespace FsiFramework.Numerics;

/// <summary>
/// Allocates arrays that may be large. On Linux it asks for huge pages, since first touching small ones can cost more than the
/// arithmetic.
/// </summary>
internal static unsafe partial class LargeArray
{
    private const nint HugePage = 2 << 20;
    private const int AdviseHugePages = 14;

    // The first touch of a page costs far more than filling it, so threads share even a plain copy, by this many values.
    private const int Stretch = 1 << 18;

    public static T[] Uninitialized<T>(int length)
        where T : unmanaged
    {
        var array = GC.AllocateUninitializedArray<T>(length);
        if (IsHuge<T>(length))
        {
            fixed (T* start = array)
            {
                var first = ((nint)start + HugePage - 1) & -HugePage;

                // This is advice only, so a refusal does no harm.
                _ = Advise(first, ((nint)(start + length) & -HugePage) - first, AdviseHugePages);
            }
        }

        return array;
    }

    public static T[] Zeros<T>(int length)
        where T : unmanaged
    {
        if (!IsHuge<T>(length))
        {
            return new T[length];
        }

        var array = Uninitialized<T>(length);
        Parallelism.ForRanges(length, Stretch, (start, end) => Array.Clear(array, start, end - start));
        return array;
    }

    /// <summary>Copies one array to a place in another.</summary>
    public static void Copy(double[] source, double[] target, int place) =>
        Parallelism.ForRanges(source.Length, Stretch, (start, end) => Array.Copy(source, start, target, place + start, end - start));

    private static bool IsHuge<T>(int length)
        where T : unmanaged => (long)length * sizeof(T) >= 2 * HugePage && OperatingSystem.IsLinux();

    [LibraryImport("libc", EntryPoint = "madvise")]
    private static partial int Advise(nint address, nint length, int advice);
}
