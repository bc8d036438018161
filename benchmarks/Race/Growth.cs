namespace FsiFramework.Benchmarks.Race;

/// <summary>How time and memory grow when the work grows tenfold.</summary>
internal sealed class Growth(Track track)
{
    public IEnumerable<(string Work, Measurement Run)> Measure()
    {
        foreach (var cells in new[] { 50, 160, 500 })
        {
            var run = track.Run(Build.Standard, cells < 500 ? 3 : 1, Races.PlateCase, $"divisions=[{cells}, {cells}]");
            var error = Races.PlateError(track.Column("modes", "frequency_hz"));
            yield return ($"20 modes of a plate, {4 * cells * cells:N0} unknowns (error {error:0e0})", run);
        }

        yield return ("spectrum-wide, 330,000 unknowns",
            track.Run(Build.Standard, 1, track.Variant(Races.SpectrumCase, @"\[128, 64\]", "[405, 203]")));

        foreach (var path in new[] { Races.SpectrumCase, Races.PlatesCase })
        {
            foreach (var count in new[] { 20_000, 200_000 })
            {
                yield return ($"{Path.GetFileNameWithoutExtension(path)}, {count:N0} frequencies",
                    track.Run(Build.Standard, 1, track.Variant(path, "count: 2000", $"count: {count}")));
            }
        }

        foreach (var members in new[] { 100, 1000, 10_000 })
        {
            yield return ($"200 frequencies of a frame of {members:N0} members", track.Run(Build.Standard, 1, Zigzag(members)));
        }
    }

    private string Zigzag(int members)
    {
        var path = track.PathOf("zigzag.yaml");
        var nodes = Enumerable.Range(0, members + 1).Select(node => $"n{node}: [{0.1 * node}, {0.05 * (node % 2)}, {0.03 * (node % 3)}]");
        var beams = Enumerable.Range(0, members).Select(member => $"m{member}: {{ from: n{member}, to: n{member + 1} }}");
        File.WriteAllText(path, $$"""
            materials: { steel: { loss-factor: 0.01 } }
            parts:
              frame:
                mesh: { type: frame, nodes: { {{string.Join(", ", nodes)}} }, members: { {{string.Join(", ", beams)}} } }
                elements: [{ type: exact-beam, material: steel, section: { type: circle, radius: 5 mm } }]
                supports: { n0: clamped }
            excitations: [{ type: force, where: frame.n{{members}}, amplitude: 1 N }]
            probes: { tip: { where: frame.n{{members}} } }
            analysis: { type: harmonic, frequencies: { from: 10 Hz, to: 2 kHz, count: 200 } }
            """);
        return path;
    }
}
