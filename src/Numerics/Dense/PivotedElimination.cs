using System.Numerics;
using System.Runtime.CompilerServices;

namespace FsiFramework.Numerics;

/// <summary>Dense LU factorisation with row exchanges, halved recursively so that most work is matrix products (Toledo, 1997).</summary>
/// <remarks>The diagonal of the factor holds the reciprocals of the pivots.</remarks>
internal static unsafe class PivotedElimination<T>
    where T : unmanaged, INumberBase<T>
{
    private const int NarrowPanel = 8;
    private const int SmallMatrix = 24;
    private const int StackLimit = 4096;

    /// <summary>Overwrites the matrix with its factor and the right-hand sides with the solutions, unless it is singular.</summary>
    public static bool TrySolve(Span<T> matrix, int size, Span<T> rightHandSides)
    {
        var exchanges = size <= StackLimit ? stackalloc int[size] : new int[size];
        if (!TryFactor(matrix, exchanges))
        {
            return false;
        }

        Solve(matrix, exchanges, rightHandSides);
        return true;
    }

    /// <summary>Factors in place; false if a pivot is zero or not finite.</summary>
    public static bool TryFactor(Span<T> matrix, Span<int> exchanges)
    {
        var size = exchanges.Length;
        Shape.Require(matrix.Length, size * size);
        fixed (T* values = matrix)
        fixed (int* rows = exchanges)
        {
            return TryFactor(new(values, size), size, size, rows);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Solve(ReadOnlySpan<T> factor, ReadOnlySpan<int> exchanges, Span<T> rightHandSides)
    {
        var size = exchanges.Length;
        var count = size == 0 ? 0 : rightHandSides.Length / size;
        Shape.Require(rightHandSides.Length, size * count);
        fixed (T* values = factor, sides = rightHandSides)
        fixed (int* rows = exchanges)
        {
            Exchange(new(sides, size), count, rows, 0, size);
            SolveLower(new(values, size), size, new(sides, size), count);
            SolveUpper(new(values, size), size, new(sides, size), count);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool TryFactor(MatrixView<T> panel, int rows, int columns, int* exchanges)
    {
        if (columns <= NarrowPanel || rows <= SmallMatrix)
        {
            return TryFactorNarrow(panel, rows, columns, exchanges);
        }

        var half = Half(columns);
        var rest = columns - half;
        if (!TryFactor(panel, rows, half, exchanges))
        {
            return false;
        }

        Exchange(panel.From(0, half), rest, exchanges, 0, half);
        SolveLower(panel, half, panel.From(0, half), rest);
        new Product<T>(rows - half, rest, half, -1, panel.From(half, 0), panel.From(0, half), panel.From(half, half)).Run();
        if (!TryFactor(panel.From(half, half), rows - half, rest, exchanges + half))
        {
            return false;
        }

        for (var index = half; index < columns; index++)
        {
            exchanges[index] += half;
        }

        Exchange(panel, half, exchanges, half, columns);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool TryFactorNarrow(MatrixView<T> panel, int rows, int columns, int* exchanges)
    {
        for (var step = 0; step < columns; step++)
        {
            var column = panel.At(0, step);
            var (best, largest, total) = (step, 0.0, 0.0);
            for (var row = step; row < rows; row++)
            {
                var size = Scalar.Size(column[row]);
                total += size;
                if (size > largest)
                {
                    (best, largest) = (row, size);
                }
            }

            if (!double.IsNormal(total))
            {
                return false;
            }

            exchanges[step] = best;
            Exchange(panel, columns, exchanges, step, step + 1);
            column[step] = Scalar.Reciprocal(column[step]);
            var below = column + step + 1;
            Vectors.Scale(rows - step - 1, column[step], below, below);
            for (var other = step + 1; other < columns; other++)
            {
                var target = panel.At(step, other);
                Vectors.AddScaled(rows - step - 1, -*target, below, target + 1);
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Exchange(MatrixView<T> matrix, int columns, int* exchanges, int start, int end)
    {
        for (var index = 0; index < columns; index++)
        {
            var column = matrix.At(0, index);
            for (var row = start; row < end; row++)
            {
                (column[row], column[exchanges[row]]) = (column[exchanges[row]], column[row]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SolveLower(MatrixView<T> factor, int size, MatrixView<T> sides, int count)
    {
        if (size > NarrowPanel && count >= 4)
        {
            var half = Half(size);
            SolveLower(factor, half, sides, count);
            new Product<T>(size - half, count, half, -1, factor.From(half, 0), sides, sides.From(half, 0)).Run();
            SolveLower(factor.From(half, half), size - half, sides.From(half, 0), count);
            return;
        }

        for (var step = 0; step < size - 1; step++)
        {
            for (var index = 0; index < count; index++)
            {
                var side = sides.At(step, index);
                Vectors.AddScaled(size - step - 1, -*side, factor.At(step + 1, step), side + 1);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SolveUpper(MatrixView<T> factor, int size, MatrixView<T> sides, int count)
    {
        if (size > NarrowPanel && count >= 4)
        {
            var half = Half(size);
            SolveUpper(factor.From(half, half), size - half, sides.From(half, 0), count);
            new Product<T>(half, count, size - half, -1, factor.From(0, half), sides.From(half, 0), sides).Run();
            SolveUpper(factor, half, sides, count);
            return;
        }

        for (var step = size - 1; step >= 0; step--)
        {
            for (var index = 0; index < count; index++)
            {
                var side = sides.At(0, index);
                side[step] *= *factor.At(step, step);
                Vectors.AddScaled(step, -side[step], factor.At(0, step), side);
            }
        }
    }

    private static int Half(int size) => (size / 2 + NarrowPanel - 1) / NarrowPanel * NarrowPanel;
}
