using System.Runtime.CompilerServices;

namespace FsiFramework.Numerics;

/// <summary>Every index of the elimination of a small or thin matrix, worked out in advance.</summary>
/// <remarks>
/// The factor is one array: the diagonal, then the columns of L below it, then, if the matrix is unsymmetric, those of U.
/// </remarks>
internal sealed class ScalarPlan
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ScalarPlan(SymbolicAnalysis analysis, Supernode[] supernodes)
    {
        var size = analysis.Order.Length;
        Starts = new int[size + 1];
        Starts[0] = size;
        var updates = 0;
        foreach (var node in supernodes)
        {
            for (var pivot = 0; pivot < node.Pivots; pivot++)
            {
                var below = Starts[node.First + pivot + 1] = node.Rows - pivot - 1;
                updates += below * (below - 1) / 2;
            }
        }

        Rows = new int[Buckets.Accumulate(Starts)];
        foreach (var node in supernodes)
        {
            for (var column = node.First; column < node.First + node.Pivots; column++)
            {
                var next = Starts[column];
                for (var row = column + 1; row < node.First + node.Pivots; row++)
                {
                    Rows[next++] = row;
                }

                node.Boundary.CopyTo(Rows, next);
            }
        }

        Targets = FindTargets(size, updates);
        (LowerSources, UpperSources) = FindSources(analysis);
    }

    /// <summary>The first slot of each column below the diagonal, followed by the end of L.</summary>
    public int[] Starts { get; }

    /// <summary>The row of each slot of L below the diagonal.</summary>
    public int[] Rows { get; }

    /// <summary>For each column in turn and each pair of its rows, the slot that their product updates.</summary>
    public int[] Targets { get; }

    /// <summary>The entry of the matrix that each slot of the diagonal and of L starts from, or −1 for fill.</summary>
    public int[] LowerSources { get; }

    /// <summary>The same for the transposed entries.</summary>
    public int[] UpperSources { get; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] FindTargets(int size, int count)
    {
        var targets = new int[count];
        var next = 0;
        for (var column = 0; column < size; column++)
        {
            for (var first = Starts[column]; first < Starts[column + 1]; first++)
            {
                var slot = Starts[Rows[first]];
                for (var second = first + 1; second < Starts[column + 1]; second++)
                {
                    while (Rows[slot] != Rows[second])
                    {
                        slot++;
                    }

                    targets[next++] = slot;
                }
            }
        }

        return targets;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int[] Lower, int[] Upper) FindSources(SymbolicAnalysis analysis)
    {
        int[] lower = new int[Rows.Length], upper = new int[Rows.Length], mirrors = analysis.Mirrors;
        for (var column = 0; column < analysis.Order.Length; column++)
        {
            var unknown = analysis.Order[column];
            lower[column] = upper[column] = analysis.Diagonals[unknown];
            for (var slot = Starts[column]; slot < Starts[column + 1]; slot++)
            {
                upper[slot] = analysis.Pattern.Find(unknown, analysis.Order[Rows[slot]]);
                lower[slot] = upper[slot] < 0 ? -1 : mirrors[upper[slot]];
            }
        }

        return (lower, upper);
    }
}
