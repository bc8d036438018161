using System.Runtime.CompilerServices;

namespace FsiFramework.Numerics;

/// <summary>Products of a row block with others that stand side by side, as one wide matrix of their used columns.</summary>
/// <remarks>The ranges of rows depend on the shape alone, and so does the rounding.</remarks>
internal static unsafe class RowBlockProducts
{
    private const int Width = RowBlock.Width;
    private const int Square = Width * Width;
    private const int MostPartialSums = 64;

    /// <summary>The product leftᵀ · right.</summary>
    public static RealMatrix Inner(List<RowBlock> left, RowBlock right)
    {
        var length = Math.Max(RowBlock.RowsPerTask, right.Rows / MostPartialSums + 1);
        var size = left.Count * Square;
        var sums = new double[(right.Rows + length - 1) / length * size];
        Parallelism.ForRanges(right.Rows, length, (start, end) =>
        {
            for (var block = 0; block < left.Count; block++)
            {
                SumProducts(left[block], right, start, end, sums, start / length * size + block * Square);
            }
        });
        for (var place = sums.Length - 1; place >= size; place--)
        {
            sums[place - size] += sums[place];
        }

        var result = new RealMatrix(CountColumns(left), right.Columns);
        for (int block = 0, row = 0; block < left.Count; block++)
        {
            for (var own = 0; own < left[block].Columns; own++, row++)
            {
                for (var column = 0; column < right.Columns; column++)
                {
                    result[row, column] = sums[block * Square + own * Width + column];
                }
            }
        }

        return result;
    }

    /// <summary>target −= left · weights.</summary>
    public static void Subtract(List<RowBlock> left, RealMatrix weights, RowBlock target) =>
        Combine(left, Squares(left, weights, 0, -1), target, overwrites: false);

    /// <summary>target = left · weights, for as many columns of the weights as fit, from one on.</summary>
    public static void Multiply(List<RowBlock> left, RealMatrix weights, int first, RowBlock target)
    {
        target.Columns = Math.Min(Width, weights.Columns - first);
        Combine(left, Squares(left, weights, first, 1), target, overwrites: true);
    }

    /// <summary>Divides blocks from the right by an upper triangle. A zero on its diagonal gives a column of zeros.</summary>
    public static void Divide(RealMatrix triangle, RowBlock first, RowBlock second)
    {
        // The rows of the triangle right of its diagonal, over that diagonal and negated; then the diagonal's reciprocals.
        var steps = new double[Square + Width];
        for (var row = 0; row < triangle.Rows; row++)
        {
            var inverse = steps[Square + row] = triangle[row, row] == 0 ? 0 : 1 / triangle[row, row];
            for (var column = row + 1; column < triangle.Columns; column++)
            {
                steps[row * Width + column] = -inverse * triangle[row, column];
            }
        }

        Parallelism.ForRanges(first.Rows, 4 * RowBlock.RowsPerTask, (start, end) =>
        {
            Substitute(steps, first, start, end);
            Substitute(steps, second, start, end);
        });
    }

    private static int CountColumns(List<RowBlock> blocks)
    {
        var count = 0;
        blocks.ForEach(block => count += block.Columns);
        return count;
    }

    /// <summary>The weights of each block as a full square, row by row.</summary>
    private static double[] Squares(List<RowBlock> left, RealMatrix weights, int first, double sign)
    {
        var squares = new double[left.Count * Square];
        for (int block = 0, row = 0; block < left.Count; block++)
        {
            for (var own = 0; own < left[block].Columns; own++, row++)
            {
                for (var column = 0; column < Math.Min(Width, weights.Columns - first); column++)
                {
                    squares[block * Square + own * Width + column] = sign * weights[row, first + column];
                }
            }
        }

        return squares;
    }

    private static void Combine(List<RowBlock> left, double[] squares, RowBlock target, bool overwrites) =>
        Parallelism.ForRanges(target.Rows, RowBlock.RowsPerTask, (start, end) =>
        {
            for (var block = 0; block < left.Count; block++)
            {
                AddProduct(left[block], squares, block * Square, target, start, end, overwrites && block == 0);
            }
        });

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SumProducts(RowBlock left, RowBlock right, nint start, nint end, double[] sums, int place)
    {
        fixed (double* x = left, y = right, result = &sums[place])
        {
            Octet a = default, b = default, c = default, d = default, e = default, f = default, g = default, h = default;
            for (var row = start; row < end; row++)
            {
                var factors = x + row * Width;
                var values = Octet.Load(y, row);
                a = a.Plus(factors[0], values);
                b = b.Plus(factors[1], values);
                c = c.Plus(factors[2], values);
                d = d.Plus(factors[3], values);
                e = e.Plus(factors[4], values);
                f = f.Plus(factors[5], values);
                g = g.Plus(factors[6], values);
                h = h.Plus(factors[7], values);
            }

            a.Store(result, 0);
            b.Store(result, 1);
            c.Store(result, 2);
            d.Store(result, 3);
            e.Store(result, 4);
            f.Store(result, 5);
            g.Store(result, 6);
            h.Store(result, 7);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddProduct(RowBlock left, double[] squares, int place, RowBlock target, nint start, nint end, bool overwrites)
    {
        fixed (double* x = left, y = target, square = &squares[place])
        {
            Octet a = Octet.Load(square, 0), b = Octet.Load(square, 1), c = Octet.Load(square, 2), d = Octet.Load(square, 3);
            Octet e = Octet.Load(square, 4), f = Octet.Load(square, 5), g = Octet.Load(square, 6), h = Octet.Load(square, 7);
            for (var row = start; row < end; row++)
            {
                var factors = x + row * Width;
                var sum = overwrites ? default : Octet.Load(y, row);
                sum = sum.Plus(factors[0], a).Plus(factors[1], b).Plus(factors[2], c).Plus(factors[3], d);
                sum.Plus(factors[4], e).Plus(factors[5], f).Plus(factors[6], g).Plus(factors[7], h).Store(y, row);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Substitute(double[] allSteps, RowBlock block, nint start, nint end)
    {
        fixed (double* rows = block, steps = allSteps)
        {
            for (var row = start; row < end; row++)
            {
                var x = Octet.Load(rows, row);
                x = x.Plus(x[0], Octet.Load(steps, 0));
                x = x.Plus(x[1], Octet.Load(steps, 1));
                x = x.Plus(x[2], Octet.Load(steps, 2));
                x = x.Plus(x[3], Octet.Load(steps, 3));
                x = x.Plus(x[4], Octet.Load(steps, 4));
                x = x.Plus(x[5], Octet.Load(steps, 5));
                x = x.Plus(x[6], Octet.Load(steps, 6));
                x.Times(Octet.Load(steps, Width)).Store(rows, row);
            }
        }
    }
}
