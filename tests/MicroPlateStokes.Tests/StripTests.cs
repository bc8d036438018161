using FsiFramework.MicroPlateStokes.Strips;
using FsiFramework.Numerics;

namespace FsiFramework.MicroPlateStokes.Tests;

public sealed class StripTests
{
    [Theory]
    [InlineData(1e-3, 212.184, -1018.72, 23.5926, -16004.7)]
    [InlineData(1, 3.73387, -4.07467, 5.43048, -18.6153)]
    [InlineData(1e2, 1.32633, -0.296143, 1.61384, -0.663326)]
    [InlineData(1e4, 1.04207, -0.0357389, 1.07857, -0.0677721)]
    public void TheHydrodynamicFunctionsHaveTheirTabulatedValues(double reynolds, double real,
        double imaginary, double twistReal, double twistImaginary)
    {
        var (translation, twist) = StripKernel.HydrodynamicFunctions(reynolds);
        Near(new Complex(real, imaginary), translation, 6e-6);
        Near(new Complex(twistReal, twistImaginary), twist, 6e-6);
    }

    [Fact]
    public void AStripTendsToItsInviscidAddedMass()
    {
        var (translation, twist) = StripKernel.HydrodynamicFunctions(1e12);
        Near(1, translation, 1e-4);
        Near(1, twist, 1e-4);
    }

    [Fact]
    public void CollocationConvergesToTheSpectralScheme()
    {
        var converged = RigidAddedMass(new SpectralScheme(32), new Piece(0, 1));
        var errors = Array.ConvertAll(
            [32, 512], count => (RigidAddedMass(new CollocationScheme(count), new Piece(0, 1)) / converged - 1).Magnitude);
        Assert.True(errors[1] < errors[0] / 4 && errors[1] < 1e-3, string.Join(", ", errors));
    }

    [Fact]
    public void TwoPiecesActAsOneWhenCloseAndAsTwoWhenFarApart()
    {
        var scheme = new SpectralScheme(64);
        Near(2 * RigidAddedMass(scheme, new Piece(0, 1)), RigidAddedMass(scheme, new Piece(-1e4, 1), new Piece(1e4, 1)), 1e-6);
        Near(RigidAddedMass(scheme, new Piece(0, 2.005)), RigidAddedMass(scheme, new Piece(-1.005, 1), new Piece(1.005, 1)), 2e-3);
    }

    /// <summary>The added mass per length and density of pieces that move as one, at ω/ν = 10.</summary>
    private static Complex RigidAddedMass(IStripScheme scheme, params Piece[] pieces)
    {
        var cut = new Cut(0, 1, pieces);
        var count = scheme.Points(cut).Length;
        var coefficients = scheme.Coefficients(new RealMatrix(count, 1, [.. Enumerable.Repeat(1.0, count)]));
        return coefficients.TransposeMultiply(scheme.Inertia(cut, 10).Multiply(ComplexMatrix.From(coefficients).Values))[0];
    }
}
