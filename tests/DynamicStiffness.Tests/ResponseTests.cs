using static FsiFramework.DynamicStiffness.Tests.Cases;

namespace FsiFramework.DynamicStiffness.Tests;

public sealed class ResponseTests
{
    private const string Power = "outputs: [{ type: power }]";
    private const string TipForce = "excitations: [{ type: force, where: p.b, amplitude: 1 }]";

    [Theory]
    [InlineData(1e-9)]
    [InlineData(0.3)]
    [InlineData(1 - 1e-4)]
    [InlineData(1 - 1e-9)]
    public void AForceAnywhereOnACantileverGivesTheTextbookDeflectionAndEnergy(double at)
    {
        var result = Run(
            Part(Span, Bar, "a: clamped"),
            $"excitations: [{{ type: force, where: p, at: [{at:R}, 0, 0], amplitude: 1 }}]",
            $"probes: {{ tip: {{ where: p.b }}, under: {{ where: p, at: [{at:R}, 0, 0] }},",
            "  slope: { where: p.b, quantity: rotation, direction: y } }",
            "analysis: { type: static }",
            Power);
        var under = at * at * at / (3 * BarRigidity);
        Close.Vectors([at * at * (3 - at) / (6 * BarRigidity), under, -at * at / (2 * BarRigidity)],
            result.Response(), at < 1e-6 ? 1e-6 : 1e-12);
        Close.Numbers(under / 2, result.Column("energy", "strain_energy_j")[0], at < 1e-6 ? 1e-6 : 1e-12);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1e-6)]
    [InlineData(0.1)]
    public void AHingedBeamHasTheEnergiesOfItsModalSum(double lossFactor)
    {
        const double Omega = 2 * Math.PI * 300;
        var result = Run(
            Part(Span, Bar, "a: [ux, uy, uz, rx], b: simple", lossFactor),
            "excitations: [{ type: force, where: p, at: [0.3, 0, 0], amplitude: 1 }, { type: force, where: p, at: [0.55, 0, 0], "
                + "amplitude: -2 }]",
            "analysis: { type: harmonic, frequencies: [300] }",
            Power);
        var (strain, kinetic) = (0.0, 0.0);
        for (var mode = 20_000; mode > 0; mode--)
        {
            var stiffness = BarRigidity * Math.Pow(mode * Math.PI, 4);
            var force = 2 * double.SinPi(0.3 * mode) - 4 * double.SinPi(0.55 * mode);
            var square = Math.Pow((force / (stiffness * new Complex(1, lossFactor) - BarMass * Omega * Omega)).Magnitude, 2);
            (strain, kinetic) = (strain + stiffness * square / 4, kinetic + BarMass * Omega * Omega * square / 4);
        }

        Close.Numbers(strain, result.Column("energy", "strain_energy_j")[0], 1e-10);
        Close.Numbers(kinetic, result.Column("energy", "kinetic_energy_j")[0], 1e-10);
    }

    [Fact]
    public void AForceOnAJointReachesItsMembersAsInflowAndOneInsideAMemberDoesNot()
    {
        var (onJoint, inside) = (Drive("where: p.n1"), Drive("where: p, at: [0.7, 0, 0]"));
        Close.Each(onJoint.Column("energy", "dissipated_w"), onJoint.Column("energy", "inflow_w"), 1e-12);
        var received = inside.Column("energy", "dissipated_w")[0];
        Close.Each([received, -received], inside.Column("energy", "inflow_w"), 1e-9);

        static Result Drive(string place) => Run(
            Part(Frame([new(0), new(0.4), new(1)]), Bar, "n0: clamped", 0.05),
            $"excitations: [{{ type: force, {place}, amplitude: 1 }}]",
            "analysis: { type: harmonic, frequencies: [200] }",
            Power);
    }

    [Fact]
    public void APointForceOnAHingedPlateGivesNaviersSeries()
    {
        var result = Run(
            Part(Span, Sheet, "a: simple, b: simple"),
            "excitations: [{ type: force, where: p, at: [0.4, 0.11, 0], amplitude: 1 }]",
            "probes: { away: { where: p, at: [0.6, 0.2, 0] } }",
            "analysis: { type: static }");
        var expected = (from m in Enumerable.Range(1, 600)
                        from n in Enumerable.Range(1, 200)
                        let shapes = double.SinPi(0.4 * m) * double.SinPi(0.6 * m) * double.SinPi(
                            n * 0.11 / 0.3) * double.SinPi(n * 0.2 / 0.3)
                        select 4 * shapes / (0.3 * SheetRigidity * Math.Pow(Math.PI * Math.PI * (m * m + n * n / 0.09), 2))).Sum();
        Close.Numbers(expected, result.Response()[0], 1e-6);
    }

    [Fact]
    public void AUniformLineForceAlongYShearsAPlate()
    {
        var result = Run(
            Part(Span, Sheet, "a: clamped"),
            "excitations: [{ type: line-force, where: p.b, direction: y, harmonic: 0, amplitude: 5 }]",
            "probes: { middle: { where: p, at: [0.5, 0.07, 0], direction: y } }",
            "analysis: { type: static }");
        Close.Numbers(5 * 0.5 * 2 * (1 + Poisson) / (Young * 0.002), result.Response()[0], 1e-12);
    }

    [Fact]
    public void AFluidsLossesJoinTheBalanceAndItsMassStaysOutOfTheKineticEnergy()
    {
        const string Analysis = "analysis: { type: harmonic, frequencies: [20, 900] }";
        var wet = Run(Part(Span, Bar, "a: clamped"), "fluid-loads: [{ type: dashpots, mass: 3, damping: 40 }]", TipForce, Analysis, Power);
        Close.Each(wet.Column("power", "input_w"), wet.Column("power", "dissipated_w"), 1e-11);
        Close.Each(wet.Column("power", "input_w"), wet.Column("energy", "kinetic_energy_j").Select(energy => 40 / BarMass * energy), 1e-10);
    }

    [Fact]
    public void DispersionGivesThePlateWavesAndTheirCutOns()
    {
        const double Omega = 2 * Math.PI * 1000;
        const double Kappa = 2 * Math.PI / 0.3;
        var result = Run(
            Part(Span, Sheet),
            "excitations: [{ type: line-force, where: p.b, amplitude: 1 }]",
            "analysis: { type: harmonic, frequencies: [1000] }",
            "outputs: [{ type: dispersion, harmonics: [2] }]");
        var table = result.Find("dispersion")!;
        var (square, shearSpeed) = (Omega * Math.Sqrt(SheetMass / SheetRigidity), Math.Sqrt(Young / (2 * (1 + Poisson) * Density)));
        Assert.Equal(["bending", "near-field", "shear", "longitudinal"], table.Values("wave").Select(value => value.Text));
        Close.Numbers(Math.Sqrt(square - Kappa * Kappa), table.Numbers("wavenumber_rad_m")[0]!.Value, 1e-12);
        Close.Numbers(Math.Sqrt(square + Kappa * Kappa), table.Numbers("decay_1_m")[1]!.Value, 1e-12);
        Assert.Equal([true, false, false, false], table.Numbers("phase_speed_m_s").Select(speed => speed is not null));
        Close.Each(
            [1000 * Kappa * Kappa / square, shearSpeed * 2 / 0.6, shearSpeed * 2 / 0.6 / Math.Sqrt((1 - Poisson) / 2)],
            table.Numbers("cut_on_hz").OfType<double>(),
            1e-12);
    }
}
