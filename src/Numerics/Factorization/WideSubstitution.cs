using System.Runtime.CompilerServices;

namespace FsiFramework.Numerics;

/// <summary>Solves with a real, symmetric multifrontal factor for eight right-hand sides at once.</summary>
/// <remarks>The passes are those of <see cref="FrontalSubstitution{T}"/>.</remarks>
internal sealed unsafe class WideSubstitution(FrontalPlan plan, int[] order, double[] factor)
{
    private readonly RowBlock fronts = new(plan.WorkRows);

    /// <summary>Writes the solutions to the target, which may be the source.</summary>
    public void Solve(RowBlock source, RowBlock target)
    {
        target.Columns = source.Columns;
        plan.Visit(upwards: true, index => Forward(index, source, target));
        plan.Visit(upwards: false, index => Backward(index, target));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Forward(int index, RowBlock source, RowBlock target)
    {
        var node = plan.Nodes[index];
        fixed (double* all = fronts, sides = source, solved = target, panel = &factor[plan.Offsets[index]])
        {
            var x = all + (nint)plan.WorkStarts[index] * RowBlock.Width;
            for (var row = 0; row < node.Rows; row++)
            {
                (row < node.Pivots ? Octet.Load(sides, order[node.First + row]) : default).Store(x, row);
            }

            foreach (var child in node.Children)
            {
                var next = plan.WorkStarts[child] + plan.Nodes[child].Pivots;
                foreach (var row in plan.RowsInParent[child])
                {
                    Octet.Load(x, row).Plus(Octet.Load(all, next++)).Store(x, row);
                }
            }

            WidePanel.Forward(panel, node.Rows, node.Pivots, x);
            Scatter(node, x, solved);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Backward(int index, RowBlock target)
    {
        var node = plan.Nodes[index];
        fixed (double* x = &fronts[plan.WorkStarts[index], 0], solved = target, panel = &factor[plan.Offsets[index]])
        {
            for (var row = 0; row < node.Rows; row++)
            {
                Octet.Load(solved, order[row < node.Pivots ? node.First + row : node.Boundary[row - node.Pivots]]).Store(x, row);
            }

            WidePanel.Backward(panel, node.Rows, node.Pivots, x);
            Scatter(node, x, solved);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Scatter(Supernode node, double* x, double* solved)
    {
        for (var row = 0; row < node.Pivots; row++)
        {
            Octet.Load(x, row).Store(solved, order[node.First + row]);
        }
    }
}
