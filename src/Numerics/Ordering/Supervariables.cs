using System.Runtime.CompilerServices;

namespace FsiFramework.Numerics;

/// <summary>Groups of unknowns with identical rows, such as those of one node, and the much smaller graph between the groups.</summary>
internal sealed class Supervariables
{
    private readonly int[] starts;
    private readonly int[] members;

    /// <summary>Compresses a symmetric pattern that holds its diagonal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Supervariables(SparsePattern pattern)
    {
        var groups = new int[pattern.Size];
        var (count, capacity) = (0, 0);
        for (var row = 0; row < groups.Length; row++)
        {
            var twin = EarlierTwin(pattern, row);
            groups[row] = twin < row ? groups[twin] : count++;
            capacity += twin < row ? 0 : pattern.Row(row).Length;
        }

        (starts, members) = Buckets.Group(count, groups);
        var edgeStarts = new int[count + 1];
        var neighbours = LargeArray.Uninitialized<int>(capacity);
        var weights = new int[count];
        var edges = 0;
        for (var group = 0; group < count; group++)
        {
            // Groups are numbered by their first members, so each neighbour first appears as a new maximum.
            var highest = -1;
            foreach (var column in pattern.Row(members[starts[group]]))
            {
                if (groups[column] > highest)
                {
                    highest = groups[column];
                    neighbours[edges] = highest;
                    edges += highest == group ? 0 : 1;
                }
            }

            edgeStarts[group + 1] = edges;
            weights[group] = starts[group + 1] - starts[group];
        }

        Graph = new(edgeStarts, neighbours, weights);
    }

    public Graph Graph { get; }

    public ReadOnlySpan<int> Members(int group) => members.AsSpan(starts[group], starts[group + 1] - starts[group]);

    /// <summary>The x, y and z of each group, from those of each unknown.</summary>
    public double[] Locate(double[] coordinates)
    {
        var result = new double[3 * Graph.Count];
        for (var group = 0; group < Graph.Count; group++)
        {
            coordinates.AsSpan(3 * members[starts[group]], 3).CopyTo(result.AsSpan(3 * group));
        }

        return result;
    }

    // A twin is always a neighbour, and the nearest is the likeliest.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int EarlierTwin(SparsePattern pattern, int row)
    {
        var columns = pattern.Row(row);
        if (row > 0 && pattern.Row(row - 1).SequenceEqual(columns))
        {
            return row - 1;
        }

        for (var index = 0; columns[index] < row; index++)
        {
            var other = pattern.Row(columns[index]);
            if (other.Length == columns.Length && other[0] == columns[0] && other.SequenceEqual(columns))
            {
                return columns[index];
            }
        }

        return row;
    }
}
