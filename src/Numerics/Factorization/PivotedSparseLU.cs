using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace FsiFramework.Numerics;

/// <summary>Sparse LU with row exchanges, one column at a time (after Gilbert and Peierls, 1988): slow, but stable on any matrix.</summary>
/// <remarks>It works on the equilibrated matrix, in the column order of the analysis.</remarks>
internal sealed class PivotedSparseLU : ISubstitution<Complex>
{
    // The diagonal is kept while it is this large beside the best candidate, because the order was chosen for it.
    private const double DiagonalPreference = 0.1;

    private readonly int[] order;
    private readonly Equilibration scales;
    private readonly (int Row, Complex Value)[][] lower;
    private readonly (int Step, Complex Value)[][] upper;
    private readonly Complex[] pivots;
    private readonly int[] pivotRows;
    private readonly Complex[] work;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public PivotedSparseLU(SymbolicAnalysis analysis, Complex[] values, Equilibration scales)
    {
        this.scales = scales;
        order = analysis.Order;
        lower = new (int, Complex)[order.Length][];
        upper = new (int, Complex)[order.Length][];
        pivots = new Complex[order.Length];
        pivotRows = new int[order.Length];
        work = new Complex[order.Length];

        var (pattern, mirrors) = (analysis.Pattern, analysis.Mirrors);
        var stepOfRow = new int[order.Length];
        Array.Fill(stepOfRow, -1);
        var marks = new int[order.Length];
        var earlierSteps = new PriorityQueue<int, int>();
        List<int> candidates = [];
        List<(int, Complex)> above = [];
        for (var step = 0; step < order.Length; step++)
        {
            var column = order[step];
            for (var entry = pattern.RowStarts[column]; entry < pattern.RowStarts[column + 1]; entry++)
            {
                var row = pattern.Columns[entry];
                Add(row, values[mirrors[entry]] * scales.Rows[row] * scales.Columns[column], step);
            }

            while (earlierSteps.TryDequeue(out var earlier, out _))
            {
                var value = work[pivotRows[earlier]];
                above.Add((earlier, value));
                foreach (var (row, multiplier) in lower[earlier])
                {
                    Add(row, -value * multiplier, step);
                }
            }

            if (candidates.Count == 0)
            {
                Add(Array.IndexOf(stepOfRow, -1), 0, step);
            }

            upper[step] = [.. above];
            Pivot(step, CollectionsMarshal.AsSpan(candidates));
            stepOfRow[pivotRows[step]] = step;
            candidates.Clear();
            above.Clear();
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        void Add(int row, Complex value, int step)
        {
            if (marks[row] == step + 1)
            {
                work[row] += value;
                return;
            }

            (marks[row], work[row]) = (step + 1, value);
            if (stepOfRow[row] < 0)
            {
                candidates.Add(row);
            }
            else
            {
                earlierSteps.Enqueue(stepOfRow[row], stepOfRow[row]);
            }
        }
    }

    public void Solve(Span<Complex> rightHandSides)
    {
        for (var row = 0; row < work.Length; row++)
        {
            work[row] = rightHandSides[row] * scales.Rows[row];
        }

        for (var step = 0; step < order.Length; step++)
        {
            foreach (var (row, multiplier) in lower[step])
            {
                work[row] -= multiplier * work[pivotRows[step]];
            }
        }

        for (var step = order.Length - 1; step >= 0; step--)
        {
            var value = work[pivotRows[step]] / pivots[step];
            rightHandSides[order[step]] = value * scales.Columns[order[step]];
            foreach (var (earlier, entry) in upper[step])
            {
                work[pivotRows[earlier]] -= entry * value;
            }
        }
    }

    private void Pivot(int step, ReadOnlySpan<int> candidates)
    {
        var (best, bestMerit) = (candidates[0], 0.0);
        foreach (var row in candidates)
        {
            var merit = Scalar.Size(work[row]) * (row == order[step] ? 1 : DiagonalPreference);
            if (merit > bestMerit)
            {
                (best, bestMerit) = (row, merit);
            }
        }

        // A singular matrix is solved as one that lies within rounding of it.
        pivots[step] = work[best] == 0 ? Scalar.Epsilon : work[best];
        pivotRows[step] = best;
        var inverse = 1 / pivots[step];
        lower[step] = new (int, Complex)[candidates.Length - 1];
        var next = 0;
        foreach (var row in candidates)
        {
            if (row != best)
            {
                lower[step][next++] = (row, work[row] * inverse);
            }
        }
    }
}
