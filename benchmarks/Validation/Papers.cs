namespace FsiFramework.Benchmarks.Validation;

/// <summary>One section of the page for each paper.</summary>
internal static class Papers
{
    public static void PlatesInFlow()
    {
        Page.Say("## Plates in flow: Kerboua and Lakis");
        var dry = Page.Example("plate-flow/simply-supported-in-vacuum").Pick("modes", "frequency_hz");
        var navier = Navier(196e9, 7860, 0.6096, 0.3048, 2.54e-3).Take(5);
        Page.Compare("Table 1, Hz", Page.Lines("mode", [82.93, 133.44, 213.72, 275.27, 315.52], dry, navier));
        Page.Say("""
            On the paper's own 8 × 8 mesh every frequency lies just above the closed form, as it must for a conforming element. The
            paper's modes 4 and 5 lie below it, and its "analytical" column is 2.9 % high throughout for the stated modulus.
            """);

        var flow = Page.Example("plate-flow/three-supports-in-flow");
        (string Variant, double[] Printed)[] supports =
            [("clamped", [9.58, 11.36, 18.83]), ("simple", [4.22, 6.98, 15.83]), ("cantilever", [1.494, 3.73, 9.25])];
        Page.Compare("Table 2, dimensionless velocity", supports.SelectMany(row => Page.Lines(
            $"{row.Variant}, divergence", row.Printed,
                flow.Pick("critical", "dimensionless_velocity", ("variant", row.Variant), ("kind", "divergence")))));
        Page.Say("""
            The paper's equation 52 lacks two minus signs, which turns the Coriolis force into damping. Its frequencies then vanish
            early, at 0.879 of the divergence velocity for this mass ratio; that factor accounts for the table to within 1.4 %.
            """);

        var (rigidity, addedMass) = (210e9 * 8e-9 / (12 * 0.91), 2000 / (Math.PI * double.Hypot(2, 20)));
        var pipe = Page.Example("plate-flow/strip-divergence-then-flutter").Pick("critical", "velocity_m_s", ("kind", "divergence"));
        var pipeLike = pipe.Select(speed => speed * 0.5 * Math.Sqrt(addedMass / rigidity));
        Page.Compare("Pinned pipe conveying fluid", Page.Lines("divergence", null, pipeLike, [Math.PI, 2 * Math.PI]));
    }

    public static void MicroPlates()
    {
        Page.Say("## Micro-plates: Gesing, Platz and Schmid");
        var (wide, square) = (Page.Example("micro-plate/modes-wide"), Page.Example("micro-plate/roof-tiles"));
        (string, Value) isotropic = ("variant", "isotropic"), orthotropic = ("variant", "as-published");
        Page.Compare("In water, by nodal lines",
        [
            new("wide, isotropic, (3, 2), kHz", 1619, Mode(wide, "frequency_hz", 3, 2, isotropic) / 1e3),
            new("wide, isotropic, (6, 0), kHz", 1571, Mode(wide, "frequency_hz", 6, 0, isotropic) / 1e3),
            new("wide, isotropic, (6, 0), Q", 130, Mode(wide, "q_factor", 6, 0, isotropic)),
            new("wide, orthotropic, (3, 2), kHz", 1525, Mode(wide, "frequency_hz", 3, 2, orthotropic) / 1e3),
            new("wide, orthotropic, (6, 0), kHz", 1620, Mode(wide, "frequency_hz", 6, 0, orthotropic) / 1e3),
            new("square, (1, 9), MHz", 7.52, Mode(square, "frequency_hz", 1, 9) / 1e6),
            new("square, (1, 9), Q", 200, Mode(square, "q_factor", 1, 9)),
        ]);
        Page.Say("""
            The paper's frequencies are a little high because its quadratic triangles are stiff. Its Q-factors come from oscillators
            fitted to a spectrum on a finite fluid grid, and the last is given only as "about 200"; ours are roots. The orthotropic
            rows use the paper's constants, which are those of the solid rather than of a plate.
            """);

        var quartic = Page.Example("micro-plate/vacuum-simply-supported").Pick("modes", "frequency_hz", ("degree", 4));
        var navier = Navier(169e9, 2330, 500e-6, 300e-6, 5e-6).Take(3);
        Page.Compare("In vacuum, degree 4, Hz", Page.Lines("mode", null, quartic, navier));

        static double Mode(Result result, string column, int x, int y, params (string, Value)[] where) =>
            result.Pick("modes", column, [("nodal_lines_x", x), ("nodal_lines_y", y), .. where]).Single();
    }

