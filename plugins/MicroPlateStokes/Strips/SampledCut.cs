namespace FsiFramework.MicroPlateStokes.Strips;

/// <summary>A cut with the matrix B that gives a scheme's coefficients from the unknowns along it.</summary>
/// <param name="Cut">The cut.</param>
/// <param name="Unknowns">The unknowns that move it.</param>
/// <param name="Coefficients">B, times the root of the cut's weight, so that the cut adds just ρ BᵀZB.</param>
internal sealed record SampledCut(Cut Cut, int[] Unknowns, RealMatrix Coefficients)
{
    public static SampledCut Of(Surface surface, Cut cut, IStripScheme scheme)
    {
        var rows = Array.ConvertAll(Sites(surface, cut, scheme), site => surface.Body.RowAt(site, Quantity.Displacement(Axis.Z)));
        var columns = new Dictionary<int, int>();
        foreach (var row in rows)
        {
            foreach (var unknown in row.Unknowns)
            {
                columns.TryAdd(unknown, columns.Count);
            }
        }

        var (deflections, scale) = (new RealMatrix(rows.Length, columns.Count), Math.Sqrt(cut.Weight));
        for (var point = 0; point < rows.Length; point++)
        {
            for (var entry = 0; entry < rows[point].Unknowns.Length; entry++)
            {
                deflections[point, columns[rows[point].Unknowns[entry]]] = scale * rows[point].Weights[entry];
            }
        }

        return new SampledCut(cut, [.. columns.Keys], scheme.Coefficients(deflections));
    }

    public static Site[] Sites(Surface surface, Cut cut, IStripScheme scheme) => Array.ConvertAll(scheme.Points(cut), y =>
        surface.Locate(new Point(cut.X, y)) ?? throw new CaseException(
            $"The mesh of '{surface.Region.Name}' overlaps itself or has a crack near {new Point(cut.X, y)} m.", "where"));

    /// <summary>B times each column of a basis.</summary>
    public RealMatrix Apply(RealMatrix basis)
    {
        var local = new RealMatrix(Unknowns.Length, basis.Columns);
        for (var column = 0; column < basis.Columns; column++)
        {
            for (var row = 0; row < Unknowns.Length; row++)
            {
                local[row, column] = basis[Unknowns[row], column];
            }
        }

        return Coefficients.Multiply(local);
    }
}
