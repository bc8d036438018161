using FsiFramework.Abstractions;
using FsiFramework.Testing;

namespace MyPlugin.Tests;

public sealed class MorleyPlateTests
{
    private static readonly IsotropicMaterial Steel = new() { Young = 210e9, Poisson = 0.3, Density = 7850 };

    private readonly ElementChecks checks = new(size => new MorleyPlate { Material = Steel, Thickness = size / 100 })
    {
        RigidMotions = 3,
        FrequencyOrder = (1.8, 2.2),
    };

    [Fact]
    public void ItsMatricesAreSymmetric() => checks.Symmetry();

    [Fact]
    public void ItsMassIsPositive() => checks.PositiveMass();

    [Fact]
    public void OnlyRigidMotionsAreFree() => checks.RigidBody();

    [Fact]
    public void ItPassesThePatchTest() => checks.Patch();

    [Fact]
    public void ItIsTheSameAtEveryScale() => checks.IndependenceOfScale();

    [Fact]
    public void ItsFrequencyConvergesAtSecondOrder() => checks.Convergence();
}
