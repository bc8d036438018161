namespace FsiFramework.PiezoCompressor.Loads;

/// <summary>The end of a duct, where something pushes the gas.</summary>
/// <param name="Body">The duct.</param>
/// <param name="Pressure">The row that gives the pressure there. Its transpose is the load of a unit of volume swept into the gas.</param>
/// <param name="Area">The area of the end.</param>
internal sealed record DuctEnd(FiniteElementBody Body, Row Pressure, double Area)
{
    public static DuctEnd Find(Structure structure, string where, string key)
    {
        var region = structure.Find(where, key);
        if (region is not { Body: FiniteElementBody { Mesh.Radii: { } radii } body, Boundary.Nodes: [var node] }
            || !body.Offers(Quantity.Pressure))
        {
            throw new CaseException(
                $"'{where}' ({region.Body.ElementType}) is not the end of an acoustic duct. Write DUCT.start or DUCT.end.", key);
        }

        return new DuctEnd(body, body.RowAt(region.Locate(null), Quantity.Pressure), Math.PI * radii[node] * radii[node]);
    }
}
