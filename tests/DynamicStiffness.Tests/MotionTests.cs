using System.Globalization;
using CsCheck;
using FsiFramework.DynamicStiffness.Motions;

namespace FsiFramework.DynamicStiffness.Tests;

public sealed class MotionTests
{
    private const double Poisson = 0.3;

    private static readonly Gen<double> Positions = Gen.OneOf(Gen.Double[0.001, 0.999], Gen.Const(1e-10), Gen.Const(1 - 1e-10));

    private static readonly Gen<Vibration> Vibrations =
        from kind in Gen.Int[0, 3]
        from kappa in Gen.Double[0.1, 20]
        from wavenumber in Gen.Double[1, 60]
        from decades in Gen.Double[0.7, 11]
        from ends in Gen.Double[-1, 1].Array[8]
        from forces in Gen.Select(Positions, Gen.Double[-9, 9], Gen.Double[-9, 9]).Array[0, 3]
        let motion = Create(kind, kappa, Math.Pow(10, -decades))
        let second = kind == 0 ? 0 : 1
        let ordered = forces.DistinctBy(force => force.Item1).Order()
        select new Vibration(
            motion,
            1,
            [.. ordered.Select(force => new Force(force.Item1, new Pair(force.Item2, second * force.Item3)))],
            motion.At(new Condition(motion is Bending ? wavenumber * wavenumber : wavenumber), 0),
            new Pair(new Complex(1, ends[1]), second * new Complex(ends[2], ends[3])),
            new Pair(new Complex(ends[4], ends[5]), second * new Complex(ends[6], ends[7])));

    [Fact]
    public void MatricesAreAccurateFromRestToTenThousandRadiansAndAtCutOn()
    {
        var lines = File.ReadAllLines(Path.Combine(AppContext.BaseDirectory, "Reference", "stiffness.csv"));
        Assert.True(lines.Length > 100);
        Assert.All(lines, line =>
        {
            var numbers = Array.ConvertAll(line.Split(',')[1..], text => double.Parse(text, CultureInfo.InvariantCulture));
            var (kappa, omega, lossFactor) = (numbers[0], numbers[1], numbers[2]);
            var motion = Create(line.StartsWith("bending", StringComparison.Ordinal) ? 2 : 3, kappa, lossFactor);
            var (even, odd, _) = motion.Over(1, motion.At(new Condition(omega), 0));
            Complex[] actual = [even.K11, even.K12, even.K22, odd.K11, odd.K12, odd.K22];
            Complex[] expected = [.. numbers[3..].Chunk(2).Select(parts => new Complex(parts[0], parts[1]))];

            // Close to cut-on at a large κL, the last bit of ω decides the ninth digit.
            var tolerance = Math.Max(kappa, omega) < 100 ? 1e-12 : kappa > 100 && motion is InPlane && omega > 1e4 ? 1e-7 : 1e-10;
            Close.Vectors(expected, actual, tolerance);
        });
    }

    [Theory]
    [InlineData(4.730040744862704, 0)]
    [InlineData(7.853204624095838, 1)]
    [InlineData(10.99560783800167, 2)]
    [InlineData(1000.5 * Math.PI, 999)]
    public void AClampedBeamCountsOneMoreModeAtEachOfItsRoots(double root, int below)
    {
        var beam = new Bending(1, 1, 0);
        Assert.Equal(below, beam.ClampedModes(1, beam.At(new Condition(root * root * (1 - 1e-9)), 0)));
        Assert.Equal(below + 1, beam.ClampedModes(1, beam.At(new Condition(root * root * (1 + 1e-9)), 0)));
    }

    [Fact]
    public void DoublingGivesTheKineticEnergyOfGreensIdentity() => Vibrations.ForAll(
        300, vibration => Close.Numbers(2 * vibration.Measure(1, null).Kinetic, vibration.SquareByDoubling(), 1e-9));

    [Fact]
    public void FineSamplingGivesTheExactEnergies() => Vibrations.ForAll(
        30,
        vibration =>
        {
            var (exact, sampled) = (vibration.Measure(1, null), vibration.Measure(1, 2e-4));
            Close.Numbers(exact.Strain, sampled.Strain, 1e-3);
            Close.Numbers(exact.Kinetic, sampled.Kinetic, 1e-3);
        });

    [Fact]
    public void DoublingHoldsAtTenThousandRadians()
    {
        var beam = new Bending(1, 1, 1e-4);
        var vibration = new Vibration(beam, 1, [], beam.At(new Condition(1e8), 0), new Pair(1, 300), new Pair(-2, 0));
        Close.Numbers(2 * vibration.Measure(1, null).Kinetic, vibration.SquareByDoubling(), 1e-8);
    }

    private static Motion Create(int kind, double kappa, double lossFactor) => kind switch
    {
        0 => new Rod(1, 1, lossFactor),
        1 => new Bending(1, 1, lossFactor),
        2 => new Bending(1, 1, lossFactor, kappa, Poisson),
        _ => new InPlane(1, 1, lossFactor, kappa, Poisson),
    };
}
