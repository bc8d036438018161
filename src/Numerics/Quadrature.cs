using System.Collections.Concurrent;

namespace FsiFramework.Numerics;

/// <summary>Integration rules with positive weights that sum to 1 and points inside the domain.</summary>
public static class Quadrature
{
    private static readonly ConcurrentDictionary<int, IReadOnlyList<(double, double)>> GaussRules = new();
    private static readonly ConcurrentDictionary<int, IReadOnlyList<(double, double, double)>> TriangleRules = new();

    /// <summary>The Gauss-Legendre rule on [0, 1], in ascending order, exact to degree 2 <paramref name="points"/> − 1.</summary>
    public static IReadOnlyList<(double Position, double Weight)> Gauss(int points)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(points);
        return GaussRules.GetOrAdd(points, CreateGauss);
    }

    /// <summary>A rule on the triangle (0, 0), (1, 0), (0, 1) that gives the exact mean of polynomials up to a total degree.</summary>
    public static IReadOnlyList<(double U, double V, double Weight)> Triangle(int degree)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(degree);
        return TriangleRules.GetOrAdd(degree, CreateTriangle);
    }

    private static IReadOnlyList<(double, double)> CreateGauss(int points)
    {
        var rule = new (double, double)[points];
        for (var index = 0; index < (points + 1) / 2; index++)
        {
            // Newton's method converges quadratically from this asymptotic estimate of the root.
            var x = Math.Cos(Math.PI * (index + 0.75) / (points + 0.5));
            for (var iteration = 0; iteration < 6; iteration++)
            {
                var (value, slope) = Legendre(points, x);
                x -= value / slope;
            }

            var weight = 1 / ((1 - x) * (1 + x) * Math.Pow(Legendre(points, x).Slope, 2));
            rule[index] = ((1 - x) / 2, weight);
            rule[points - 1 - index] = ((1 + x) / 2, weight);
        }

        return [.. rule];
    }

    private static (double Value, double Slope) Legendre(int degree, double x)
    {
        var (previous, value) = (1.0, x);
        for (var order = 2; order <= degree; order++)
        {
            (previous, value) = (value, ((2 * order - 1) * x * value - (order - 1) * previous) / order);
        }

        return (value, degree * (previous - x * value) / ((1 - x) * (1 + x)));
    }

    private static IReadOnlyList<(double, double, double)> CreateTriangle(int degree)
    {
        var root = Math.Sqrt(15);
        return degree switch
        {
            <= 1 => [(1.0 / 3, 1.0 / 3, 1)],
            2 => [.. Orbit(1.0 / 6, 1.0 / 3)],

            // Radon's seven-point rule.
            <= 5 =>
            [
                (1.0 / 3, 1.0 / 3, 9.0 / 40),
                .. Orbit((6 - root) / 21, (155 - root) / 1200),
                .. Orbit((6 + root) / 21, (155 + root) / 1200),
            ],
            _ => [.. CollapsedSquare(degree)],
        };
    }

    private static (double, double, double)[] Orbit(double near, double weight) =>
        [(near, near, weight), (1 - 2 * near, near, weight), (near, 1 - 2 * near, weight)];

    // Duffy's map from the square; its Jacobian raises the degree in u by one.
    private static IEnumerable<(double, double, double)> CollapsedSquare(int degree)
    {
        foreach (var (u, uWeight) in Gauss((degree + 3) / 2))
        {
            foreach (var (v, vWeight) in Gauss((degree + 2) / 2))
            {
                yield return (u, v * (1 - u), 2 * (1 - u) * uWeight * vWeight);
            }
        }
    }
}
