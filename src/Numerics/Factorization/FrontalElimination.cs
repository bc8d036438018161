using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace FsiFramework.Numerics;

/// <summary>The multifrontal method (Duff and Reid, 1983): each supernode is a dense front that hands an update to its parent.</summary>
/// <remarks>
/// A front is stored as its lower triangle. An unsymmetric one has a second side, the transpose of its upper triangle,
/// which is treated in just the same way.
/// </remarks>
internal sealed unsafe class FrontalElimination<T> : Elimination<T>
    where T : unmanaged, INumberBase<T>
{
    private const int NarrowPanel = 8;
    private const int ColumnsPerTask = 128;

    private readonly FrontalPlan plan;
    private readonly int sides;
    private readonly T[][] factors;
    private readonly T[] inversePivots;
    private readonly T[]?[] updates;
    private readonly ArrayPool<T> pool = ArrayPool<T>.Create(1 << 30, 64);
    private FrontalSubstitution<T>? substitution;

    public FrontalElimination(SymbolicAnalysis analysis, FrontalPlan plan, bool symmetric)
        : base(analysis)
    {
        this.plan = plan;
        sides = symmetric ? 1 : 2;
        factors = new T[sides][];
        for (var side = 0; side < sides; side++)
        {
            factors[side] = LargeArray.Uninitialized<T>(checked((int)plan.Offsets[^1]));
        }

        inversePivots = new T[analysis.Order.Length];
        updates = new T[plan.Nodes.Length][];
    }

    public override ReadOnlySpan<T> InversePivots => inversePivots;

    public override WideSubstitution? Wide => field ??= factors is [double[] real] ? new(plan, Analysis.Order, real) : null;

    public override void Factor(ReadOnlySpan<T> values)
    {
        fixed (T* pinned = values, first = factors[0], second = factors[^1])
        {
            T* source = pinned, lower = first, upper = second;
            plan.Visit(upwards: true, index => FactorFront(index, source, lower + plan.Offsets[index], upper + plan.Offsets[index]));
        }
    }

    public override bool TryFindPivots(ReadOnlySpan<T> values)
    {
        fixed (T* pinned = values)
        {
            var source = pinned;
            plan.Visit(upwards: true, index =>
            {
                var scratch = pool.Rent(plan.Nodes[index].Rows * plan.Nodes[index].Pivots);
                fixed (T* panel = scratch)
                {
                    FactorFront(index, source, panel, panel);
                }

                pool.Return(scratch);
            });
        }

        return true;
    }

    public override void Solve(Span<T> rightHandSides) =>
        (substitution ??= new(plan, Analysis.Order, factors[0], factors[^1])).Solve(rightHandSides);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FactorFront(int index, T* values, T* lower, T* upper)
    {
        var node = plan.Nodes[index];
        var rest = node.Boundary.Length;
        fixed (T* update = updates[index] = pool.Rent(sides * rest * rest))
        {
            var first = new Front(node, new(lower, node.Rows), new(update, rest));
            var second = new Front(node, new(upper, node.Rows), new(update + (sides - 1) * rest * rest, rest));
            for (var side = 0; side < sides; side++)
            {
                // A row of the matrix is a column of U, so L of an unsymmetric matrix is read through the transposes.
                Assemble(side == 0 ? first : second, side, values, side == sides - 1 ? null : Analysis.Mirrors);
            }

            foreach (var child in node.Children)
            {
                pool.Return(updates[child]!);
                updates[child] = null;
            }

            FactorPanel(node, first.Panel, second.Panel, 0, node.Pivots);
            Subtract(first.Panel, second.Panel, 0, node.Pivots, rest, rest, first.Update);
            if (sides == 2)
            {
                Subtract(second.Panel, first.Panel, 0, node.Pivots, rest, rest, second.Update);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Assemble(Front front, int side, T* values, int[]? mirrors)
    {
        if (front.Node.Rows > 3 * ColumnsPerTask)
        {
            GatherInParallel(front, side);
        }
        else
        {
            Gather(front, side, 0, front.Node.Rows);
        }

        var node = front.Node;
        var (starts, columns, positions) = (Analysis.Pattern.RowStarts, Analysis.Pattern.Columns, Analysis.Positions);
        var rowOf = ArrayPool<int>.Shared.Rent(positions.Length);
        for (var row = 0; row < node.Rows; row++)
        {
            rowOf[row < node.Pivots ? node.First + row : node.Boundary[row - node.Pivots]] = row;
        }

        for (var step = node.First; step < node.First + node.Pivots; step++)
        {
            var column = front.Panel.At(0, step - node.First);
            var unknown = Analysis.Order[step];
            for (int entry = starts[unknown], end = starts[unknown + 1]; entry < end; entry++)
            {
                var position = positions[columns[entry]];
                if (position >= step)
                {
                    column[rowOf[position]] += values[mirrors == null ? entry : mirrors[entry]];
                }
            }
        }

        ArrayPool<int>.Shared.Return(rowOf);
    }

    private void GatherInParallel(Front front, int side) =>
        Parallelism.ForRanges(front.Node.Rows, ColumnsPerTask, (start, end) => Gather(front, side, start, end));

    /// <summary>Sets some columns of a front to the sum of the children's updates.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Gather(Front front, int side, int start, int end)
    {
        var node = front.Node;
        for (var column = start; column < end; column++)
        {
            // Products spill up to one tile over the diagonal, where leftovers could be slow subnormal numbers.
            var top = Math.Max(column < node.Pivots ? 0 : node.Pivots, column - 32);
            new Span<T>(front.Column(column) + top, node.Rows - top).Clear();
        }

        var runEnds = ArrayPool<int>.Shared.Rent(node.Rows);
        foreach (var child in node.Children)
        {
            // Rows that stay consecutive in the parent are added as vectors.
            var rows = plan.RowsInParent[child];
            for (var row = rows.Length - 1; row >= 0; row--)
            {
                runEnds[row] = row + 1 < rows.Length && rows[row + 1] == rows[row] + 1 ? runEnds[row + 1] : row + 1;
            }

            fixed (T* update = updates[child])
            {
                for (var column = 0; column < rows.Length && rows[column] < end; column++)
                {
                    var source = update + (side * rows.Length + column) * rows.Length;
                    var target = front.Column(rows[column]);
                    for (var row = rows[column] < start ? rows.Length : column; row < rows.Length; row = runEnds[row])
                    {
                        Vectors.Add(runEnds[row] - row, source + row, target + rows[row]);
                    }
                }
            }
        }

        ArrayPool<int>.Shared.Return(runEnds);
    }

    /// <summary>Eliminates a range of pivots within their own columns, halving it so that most of the work is matrix products.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FactorPanel(Supernode node, MatrixView<T> lower, MatrixView<T> upper, int start, int end)
    {
        if (end - start > NarrowPanel)
        {
            var middle = start + ((end - start) / 2 + NarrowPanel - 1) / NarrowPanel * NarrowPanel;
            FactorPanel(node, lower, upper, start, middle);
            Subtract(lower, upper, start, middle, node.Rows - middle, end - middle, lower.From(middle, middle));
            if (sides == 2)
            {
                Subtract(upper, lower, start, middle, node.Rows - middle, end - middle, upper.From(middle, middle));
            }

            FactorPanel(node, lower, upper, middle, end);
            return;
        }

        for (var step = start; step < end; step++)
        {
            var pivot = *lower.At(step, step);
            if (Scalar.Size(pivot) < SmallPivot * Magnitudes[node.First + step])
            {
                pivot = RaiseInFront(node, lower, upper, step);
            }

            var inverse = *lower.At(step, step) = *upper.At(step, step) = inversePivots[node.First + step] = Scalar.Reciprocal(pivot);
            for (var column = step + 1; column < end; column++)
            {
                Vectors.AddScaled(node.Rows - column, -inverse * *upper.At(column, step), lower.At(column, step), lower.At(column, column));
                if (sides == 2)
                {
                    Vectors.AddScaled(
                        node.Rows - column, -inverse * *lower.At(column, step), upper.At(column, step), upper.At(column, column));
                }
            }
        }
    }

    private T RaiseInFront(Supernode node, MatrixView<T> lower, MatrixView<T> upper, int step)
    {
        int[] rows = [.. Enumerable.Range(node.First + step + 1, node.Pivots - step - 1), .. node.Boundary];
        return Raise(*lower.At(step, step), node.First + step, lower.At(step + 1, step), upper.At(step + 1, step), rows);
    }

    /// <summary>Applies the pivots from start to end to the block that follows them on the diagonal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Subtract(MatrixView<T> own, MatrixView<T> other, int start, int end, int rows, int columns, MatrixView<T> target) =>
        new Product<T>(rows, columns, end - start, -1, own.From(end, start), other.From(end, start).Transposed, target)
        {
            LowerOnly = true,
            Weights = own.From(start, start),
        }.Run();

    /// <summary>One side of a front: the pivots' columns, which stay in the factor, and the update for the parent.</summary>
    private readonly struct Front(Supernode node, MatrixView<T> panel, MatrixView<T> update)
    {
        public readonly Supernode Node = node;
        public readonly MatrixView<T> Panel = panel;
        public readonly MatrixView<T> Update = update;

        /// <summary>A column of the whole front, to be indexed by rows on or below the diagonal.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T* Column(int column) => column < Node.Pivots ? Panel.At(0, column) : Update.At(-Node.Pivots, column - Node.Pivots);
    }
}
