namespace FsiFramework.Benchmarks.Race;

/// <summary>One piece of work done by fsi and by a peer.</summary>
/// <param name="Work">What was done.</param>
/// <param name="Peer">Who else did it.</param>
/// <param name="Ours">Our run; its seconds are for the same amount of work as the peer's.</param>
/// <param name="Theirs">The peer's run.</param>
/// <param name="Difference">By how much the answers differ, relatively.</param>
/// <param name="Allowed">By how much they may.</param>
internal sealed record Heat(string Work, string Peer, Measurement Ours, Measurement Theirs, double Difference, double Allowed)
{
    public Build Build { get; init; }
}

/// <summary>The comparisons with other programs. Our times are of the whole process; the peers' leave out their imports.</summary>
internal sealed class Races(Track track)
{
    public const string PlateCase = "benchmarks/cases/plate-modes.yaml";
    public const string SpectrumCase = "examples/micro-plate/spectrum-wide.yaml";
    public const string PlatesCase = "examples/dynamic-stiffness/l-plates-sweep.yaml";

    private const string CompressorCase = "examples/piezo-compressor/optimize-air.yaml";
    private const int Runs = 5;

    private static readonly Build[] Builds = Enum.GetValues<Build>();

    /// <summary>The greatest relative error of some frequencies of the benchmark plate, against Navier's.</summary>
    public static double PlateError(double[] frequencies)
    {
        var orders = Enumerable.Range(1, frequencies.Length).ToList();
        var exact = orders.SelectMany(
            _ => orders, (m, n) => Math.PI / 2 * Math.Sqrt(210e9 * 1e-6 / (12 * 0.91 * 7850)) * (m * m + n * n / 0.49)).Order();
        return frequencies.Zip(exact, (frequency, navier) => Math.Abs(frequency / navier - 1)).Max();
    }

    public IEnumerable<Heat> Spectrum()
    {
        var theirs = Track.Peer("seconds_per_frequency", 1, "fenics_microplate.py", "3");
        return Builds.Select(build =>
        {
            var ours = track.Run(build, Runs, SpectrumCase);
            var amplitudes = track.Column("response", "amplitude");
            var difference = theirs.Json["frequencies_hz"]!.AsArray()
                .Zip(theirs.Json["corner_amplitudes_m"]!.AsArray(), (hertz, amplitude) =>
                    Math.Abs(amplitudes[(int)((double)hertz! / 1000) - 1] / (double)amplitude! - 1)).Max();

            // The peer's fluid grid is not converged, so only rough agreement can be asked.
            var scaled = theirs with { Seconds = 2000 * theirs["seconds_per_frequency"] };
            return new Heat("spectrum-wide, 2,000 frequencies", "FEniCS", ours, scaled, difference, 0.2) { Build = build };
        });
    }

    public IEnumerable<Heat> Modes()
    {
        var scipy = Track.Peer("wall_seconds", Runs, "scipy_plate.py", "29", "20", "50");
        return
        [
            .. Plate("50 modes to 0.1 %, 29 × 20", ["divisions=[29, 20]", "count=50"],
                ("SciPy", OwnTime(scipy), 1e-6),
                ("SciPy, whole process", scipy, 1e-6),
                ("CalculiX", OwnTime(Track.Peer("wall_seconds", 1, "ccx_plate.py", "39", "28", "50")), 1e-3)),
            .. Plate("20 modes, 160 × 160", ["divisions=[160, 160]", "count=20"],
                ("SciPy", OwnTime(Track.Peer("wall_seconds", 2, "scipy_plate.py", "160", "160", "20")), 1e-6)),
        ];

        static Measurement OwnTime(Measurement peer) => peer with { Seconds = peer["wall_seconds"] };
    }

    public IEnumerable<Heat> Plates()
    {
        var theirs = Track.Peer("seconds", 2, "numpy_plates.py", "20000");
        return Builds.Select(build =>
        {
            var ours = track.Run(build, Runs, track.Variant(PlatesCase, "count: 2000", "count: 20000"));
            var difference = Math.Abs(track.Column("power", "input_w").Sum() / theirs["sum_input_w"] - 1);
            var timed = theirs with { Seconds = theirs["seconds"] };
            return new Heat("l-plates-sweep, 20,000 frequencies", "NumPy", ours, timed, difference, 1e-6) { Build = build };
        });
    }

    public IEnumerable<Heat> Compressor()
    {
        var theirs = Track.Peer("seconds_per_design", 1, "numpy_compressor.py");
        return Builds.Select(build =>
        {
            track.Run(build, 1, track.Variant(CompressorCase, @"(?s)study:.*", "outputs: [{ type: compressor-merit }]\n"));
            var difference = Math.Abs(track.Column("merit", "pressure_pa")[0] / 6894.757 / theirs["pressure_psi"] - 1);
            var ours = track.Run(build, 1, CompressorCase);
            var perDesign = ours with { Seconds = ours.Seconds / track.Column("history", "evaluations")[^1] };
            var timed = theirs with { Seconds = theirs["seconds_per_design"] };
            return new Heat("optimize-air, one design", "NumPy", perDesign, timed, difference, 1e-3) { Build = build };
        });
    }

    public IEnumerable<Heat> Kernels()
    {
        var (product, blas) = (Measurement.Of([track.Kernels, "product"]), Track.Peer("seconds", 1, "openblas_product.py"));
        yield return new("Dense product, one thread", "OpenBLAS", product with { Seconds = product["seconds"] },
            blas with { Seconds = blas["seconds"] }, double.NaN, 0);

        var (matrix, program) = (track.PathOf("matrix"), track.PathOf("cholmod"));
        Measurement.Of(["cc", "-O2", "-I/usr/include/suitesparse", "benchmarks/peers/cholmod_factor.c", "-lcholmod", "-o", program]);
        var (factor, cholmod) = (Measurement.Of([track.Kernels, "factor", "--write", matrix]),
            Measurement.Of([program, matrix], threads: 1));
        var difference = Math.Abs(factor["corner_deflection"] / cholmod["corner_deflection"] - 1);
        yield return new("Sparse factor, 160 × 160, one thread", "CHOLMOD", factor with { Seconds = factor["seconds"] },
            cholmod with { Seconds = cholmod["seconds"] }, difference, 1e-5);
    }

    public IEnumerable<Heat> StartUp()
    {
        var project = track.PathOf("Bare");
        Measurement.Of(["dotnet", "new", "console", "-o", project]);
        var bare = Path.Combine(track.Publish(project), "Bare");
        yield return new("fsi --version", "a bare .NET program", Measurement.Best(20, [track.Fsi, "--version"]),
            Measurement.Best(20, [bare]), double.NaN, 0);
    }

    /// <summary>Both sides are held against the closed form; the difference is that between their errors.</summary>
    private IEnumerable<Heat> Plate(string work, string[] settings, params (string Name, Measurement Run, double Allowed)[] peers)
    {
        var runs = Array.ConvertAll(Builds, build =>
            (Build: build, Run: track.Run(build, Runs, PlateCase, settings), Error: PlateError(track.Column("modes", "frequency_hz"))));
        return from peer in peers
               from ours in runs
               let difference = Math.Abs(ours.Error - peer.Run["worst_relative_error"])
               select new Heat(work, peer.Name, ours.Run, peer.Run, difference, peer.Allowed) { Build = ours.Build };
    }
}
