using System.Globalization;
using System.Runtime.InteropServices;

namespace FsiFramework.Host.Commands;

/// <summary>Asks Linux to back the start of the managed heap with huge pages.</summary>
/// <remarks>
/// A short run touches most of its memory just once, and in a virtual machine the faults of small pages can take a quarter of
/// its time. The collector opens its reserved range in steps too small for a huge page, so the range is opened here ahead of it.
/// That uses no memory until a page is touched.
/// </remarks>
internal static unsafe partial class HeapPages
{
    private const long Length = 1 << 30;

    // A young heap's first regions lie within this distance of the rest of its reservation, which is larger than any other.
    private const long FirstRegions = 1 << 28;
    private const long LeastReservation = 1L << 32;

    private const int ReadAndWrite = 3;
    private const int AdviseHugePages = 14;
    private const int AdviseDump = 17;

    public static void MakeHuge()
    {
        fixed (byte* inside = new byte[1])
        {
            var start = (nint)inside & -Environment.SystemPageSize;
            if (OperatingSystem.IsLinux() && Environment.Is64BitProcess && IsReserved(start) && Protect(start, Length, ReadAndWrite) == 0)
            {
                // The collector gives this first advice for each step, which would otherwise split the range. A refusal does no harm.
                _ = Advise(start, Length, AdviseDump);
                _ = Advise(start, Length, AdviseHugePages);
            }
        }
    }

    /// <summary>Whether the range from an address in the heap runs, through plain data only, into the heap's unused reservation.</summary>
    /// <param name="start">The address.</param>
    /// <param name="mappings">The kernel's list, each line of which reads: from-to access offset device inode [name].</param>
    public static bool IsReserved(long start, IEnumerable<string> mappings)
    {
        foreach (var line in mappings)
        {
            var (dash, space) = (line.IndexOf('-'), line.IndexOf(' '));
            var (from, to) = (Address(line.AsSpan(0, dash)), Address(line.AsSpan(dash + 1, space - dash - 1)));
            var isData = line[space + 3] != 'x' && line.EndsWith(" 0 ", StringComparison.Ordinal);
            if (to > start && (from > start + FirstRegions || !isData))
            {
                return false;
            }

            if (to > start + Length)
            {
                return line[space + 1] == '-' && to - from >= LeastReservation;
            }
        }

        return false;

        static long Address(ReadOnlySpan<char> digits) => long.Parse(digits, NumberStyles.HexNumber, CultureInfo.InvariantCulture);
    }

    private static bool IsReserved(long start)
    {
        try
        {
            return IsReserved(start, File.ReadLines("/proc/self/maps"));
        }
        catch (Exception refusal) when (refusal is IOException or UnauthorizedAccessException)
        {
            // A sandbox may hide the list.
            return false;
        }
    }

    [LibraryImport("libc", EntryPoint = "mprotect")]
    private static partial int Protect(nint address, long length, int access);

    [LibraryImport("libc", EntryPoint = "madvise")]
    private static partial int Advise(nint address, long length, int advice);
}
