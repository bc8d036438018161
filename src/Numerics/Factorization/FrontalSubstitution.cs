using System.Numerics;
using System.Runtime.CompilerServices;

namespace FsiFramework.Numerics;

/// <summary>Solves with a multifrontal factor, up the tree and down again, for one right-hand side after another.</summary>
/// <remarks>Like the updates of the factorisation, partial sums pass from child to parent, so no two threads add to one place.</remarks>
internal sealed unsafe class FrontalSubstitution<T>(FrontalPlan plan, int[] order, T[] lower, T[] upper)
    where T : unmanaged, INumberBase<T>
{
    private readonly T[] fronts = new T[plan.WorkRows];

    public void Solve(Span<T> rightHandSides)
    {
        fixed (T* pinned = rightHandSides)
        {
            for (var first = 0; first < rightHandSides.Length; first += order.Length)
            {
                var side = pinned + first;
                plan.Visit(upwards: true, index => Forward(index, side));
                plan.Visit(upwards: false, index => Backward(index, side));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Forward(int index, T* side)
    {
        var node = plan.Nodes[index];
        fixed (T* x = &fronts[plan.WorkStarts[index]], panel = &lower[plan.Offsets[index]])
        {
            for (var row = 0; row < node.Rows; row++)
            {
                x[row] = row < node.Pivots ? side[order[node.First + row]] : T.Zero;
            }

            foreach (var child in node.Children)
            {
                var next = plan.WorkStarts[child] + plan.Nodes[child].Pivots;
                foreach (var row in plan.RowsInParent[child])
                {
                    x[row] += fronts[next++];
                }
            }

            for (var step = 0; step < node.Pivots; step++)
            {
                var diagonal = panel + step * (node.Rows + 1);
                side[order[node.First + step]] = x[step] *= *diagonal;
                Vectors.AddScaled(node.Rows - step - 1, -x[step], diagonal + 1, x + step + 1);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Backward(int index, T* side)
    {
        var node = plan.Nodes[index];
        fixed (T* x = &fronts[plan.WorkStarts[index]], panel = &upper[plan.Offsets[index]])
        {
            for (var row = 0; row < node.Boundary.Length; row++)
            {
                x[node.Pivots + row] = side[order[node.Boundary[row]]];
            }

            for (var step = node.Pivots - 1; step >= 0; step--)
            {
                var diagonal = panel + step * (node.Rows + 1);
                x[step] = side[order[node.First + step]] -= *diagonal * Vectors.Dot(node.Rows - step - 1, diagonal + 1, x + step + 1);
            }
        }
    }
}
