namespace FsiFramework.Studies.Tests;

/// <summary>Cases of real plates.</summary>
internal static class Plates
{
    /// <summary>A section to add to a case: still water on one face.</summary>
    public const string Water = "\nfluid-loads: [{ type: potential-flow, where: plate, fluid: water, above: { boundary: unbounded } }]";

    /// <summary>The modes of a simply supported steel plate, square unless a parameter says otherwise.</summary>
    public static string Square(string study, int modes = 3) => $$"""
        parameters: { length: 1 m, width: 1 m, thickness: 1 mm, mesh: [4, 4] }
        materials:
          steel: { type: isotropic, young: 210 GPa, poisson: 0.3, density: 7850 kg/m^3 }
          water: { type: fluid, density: 1000 kg/m^3 }
        parts:
          plate:
            mesh: { type: rectangle, length: $length, width: $width, divisions: $mesh }
            elements: [{ type: hybrid-plate, material: steel, thickness: $thickness, in-plane: false }]
            supports: { x-min: simple, x-max: simple, y-min: simple, y-max: simple }
        analysis: { type: modes, count: {{modes}} }
        study: { {{study}} }
        """;

    /// <summary>Navier's frequency of that plate with m half waves along its length and n across.</summary>
    public static double Frequency(int m, int n, double length = 1, double width = 1) =>
        Math.PI / 2 * (Math.Pow(m / length, 2) + Math.Pow(n / width, 2)) * Math.Sqrt(210e9 * 1e-6 / (12 * (1 - 0.09) * 7850));
}
