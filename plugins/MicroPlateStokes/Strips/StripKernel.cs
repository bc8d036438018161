using System.Collections.Concurrent;
using MathNet.Numerics;

namespace FsiFramework.MicroPlateStokes.Strips;

/// <summary>
/// The Galerkin matrix of one strip, A_mn = (π/2) (−1)^((m−n)/2) ∫ J_m(k) J_n(k) H(k) dk for even m + n, where
/// H = k iR/(q (q + k)) and q = √(k² + iR). One table of weights, which does not depend on R, gives all the integrals.
/// </summary>
internal sealed class StripKernel
{
    private const int PointsPerPanel = 10;

    /// <summary>The width in k over which the oscillating half of J_m J_n is faded out.</summary>
    private const double Fade = 48;

    private static readonly ConcurrentDictionary<int, Lazy<StripKernel>> Known = [];

    private readonly int terms;
    private readonly double[] wavenumbers;
    private readonly (int M, int N)[] pairs;
    private readonly RealMatrix weights;

    private StripKernel(int terms)
    {
        this.terms = terms;
        var fadeStart = 1.25 * terms + 16;
        var nodes = Nodes(terms, fadeStart + Fade).ToList();
        wavenumbers = [.. nodes.Select(node => node.K)];
        pairs = [.. Enumerable.Range(0, terms).SelectMany(m => Enumerable.Range(0, m / 2 + 1).Select(step => (m, m - 2 * step)))];
        weights = new RealMatrix(pairs.Length, nodes.Count);
        foreach (var (index, (k, weight)) in nodes.Index())
        {
            // J_m J_n − Y_m Y_n oscillates and integrates to nothing under a smooth window; J_m J_n + Y_m Y_n is smooth.
            var hankel = k < fadeStart ? BesselSeries.FirstKind(k, terms) : BesselSeries.Hankel(k, terms);
            var window = k < fadeStart ? 1 : SpecialFunctions.Erfc((k - fadeStart - Fade / 2) / 5) / 2;
            for (var pair = 0; pair < pairs.Length; pair++)
            {
                var (m, n) = pairs[pair];
                var product = hankel[m].Real * hankel[n].Real * (1 + window) + hankel[m].Imaginary * hankel[n].Imaginary * (1 - window);
                weights[pair, index] = ((m - n) % 4 == 0 ? 1 : -1) * Math.PI / 4 * weight * product;
            }
        }
    }

    public static StripKernel Of(int terms) => Known.GetOrAdd(terms, size => new Lazy<StripKernel>(() => new StripKernel(size))).Value;

    /// <summary>The number of terms that keeps a strip's added mass and damping within about 1e-3.</summary>
    public static int TermsFor(double reynolds) => reynolds > 3e7 ? 64 : 32;

    /// <summary>Sader's hydrodynamic functions of a rigid strip, for translation and for twist.</summary>
    public static (Complex Translation, Complex Twist) HydrodynamicFunctions(Complex reynolds)
    {
        // Even and odd terms do not mix, so one right-hand side gives both diagonal entries of the inverse.
        var matrix = Of(TermsFor(reynolds.Magnitude)).Evaluate(reynolds);
        var solution = new Complex[matrix.Rows];
        solution[0] = solution[1] = 1;
        new ComplexLU(matrix).Solve(solution);
        return (Math.PI * solution[0], 2 * Math.PI * solution[1]);
    }

    /// <summary>A at the strip's Reynolds number R = ωa²/ν, which may be complex.</summary>
    public ComplexMatrix Evaluate(Complex reynolds)
    {
        var (iR, symbol) = (Complex.ImaginaryOne * reynolds, new Complex[wavenumbers.Length]);
        for (var node = 0; node < symbol.Length; node++)
        {
            var k = wavenumbers[node];
            var q = Complex.Sqrt(k * k + iR);
            symbol[node] = k * iR / (q * (q + k));
        }

        var (integrals, matrix) = (weights.Multiply(symbol), new ComplexMatrix(terms, terms));
        for (var pair = 0; pair < pairs.Length; pair++)
        {
            matrix[pairs[pair].M, pairs[pair].N] = matrix[pairs[pair].N, pairs[pair].M] = integrals[pair];
        }

        return matrix;
    }

    private static IEnumerable<(double K, double Weight)> Nodes(int terms, double fadeEnd)
    {
        const double Last = 1e7;
        List<double> edges = [0, .. Enumerable.Range(-20, 23).Select(power => Math.ScaleB(1, power))];
        while (edges[^1] < Last)
        {
            // Beyond the fade the product still turns by (m² − n²)/2k radians, so the panels may grow only as that slows.
            var k = edges[^1];
            edges.Add(k < fadeEnd ? k + 4 : k * Math.Min(2, 1 + 12 * k / (terms * terms)));
        }

        var (rule, end) = (Quadrature.Gauss(PointsPerPanel), edges[^1]);
        return edges.Zip(edges.Skip(1))
            .SelectMany(_ => rule, (panel, point) =>
                (double.Lerp(panel.First, panel.Second, point.Position), point.Weight * (panel.Second - panel.First)))
            .Concat(rule.Select(point => (end / point.Position, end * point.Weight / (point.Position * point.Position))));
    }
}
