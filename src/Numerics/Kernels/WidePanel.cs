using System.Runtime.CompilerServices;

namespace FsiFramework.Numerics;

/// <summary>Substitution with one real panel for eight right-hand sides, stored side by side for each row.</summary>
/// <remarks>
/// Reading the factor is the main cost of a solve, so eight sides cost little more than one.
/// The panel is column-major, with the reciprocals of the pivots on its diagonal.
/// </remarks>
internal static unsafe class WidePanel
{
    // Four columns share each pass over the rows; their values fill half of the registers of AVX2.
    private const int Group = 4;

    // Columns are too short for the processor to see a stream in them, so the factor is fetched this far beyond the next group.
    private const int Lookahead = 512;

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
                var value = default(Octet).Plus(column[step], Octet.Load(x, step));
                value.Store(x, step);
                for (var row = step + 1; row < end; row++)
                {
                    Octet.Load(x, row).Plus(-column[row], value).Store(x, row);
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
                var sum = default(Octet);
                for (var row = step + 1; row < end; row++)
                {
                    sum = sum.Plus(column[row], Octet.Load(x, row));
                }

                Octet.Load(x, step).Plus(-column[step], sum).Store(x, step);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SubtractGroup(double* a, nint rows, nint first, double* x)
    {
        double* b = a + rows, c = b + rows, d = c + rows;
        Octet xa = Octet.Load(x, first).Negated(), xb = Octet.Load(x, first + 1).Negated();
        Octet xc = Octet.Load(x, first + 2).Negated(), xd = Octet.Load(x, first + 3).Negated();
        for (var row = first + Group; row < rows; row++)
        {
            Vectors.Prefetch(a + Lookahead + Group * (rows + row));
            Octet.Load(x, row).Plus(a[row], xa).Plus(b[row], xb).Plus(c[row], xc).Plus(d[row], xd).Store(x, row);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void CollectGroup(double* a, nint rows, nint first, double* x)
    {
        double* b = a + rows, c = b + rows, d = c + rows;
        Octet xa = default, xb = default, xc = default, xd = default;
        for (var row = rows - 1; row >= first + Group; row--)
        {
            Vectors.Prefetch(a - Lookahead - Group * (rows - row));
            var known = Octet.Load(x, row);
            xa = xa.Plus(a[row], known);
            xb = xb.Plus(b[row], known);
            xc = xc.Plus(c[row], known);
            xd = xd.Plus(d[row], known);
        }

        Octet.Load(x, first).Plus(-a[first], xa).Store(x, first);
        Octet.Load(x, first + 1).Plus(-b[first + 1], xb).Store(x, first + 1);
        Octet.Load(x, first + 2).Plus(-c[first + 2], xc).Store(x, first + 2);
        Octet.Load(x, first + 3).Plus(-d[first + 3], xd).Store(x, first + 3);
    }
}
