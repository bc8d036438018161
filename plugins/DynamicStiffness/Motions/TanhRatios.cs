namespace FsiFramework.DynamicStiffness.Motions;

/// <summary>
/// T(z) = tanh(a√z)/√z at a motion's two values of z, and their divided difference. Every exact matrix is a rational function of
/// these three, and they stay accurate at 0 Hz, at cut-on (z = 0) and for members thousands of wavelengths long.
/// </summary>
internal readonly record struct TanhRatios(Complex First, Complex Second, Complex Slope)
{
    // The Taylor series of sinh √w/√w and cosh √w, from the highest power down. They reach rounding for |w| ≤ 1.
    private static readonly (double Sinh, double Cosh)[] Series =
        [.. Enumerable.Range(0, 11).Reverse().Select(power => (1 / Factorial(2 * power + 1), 1 / Factorial(2 * power)))];

    public static Complex Of(Complex z, double half) => Ratio(z.Times(half * half)).Times(half);

    public static TanhRatios Of(in Waves waves, double half)
    {
        var square = half * half;
        var (w1, w2, gap) = (waves.Z1.Times(square), waves.Z2.Times(square), waves.Gap.Times(square));
        var largest = Math.Max(w1.Squared(), w2.Squared());
        var (first, second, slope) = largest <= 1 ? BySeries(w1, w2) : gap.Squared() < 0.01 * largest
            ? Close(w1, w2, gap)
            : Apart(w1, w2, gap);
        return new TanhRatios(first.Times(half), second.Times(half), slope.Times(half * square));
    }

    private static TanhRatios Apart(Complex w1, Complex w2, Complex gap)
    {
        var (first, second) = (Ratio(w1), Ratio(w2));
        return new TanhRatios(first, second, (first - second) * gap.Reciprocal());
    }

    // tanh p − tanh q = tanh(p − q) (1 − tanh p tanh q), and p − q comes from the gap, so nothing cancels.
    private static TanhRatios Close(Complex w1, Complex w2, Complex gap)
    {
        var (p, q) = (w1.Root(), w2.Root());
        var (tanhP, tanhQ) = (p.Tanh(), q.Tanh());
        if (p.Real * q.Real + p.Imaginary * q.Imaginary < 0)
        {
            (q, tanhQ) = (-q, -tanhQ);
        }

        var (overP, overSum) = (p.Reciprocal(), (p + q).Reciprocal());
        var (difference, second) = (gap * overSum, tanhQ * q.Reciprocal());
        var slope = (Ratio(difference * difference) * (1 - tanhP * tanhQ) - second) * overP * overSum;
        return new TanhRatios(tanhP * overP, second, slope);
    }

    // Horner's rule gives the divided difference of a polynomial along with its value.
    private static TanhRatios BySeries(Complex w1, Complex w2)
    {
        Complex sinh = 0, cosh = 0, sinhSlope = 0, coshSlope = 0;
        foreach (var term in Series)
        {
            sinhSlope = sinhSlope * w1 + sinh;
            coshSlope = coshSlope * w1 + cosh;
            sinh = sinh * w2 + term.Sinh;
            cosh = cosh * w2 + term.Cosh;
        }

        var second = sinh * cosh.Reciprocal();
        var slope = (sinhSlope - second * coshSlope) * (cosh + (w1 - w2) * coshSlope).Reciprocal();
        return new TanhRatios(second + (w1 - w2) * slope, second, slope);
    }

    // tanh √w/√w. A small w needs few terms, with one to spare so that a small imaginary part is accurate too.
    private static Complex Ratio(Complex w)
    {
        var size = w.Squared();
        if (size > 1)
        {
            var root = w.Root();
            return root.Tanh() * root.Reciprocal();
        }

        Complex sinh = 0, cosh = 0;
        foreach (var term in Series.AsSpan(^(size < 1e-12 ? 4 : size < 1e-4 ? 6 : Series.Length)..))
        {
            sinh = sinh * w + term.Sinh;
            cosh = cosh * w + term.Cosh;
        }

        return sinh * cosh.Reciprocal();
    }

    private static double Factorial(int number) => number < 2 ? 1 : number * Factorial(number - 1);
}
