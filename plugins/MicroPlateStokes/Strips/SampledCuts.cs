namespace FsiFramework.MicroPlateStokes.Strips;

/// <summary>Cuts of one shape, each with the matrix B that gives a scheme's coefficients from the unknowns along it.</summary>
/// <remarks>B includes the root of the cut's weight, so that the cut adds just ρ BᵀZB.</remarks>
internal sealed class SampledCuts
{
    private readonly IStripScheme scheme;
    private readonly int points;

    // The deflection at the scheme's points, one cut after another.
    private readonly Row[] rows;
    private readonly Lazy<CutBlock[]> blocks;

    public SampledCuts(Surface surface, List<Cut> cuts, IStripScheme scheme)
    {
        (this.scheme, Shape, points) = (scheme, cuts[0], scheme.Points(cuts[0]).Length);
        rows = new Row[points * cuts.Count];
        Parallelism.For(cuts.Count, cut =>
        {
            var sites = Sites(surface, cuts[cut], scheme);
            for (var point = 0; point < points; point++)
            {
                rows[cut * points + point] =
                    surface.Body.RowAt(sites[point], Quantity.Displacement(Axis.Z)).Scaled(Math.Sqrt(cuts[cut].Weight));
            }
        });
        blocks = new(() => [.. rows.Chunk(points).Select(BlockOf)]);
    }

    /// <summary>The cut that stands for them all.</summary>
    public Cut Shape { get; }

    /// <summary>Each B written out, which only a direct solution needs.</summary>
    public CutBlock[] Blocks => blocks.Value;

    private int Count => rows.Length / points;

    public static Site[] Sites(Surface surface, Cut cut, IStripScheme scheme) => Array.ConvertAll(scheme.Points(cut), y =>
        surface.Locate(new Point(cut.X, y)) ?? throw new CaseException(
            $"The mesh of '{surface.Region.Name}' overlaps itself or has a crack near {new Point(cut.X, y)} m.", "where"));

    /// <summary>B times a basis, one cut above the next.</summary>
    public RealMatrix Stack(RealMatrix basis)
    {
        var coefficients = scheme.Coefficients(new RealMatrix(points, Count * basis.Columns, Row.Apply(rows, basis).Values));
        return new RealMatrix(Count * coefficients.Rows, basis.Columns, coefficients.Values);
    }

    /// <summary>Adds Σ BᵀZB times a vector to a result.</summary>
    public void Apply(ComplexMatrix inertia, ReadOnlySpan<Complex> vector, Span<Complex> result)
    {
        var deflections = new ComplexMatrix(points, Count);
        for (var point = 0; point < rows.Length; point++)
        {
            deflections.Values[point] = rows[point].Evaluate(default, vector);
        }

        var reactions = inertia.Multiply(ComplexParts.Map(deflections, scheme.Coefficients));
        var forces = ComplexParts.Map(reactions, scheme.Forces).Values;
        for (var point = 0; point < rows.Length; point++)
        {
            var (unknowns, weights, _) = rows[point];
            for (var entry = 0; entry < unknowns.Length; entry++)
            {
                result[unknowns[entry]] += weights[entry] * forces[point];
            }
        }
    }

    private CutBlock BlockOf(Row[] cut)
    {
        var columns = new Dictionary<int, int>();
        foreach (var unknown in cut.SelectMany(row => row.Unknowns))
        {
            columns.TryAdd(unknown, columns.Count);
        }

        var deflections = new RealMatrix(points, columns.Count);
        for (var point = 0; point < points; point++)
        {
            for (var entry = 0; entry < cut[point].Unknowns.Length; entry++)
            {
                deflections[point, columns[cut[point].Unknowns[entry]]] = cut[point].Weights[entry];
            }
        }

        return new CutBlock([.. columns.Keys], scheme.Coefficients(deflections));
    }
}

/// <summary>The unknowns that move one cut, and its B on them.</summary>
internal sealed record CutBlock(int[] Unknowns, RealMatrix Coefficients);
