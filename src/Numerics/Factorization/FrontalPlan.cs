using System.Runtime.CompilerServices;

namespace FsiFramework.Numerics;

/// <summary>The layout of a multifrontal factor, and the schedule by which threads share its tree.</summary>
internal sealed class FrontalPlan
{
    private const int ParallelEntries = 100_000;

    // Each task is a range of supernodes. The first wave holds whole subtrees, and each later one the nodes that then become ready.
    private readonly List<List<Subtree>> waves = [[]];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public FrontalPlan(Supernode[] nodes)
    {
        Nodes = nodes;
        Offsets = new long[nodes.Length + 1];
        RowsInParent = new int[nodes.Length][];
        for (var index = 0; index < nodes.Length; index++)
        {
            var node = nodes[index];
            Offsets[index + 1] = Offsets[index] + (long)node.Rows * node.Pivots;
            foreach (var child in node.Children)
            {
                RowsInParent[child] = Locate(nodes[child].Boundary, node);
            }
        }

        Schedule();
        WorkStarts = new int[nodes.Length];
        WorkRows = LayOutWork();
    }

    public Supernode[] Nodes { get; }

    /// <summary>Where each supernode's column-major panel starts in the factor, followed by the total.</summary>
    public long[] Offsets { get; }

    /// <summary>For each boundary unknown of each supernode, its row in the parent's front.</summary>
    public int[][] RowsInParent { get; }

    /// <summary>Where the rows of each front lie in a solve's work space. Fronts that are never needed together share a place.</summary>
    public int[] WorkStarts { get; }

    public int WorkRows { get; }

    /// <summary>Visits every supernode, after its children if going upwards and before them if not.</summary>
    public void Visit(bool upwards, Action<int> visit)
    {
        if (Offsets[^1] < ParallelEntries || Parallelism.Threads == 1)
        {
            Visit(new(0, Nodes.Length - 1, 0), upwards, visit);
            return;
        }

        for (var step = 0; step < waves.Count; step++)
        {
            var wave = waves[upwards ? step : waves.Count - 1 - step];
            Parallelism.For(wave.Count, task => Visit(wave[task], upwards, visit));
        }
    }

    private static void Visit(Subtree task, bool upwards, Action<int> visit)
    {
        for (var step = 0; step <= task.Root - task.First; step++)
        {
            visit(upwards ? task.First + step : task.Root - step);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] Locate(int[] unknowns, Supernode parent)
    {
        var rows = new int[unknowns.Length];
        var next = 0;
        for (var index = 0; index < rows.Length; index++)
        {
            var isPivot = unknowns[index] < parent.First + parent.Pivots;
            while (!isPivot && parent.Boundary[next] != unknowns[index])
            {
                next++;
            }

            rows[index] = isPivot ? unknowns[index] - parent.First : parent.Pivots + next;
        }

        return rows;
    }

    private void Schedule()
    {
        var firsts = new int[Nodes.Length];
        var waveOf = new int[Nodes.Length];
        var share = Offsets[^1] / (6 * Math.Max(2, Environment.ProcessorCount));
        for (var index = 0; index < Nodes.Length; index++)
        {
            var children = Nodes[index].Children;
            firsts[index] = index;
            foreach (var child in children)
            {
                firsts[index] = Math.Min(firsts[index], firsts[child]);
            }

            if (SubtreeAt(index).Entries > share && children.Length > 0)
            {
                foreach (var child in children)
                {
                    waveOf[index] = Math.Max(waveOf[index], waveOf[child] + 1);
                    if (waveOf[child] == 0)
                    {
                        waves[0].Add(SubtreeAt(child));
                    }
                }

                if (waveOf[index] == waves.Count)
                {
                    waves.Add([]);
                }

                waves[waveOf[index]].Add(new(index, index, Offsets[index + 1] - Offsets[index]));
            }
            else if (Nodes[index].Boundary.Length == 0)
            {
                waves[0].Add(SubtreeAt(index));
            }
        }

        // Large tasks go first, so that small ones fill the gaps at the end.
        waves.ForEach(wave => wave.Sort((left, right) => right.Entries.CompareTo(left.Entries)));

        Subtree SubtreeAt(int root) => new(firsts[root], root, Offsets[root + 1] - Offsets[firsts[root]]);
    }

    /// <summary>Each task has its own stretch, in which the children of a front lie side by side, after those of its ancestors.</summary>
    private int LayOutWork()
    {
        var (free, end) = (new int[Nodes.Length], 0);
        foreach (var task in waves.SelectMany(wave => wave))
        {
            WorkStarts[task.Root] = end;
            free[task.Root] = end += Nodes[task.Root].Rows;
            for (var index = task.Root; index > task.First; index--)
            {
                var next = free[index];
                foreach (var child in Nodes[index].Children)
                {
                    WorkStarts[child] = next;
                    next += Nodes[child].Rows;
                }

                foreach (var child in Nodes[index].Children)
                {
                    free[child] = next;
                }

                end = Math.Max(end, next);
            }
        }

        return end;
    }

    private sealed record Subtree(int First, int Root, long Entries);
}
