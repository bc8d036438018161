namespace FsiFramework.Numerics.Tests;

public sealed class QuadratureTests
{
    [Fact]
    public void GaussRulesIntegrateEveryPowerUpToTheirDegree()
    {
        foreach (var points in new[] { 1, 2, 3, 4, 7, 16, 101 })
        {
            for (var power = 0; power < 2 * points; power++)
            {
                Assert.Equal(
                    1.0 / (power + 1), Quadrature.Gauss(points).Sum(point => point.Weight * Math.Pow(point.Position, power)), 1e-14);
            }
        }
    }

    [Fact]
    public void TriangleRulesAverageEveryMonomialUpToTheirDegree()
    {
        static double Factorial(int n) => n < 2 ? 1 : n * Factorial(n - 1);

        for (var degree = 0; degree <= 14; degree++)
        {
            foreach (var (i, j) in from i in Enumerable.Range(0, degree + 1) from j in Enumerable.Range(0, degree - i + 1) select (i, j))
            {
                var mean = Quadrature.Triangle(degree).Sum(point => point.Weight * Math.Pow(point.U, i) * Math.Pow(point.V, j));
                Assert.Equal(2 * Factorial(i) * Factorial(j) / Factorial(i + j + 2), mean, 1e-14);
            }
        }
    }
}
