using System.Numerics;
using System.Runtime.CompilerServices;

namespace FsiFramework.Numerics;

/// <summary>Eliminates a small or thin matrix entry by entry, without allocating or searching.</summary>
internal sealed unsafe class ScalarElimination<T>(SymbolicAnalysis analysis, ScalarPlan plan, bool symmetric) : Elimination<T>(analysis)
    where T : unmanaged, INumberBase<T>
{
    // Rounding errors are ε times the updates, so updates within this multiple of the diagonal leave a small backward error.
    private const double HarmlessGrowth = 500;

    private readonly int size = analysis.Order.Length;

    /// <summary>How far each slot of U lies behind its twin in L.</summary>
    private readonly int upperOffset = symmetric ? 0 : plan.Rows.Length - analysis.Order.Length;
    private readonly T[] factor = new T[symmetric ? plan.Rows.Length : 2 * plan.Rows.Length - analysis.Order.Length];
    private readonly T[] work = new T[analysis.Order.Length];

    public override ReadOnlySpan<T> InversePivots => factor.AsSpan(0, size);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Factor(ReadOnlySpan<T> values)
    {
        IsStable = true;
        fixed (T* lower = factor, source = values)
        fixed (int* starts = plan.Starts, rows = plan.Rows, targets = plan.Targets)
        fixed (double* magnitudes = Magnitudes)
        {
            Load(source, plan.LowerSources, lower);
            if (!symmetric)
            {
                Load(source, plan.UpperSources.AsSpan(size), lower + size + upperOffset);
            }

            Eliminate(lower, lower + upperOffset, starts, rows, targets, magnitudes);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Solve(Span<T> rightHandSides)
    {
        fixed (T* lower = factor, sides = rightHandSides, x = work)
        fixed (int* starts = plan.Starts, rows = plan.Rows, order = Analysis.Order)
        {
            for (var offset = 0; offset < rightHandSides.Length; offset += size)
            {
                Substitute(size, lower, lower + upperOffset, starts, rows, order, sides + offset, x);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Load(T* values, ReadOnlySpan<int> sources, T* slots)
    {
        for (var slot = 0; slot < sources.Length; slot++)
        {
            Entry<T>.Store(sources[slot] < 0 ? default : Entry<T>.Load(values + sources[slot]), slots + slot);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Substitute(nint size, T* lower, T* upper, int* starts, int* rows, int* order, T* side, T* x)
    {
        for (nint step = 0; step < size; step++)
        {
            Entry<T>.Store(Entry<T>.Load(side + order[step]), x + step);
        }

        for (nint step = 0; step < size; step++)
        {
            var value = Entry<T>.Multiply(Entry<T>.Load(x + step), lower + step);
            Entry<T>.Store(value, x + step);
            for (nint slot = starts[step], end = starts[step + 1]; slot < end; slot++)
            {
                Entry<T>.SubtractProduct(value, lower + slot, x + rows[slot]);
            }
        }

        for (var step = size - 1; step >= 0; step--)
        {
            // The nearest row was solved last, so it is added last.
            var sum = Entry<T>.Zero;
            for (nint slot = starts[step + 1] - 1, first = starts[step]; slot >= first; slot--)
            {
                sum += Entry<T>.Multiply(Entry<T>.Load(x + rows[slot]), upper + slot);
            }

            var value = Entry<T>.Load(x + step) - Entry<T>.Multiply(sum, lower + step);
            Entry<T>.Store(value, x + step);
            Entry<T>.Store(value, side + order[step]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Eliminate(T* lower, T* upper, int* starts, int* rows, int* targets, double* magnitudes)
    {
        for (nint step = 0; step < size; step++)
        {
            nint start = starts[step], end = starts[step + 1];
            if (Scalar.Size(lower[step]) < SmallPivot * magnitudes[step])
            {
                lower[step] = Raise(lower[step], (int)step, lower + start, upper + start, new(rows + start, (int)(end - start)));
            }

            var inverse = Entry<T>.Reciprocal(Entry<T>.Load(lower + step));
            Entry<T>.Store(inverse, lower + step);
            for (var first = start; first < end; first++)
            {
                var multiplier = Entry<T>.Multiply(inverse, upper + first);
                var update = Entry<T>.Multiply(multiplier, lower + first);
                Entry<T>.Store(Entry<T>.Load(lower + rows[first]) - update, lower + rows[first]);
                if (!(Entry<T>.Size(update) <= HarmlessGrowth * magnitudes[rows[first]]))
                {
                    IsStable = false;
                }

                if (lower == upper)
                {
                    for (var second = first + 1; second < end; second++)
                    {
                        Entry<T>.SubtractProduct(multiplier, lower + second, lower + *targets++);
                    }
                }
                else
                {
                    var transposed = Entry<T>.Multiply(inverse, lower + first);
                    for (var second = first + 1; second < end; second++)
                    {
                        nint target = *targets++;
                        Entry<T>.SubtractProduct(multiplier, lower + second, lower + target);
                        Entry<T>.SubtractProduct(transposed, upper + second, upper + target);
                    }
                }
            }
        }
    }
}
