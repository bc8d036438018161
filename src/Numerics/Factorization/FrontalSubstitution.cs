using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace FsiFramework.Numerics;

/// <summary>Solves with a multifrontal factor, up the tree and down again.</summary>
/// <remarks>Like the updates of the factorisation, partial sums pass from child to parent, so no two threads add to one place.</remarks>
internal sealed unsafe class FrontalSubstitution<T>(FrontalPlan plan, int[] order, T[] lower, T[] upper)
    where T : unmanaged, INumberBase<T>
{
    private readonly T[]?[] fronts = new T[plan.Nodes.Length][];

    public void Solve(Span<T> rightHandSides)
    {
        var count = rightHandSides.Length / order.Length;
        fixed (T* pinned = rightHandSides)
        {
            for (var first = 0; first < count;)
            {
                var columns = typeof(T) == typeof(double) ? Math.Min(WidePanel.Width, count - first) : 1;
                var sides = new MatrixView<T>(pinned + first * order.Length, order.Length);
                var solved = ArrayPool<T>.Shared.Rent(order.Length * WidthFor(columns));
                plan.Visit(upwards: true, index => Forward(index, sides, columns, solved));
                plan.Visit(upwards: false, index => Backward(index, sides, columns, solved));
                ArrayPool<T>.Shared.Return(solved);
                first += columns;
            }
        }
    }

    /// <summary>How many values are stored side by side for each unknown.</summary>
    private static int WidthFor(int columns) => columns == 1 ? 1 : WidePanel.Width;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Forward(int index, MatrixView<T> sides, int columns, T[] solved)
    {
        var node = plan.Nodes[index];
        var width = WidthFor(columns);
        var front = fronts[index] = ArrayPool<T>.Shared.Rent(node.Rows * width);
        front.AsSpan(0, node.Rows * width).Clear();
        fixed (T* x = front, panel = &lower[plan.Offsets[index]])
        {
            for (var row = 0; row < node.Pivots; row++)
            {
                var source = sides.At(order[node.First + row], 0);
                for (var column = 0; column < columns; column++)
                {
                    x[row * width + column] = source[column * sides.ColumnStep];
                }
            }

            foreach (var child in node.Children)
            {
                AddChild(child, width, x);
            }

            if (width > 1)
            {
                WidePanel.Forward((double*)panel, node.Rows, node.Pivots, (double*)x);
            }

            for (var step = 0; width == 1 && step < node.Pivots; step++)
            {
                var diagonal = panel + step * (node.Rows + 1);
                x[step] *= *diagonal;
                Vectors.AddScaled(node.Rows - step - 1, -x[step], diagonal + 1, x + step + 1);
            }
        }

        front.AsSpan(0, node.Pivots * width).CopyTo(solved.AsSpan(node.First * width));
        if (node.Boundary.Length == 0)
        {
            Release(index);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddChild(int child, int width, T* x)
    {
        fixed (T* front = fronts[child])
        {
            var source = front + plan.Nodes[child].Pivots * width;
            foreach (var row in plan.RowsInParent[child])
            {
                Vectors.Add(width, source, x + row * width);
                source += width;
            }
        }

        Release(child);
    }

    private void Release(int index)
    {
        ArrayPool<T>.Shared.Return(fronts[index]!);
        fronts[index] = null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Backward(int index, MatrixView<T> sides, int columns, T[] solved)
    {
        var node = plan.Nodes[index];
        var width = WidthFor(columns);
        var front = ArrayPool<T>.Shared.Rent(node.Rows * width);
        solved.AsSpan(node.First * width, node.Pivots * width).CopyTo(front);
        fixed (T* x = front, known = solved, panel = &upper[plan.Offsets[index]])
        {
            if (width > 1)
            {
                WidePanel.Gather((double*)known, node.Boundary, (double*)x + node.Pivots * width);
                WidePanel.Backward((double*)panel, node.Rows, node.Pivots, (double*)x);
            }
            else
            {
                for (var row = 0; row < node.Boundary.Length; row++)
                {
                    x[node.Pivots + row] = known[node.Boundary[row]];
                }

                for (var step = node.Pivots - 1; step >= 0; step--)
                {
                    var diagonal = panel + step * (node.Rows + 1);
                    x[step] -= *diagonal * Vectors.Dot(node.Rows - step - 1, diagonal + 1, x + step + 1);
                }
            }

            for (var row = 0; row < node.Pivots; row++)
            {
                var target = sides.At(order[node.First + row], 0);
                for (var column = 0; column < columns; column++)
                {
                    target[column * sides.ColumnStep] = x[row * width + column];
                }
            }
        }

        front.AsSpan(0, node.Pivots * width).CopyTo(solved.AsSpan(node.First * width));
        ArrayPool<T>.Shared.Return(front);
    }
}
