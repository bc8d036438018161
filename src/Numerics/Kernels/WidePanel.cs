using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace FsiFramework.Numerics;

/// <summary>Substitution with one real panel for eight right-hand sides, stored side by side for each row.</summary>
/// <remarks>
/// Reading the factor is the main cost of a solve, so eight sides cost little more than one.
/// The panel is column-major, with the reciprocals of the pivots on its diagonal.
/// </remarks>
internal static unsafe class WidePanel
{
    public const int Width = 8;

    // Four columns share each pass over the rows; their values fill half of the registers of AVX2.
    private const int Group = 4;

    // Columns are too short for the processor to see a stream in them, so the factor is fetched this far beyond the next group.
    private const int Lookahead = 512;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Gather(double* source, int[] rows, double* target)
    {
        for (var index = 0; index < rows.Length; index++)
        {
            Row.Load(source, rows[index]).Store(target, index);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Forward(double* panel, nint rows, nint pivots, double* x)
    {
        for (nint first = 0; first < pivots; first += Group)
        {
            var whole = first + Group <= pivots;
            var end = whole ? first + Group : rows;
            for (var step = first; step < Math.Min(first + Group, pivots); step++)
            {
                var column = panel + step * rows;
                var value = default(Row).Plus(column[step], Row.Load(x, step));
                value.Store(x, step);
                for (var row = step + 1; row < end; row++)
                {
                    Row.Load(x, row).Plus(-column[row], value).Store(x, row);
                }
            }

            if (whole)
            {
                SubtractGroup(panel + first * rows, rows, first, x);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Backward(double* panel, nint rows, nint pivots, double* x)
    {
        for (var first = (pivots - 1) / Group * Group; first >= 0; first -= Group)
        {
            var whole = first + Group <= pivots;
            if (whole)
            {
                CollectGroup(panel + first * rows, rows, first, x);
            }

            var end = whole ? first + Group : rows;
            for (var step = Math.Min(first + Group, pivots) - 1; step >= first; step--)
            {
                var column = panel + step * rows;
                var sum = default(Row);
                for (var row = step + 1; row < end; row++)
                {
                    sum = sum.Plus(column[row], Row.Load(x, row));
                }

                Row.Load(x, step).Plus(-column[step], sum).Store(x, step);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SubtractGroup(double* a, nint rows, nint first, double* x)
    {
        double* b = a + rows, c = b + rows, d = c + rows;
        Row xa = Row.Load(x, first).Negated(), xb = Row.Load(x, first + 1).Negated();
        Row xc = Row.Load(x, first + 2).Negated(), xd = Row.Load(x, first + 3).Negated();
        for (var row = first + Group; row < rows; row++)
        {
            Vectors.Prefetch(a + Lookahead + Group * (rows + row));
            Row.Load(x, row).Plus(a[row], xa).Plus(b[row], xb).Plus(c[row], xc).Plus(d[row], xd).Store(x, row);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void CollectGroup(double* a, nint rows, nint first, double* x)
    {
        double* b = a + rows, c = b + rows, d = c + rows;
        Row xa = default, xb = default, xc = default, xd = default;
        for (var row = rows - 1; row >= first + Group; row--)
        {
            Vectors.Prefetch(a - Lookahead - Group * (rows - row));
            var known = Row.Load(x, row);
            xa = xa.Plus(a[row], known);
            xb = xb.Plus(b[row], known);
            xc = xc.Plus(c[row], known);
            xd = xd.Plus(d[row], known);
        }

        Row.Load(x, first).Plus(-a[first], xa).Store(x, first);
        Row.Load(x, first + 1).Plus(-b[first + 1], xb).Store(x, first + 1);
        Row.Load(x, first + 2).Plus(-c[first + 2], xc).Store(x, first + 2);
        Row.Load(x, first + 3).Plus(-d[first + 3], xd).Store(x, first + 3);
    }

    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly struct Row(Vector256<double> low, Vector256<double> high)
    {
        private readonly Vector256<double> low = low;
        private readonly Vector256<double> high = high;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Row Load(double* x, nint row) => new(Vector256.Load(x + row * Width), Vector256.Load(x + row * Width + 4));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Store(double* x, nint row)
        {
            low.Store(x + row * Width);
            high.Store(x + row * Width + 4);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Row Negated() => new(-low, -high);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Row Plus(double factor, Row other)
        {
            var factors = Vector256.Create(factor);
            return new(Vector256.MultiplyAddEstimate(factors, other.low, low), Vector256.MultiplyAddEstimate(factors, other.high, high));
        }
    }
}