    public static void Compressor()
    {
        const double Psi = 6894.757;
        Page.Say("## The compressor: Dickens");
        var (disc, horn) = (Page.Example("piezo-compressor/bimorph-resonances"), Page.Example("piezo-compressor/shaken-horn-cone"));
        var (coupling, permittivity) = (-5.4 - 15.8 * 75.2 / 111, 830 * 8.8541878128e-12 + 15.8 * 15.8 / 111e9);
        var stiffness = (121 + 75.4 - 2 * 75.2 * 75.2 / 111) * 1e9 + coupling * coupling / (2 * permittivity);
        var sag = Page.Example("piezo-compressor/bimorph-static").Pick("response", "real", ("probe", "centre")).Single();
        Page.Compare("Bimorph disc, Tables 4 and 5",
        [
            new("static, mm", 0.281, 1e3 * sag, -3e3 * coupling * 90 * Math.Pow(31.75 / 0.19, 2) / (4 * stiffness)),
            .. Page.Lines("Hz, peak", [277.4, 1627.0, 4049.5, 7547.7], disc.Pick("response", "frequency_hz")),
            .. Page.Lines("mm, peak", [25.856, 2.500, 0.777, 0.353], disc.Pick("response", "amplitude").Select(metres => 1e3 * metres)),
            .. Page.Lines("VA, peak", [109.9, 91.5, 107.3, 149.6], disc.Pick("drive", "apparent_power_va")),
        ]);
        Page.Compare("Shaken horn-cone, Tables 9 and 11",
        [
            .. Page.Lines("Hz, peak", [463.9, 725.9, 990.9, 1306.6], horn.Pick("response", "frequency_hz")),
            .. Page.Lines("psi, peak", [45.5, 15.9, 15.4, 11.4], horn.Pick("response", "amplitude").Select(pascals => pascals / Psi)),
            .. Page.Lines("W, peak", [41.7], horn.Pick("power", "input_w")),
        ]);
        Page.Say("""
            The disc's tables come out with PZT-5A, although the text says PZT-5H, and the "watts" of Table 5 are volt-amperes. The
            shaken power is printed √2 times its true mean. The horn's shape is inferred, as our copy of the thesis lacks its figure.
            """);
    }

    public static void ExactMembers()
    {
        Page.Say("## Exact beams and plates: Park, Thompson and Ferguson");
        var rod = Page.Example("dynamic-stiffness/beam-modes").Pick("modes", "frequency_hz", ("variant", "cantilever-rod"));
        double[] roots = [1.875104068711961, 4.694091132974175, 7.854757438237613, 10.995540734875467];
        var euler = roots.Select(root => root * root / (2 * Math.PI * 0.25) * 2.5e-3 * Math.Sqrt(210e9 / 7860));
        Page.Compare("Table 2.3, cantilever rod, Hz",
            Page.Lines("pair", [28.9, 181, 506, 992], rod.Where((_, mode) => mode % 2 == 0), euler));
        var plate = Page.Example("dynamic-stiffness/square-plate-modes").Pick("modes", "frequency_hz", ("harmonic", 1));
        Page.Compare("Table 4.1, square plate, Hz", Page.Lines("harmonic 1, mode", [115.9, 192.4, 441.2, 908.8], plate));
        Console.WriteLine("""
            The paper's beam frequencies are low as if the density were 7900 kg/m³, not the stated 7860. Its plate frequencies are all
            low by the same 0.75 %, which also points to other data rather than to another method.
            """);
    }

    /// <summary>The frequencies of a simply supported plate with Poisson's ratio 0.3, rising.</summary>
    private static IEnumerable<double> Navier(double young, double density, double length, double width, double thickness) =>
        Enumerable.Range(1, 9).SelectMany(_ => Enumerable.Range(1, 9), (m, n) => Math.Pow(m / length, 2) + Math.Pow(n / width, 2))
            .Select(squared => Math.PI / 2 * thickness * Math.Sqrt(young / (12 * 0.91 * density)) * squared).Order();
}
