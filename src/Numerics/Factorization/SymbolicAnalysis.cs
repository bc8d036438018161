using System.Numerics;
using System.Runtime.CompilerServices;

namespace FsiFramework.Numerics;

/// <summary>All that a factorisation needs and that depends on the pattern alone. It never changes, so threads share it.</summary>
internal sealed class SymbolicAnalysis
{
    // Below this many multiplications for each entry of the factor, dense fronts cost more to handle than they save.
    private const double ThinWorkPerEntry = 10;
    private const double ThinWorkLimit = 3e7;

    private readonly int[]? places;
    private readonly ScalarPlan? scalarPlan;
    private readonly FrontalPlan? frontalPlan;
    private int[]? mirrors;

    public SymbolicAnalysis(SparsePattern pattern, double[]? coordinates)
    {
        Source = pattern;
        Pattern = FindDiagonals(pattern) is { } found ? pattern : Complete(pattern, out places, out found);
        Diagonals = found;

        var variables = new Supervariables(Pattern);
        var tree = new EliminationTree(
            variables, NestedDissection.Order(variables.Graph, coordinates == null ? null : variables.Locate(coordinates)));
        Entries = tree.Entries;
        var thin = tree.Work <= Math.Min(ThinWorkPerEntry * tree.Entries, ThinWorkLimit);
        if (!thin)
        {
            tree.MergeSmallNodes();
        }

        (var supernodes, Order) = tree.Expand();
        Positions = new int[Order.Length];
        for (var position = 0; position < Order.Length; position++)
        {
            Positions[Order[position]] = position;
        }

        scalarPlan = thin ? new(this, supernodes) : null;
        frontalPlan = thin ? null : new(supernodes);
    }

    /// <summary>The pattern as it was given.</summary>
    public SparsePattern Source { get; }

    /// <summary>The pattern with any missing transposes and diagonal entries added.</summary>
    public SparsePattern Pattern { get; }

    /// <summary>The place of each diagonal entry.</summary>
    public int[] Diagonals { get; }

    /// <summary>The unknown that is eliminated at each step.</summary>
    public int[] Order { get; }

    /// <summary>The step at which each unknown is eliminated.</summary>
    public int[] Positions { get; }

    /// <summary>The number of entries of the lower factor, by which an ordering is judged.</summary>
    public double Entries { get; }

    /// <summary>The place of each entry's transpose.</summary>
    public int[] Mirrors => mirrors ??= FindMirrors();

    public Elimination<T> CreateElimination<T>(bool symmetric)
        where T : unmanaged, INumberBase<T> =>
        scalarPlan != null
            ? new ScalarElimination<T>(this, scalarPlan, symmetric)
            : new FrontalElimination<T>(this, frontalPlan!, symmetric);

    /// <summary>Carries values from <see cref="Source"/> to <see cref="Pattern"/>, through a buffer if the two differ.</summary>
    public ReadOnlySpan<T> Spread<T>(ReadOnlySpan<T> values, ref T[]? buffer)
    {
        Shape.Require(values.Length, Source.Count);
        if (places == null)
        {
            return values;
        }

        buffer ??= new T[Pattern.Count];
        for (var entry = 0; entry < values.Length; entry++)
        {
            buffer[places[entry]] = values[entry];
        }

        return buffer;
    }

    /// <summary>The places of the diagonal, or null unless the pattern holds all of it and is symmetric.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[]? FindDiagonals(SparsePattern pattern)
    {
        // Each entry right of the diagonal uses up the next entry of its transpose's row, which leaves that row at its diagonal.
        var (starts, columns) = (pattern.RowStarts, pattern.Columns);
        var next = starts[..^1];
        for (var row = 0; row < next.Length; row++)
        {
            if (next[row] >= starts[row + 1] || columns[next[row]] != row)
            {
                return null;
            }

            for (var entry = next[row] + 1; entry < starts[row + 1]; entry++)
            {
                var mirror = next[columns[entry]]++;
                if (mirror >= columns.Length || columns[mirror] != row)
                {
                    return null;
                }
            }
        }

        return next;
    }

    private static SparsePattern Complete(SparsePattern pattern, out int[] places, out int[] diagonals)
    {
        var rows = new int[pattern.Count];
        for (var row = 0; row < pattern.Size; row++)
        {
            rows.AsSpan(pattern.RowStarts[row]..pattern.RowStarts[row + 1]).Fill(row);
        }

        var complete = SparsePattern.FromEntries(pattern.Size, rows, pattern.Columns, out places);
        diagonals = FindDiagonals(complete)!;
        return complete;
    }

    private int[] FindMirrors()
    {
        var next = Pattern.RowStarts[..^1];
        var result = new int[Pattern.Count];
        for (var entry = 0; entry < result.Length; entry++)
        {
            result[entry] = next[Pattern.Columns[entry]]++;
        }

        return result;
    }
}
