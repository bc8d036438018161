using System.Runtime.InteropServices;

namespace FsiFramework.Reporting.Shapes;

/// <summary>Joins directed edges into lines. Opposite edges cancel, so the sides of many small polygons leave just their outline.</summary>
internal sealed class Chains
{
    private readonly Dictionary<long, int> counts = new(new Mixer());

    /// <summary>Edges between numbered points, or between pixels as <see cref="Pack"/> numbers them.</summary>
    public void Add(int start, int end)
    {
        if (start != end)
        {
            var key = ((long)Math.Min(start, end) << 32) | (uint)Math.Max(start, end);
            CollectionsMarshal.GetValueRefOrAddDefault(counts, key, out _) += start < end ? 1 : -1;
        }
    }

    /// <summary>A number for a pixel, to a tenth of its size, in a picture of up to 3,000 pixels a side.</summary>
    public static int Pack(Pixel pixel) => (Tenths(pixel.X) << 16) | Tenths(pixel.Y);

    public static Pixel Unpack(int number) => new((number >> 16) / 10.0, (number & 0xFFFF) / 10.0);

    public List<List<int>> Trace()
    {
        var (next, ends, lines) = (new Dictionary<int, List<int>>(), new HashSet<int>(), new List<List<int>>());
        foreach (var (key, count) in counts)
        {
            var (start, end) = count > 0 ? ((int)(key >> 32), (int)key) : ((int)key, (int)(key >> 32));
            for (var copy = 0; copy < Math.Abs(count); copy++)
            {
                next.TryAdd(start, []);
                next[start].Add(end);
                ends.Add(end);
            }
        }

        // Open lines are followed from their heads; what remains is closed.
        foreach (var head in next.Keys.Where(start => !ends.Contains(start)).Concat(next.Keys))
        {
            while (next[head].Count > 0)
            {
                List<int> line = [head];
                while (next.GetValueOrDefault(line[^1]) is [.., var end] choices)
                {
                    choices.RemoveAt(choices.Count - 1);
                    line.Add(end);
                }

                lines.Add(line);
            }
        }

        return lines;
    }

    private static int Tenths(double pixels) => Math.Clamp((int)Math.Round(10 * pixels), 0, short.MaxValue);

    // A long's own hash is the exclusive or of its halves, which is nearly the same for all short edges.
    private sealed class Mixer : IEqualityComparer<long>
    {
        public bool Equals(long first, long second) => first == second;

        public int GetHashCode(long key) => (int)(((ulong)key * 0x9E3779B97F4A7C15) >> 32);
    }
}
