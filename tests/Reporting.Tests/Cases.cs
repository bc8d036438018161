namespace FsiFramework.Reporting.Tests;

/// <summary>Small cases, to which a test adds an analysis.</summary>
internal static class Cases
{
    /// <summary>Its modes are sin(mπx/0.4) sin(nπy/0.3), the first at 84.5 Hz, with a Q of 50.</summary>
    public const string Plate = """
        materials:
          steel: { type: isotropic, young: 200 GPa, poisson: 0.3, density: 7630 kg/m^3, loss-factor: 0.02 }
        parts:
          panel:
            mesh: { type: rectangle, length: 400 mm, width: 300 mm, divisions: [8, 6] }
            elements: [{ type: hybrid-plate, material: steel, thickness: 2 mm, in-plane: false }]
            supports: { x-min: simple, x-max: simple, y-min: simple, y-max: simple }
        excitations: [{ type: force, where: panel, at: [100 mm, 100 mm], amplitude: 1 N }]
        probes: { middle: { where: panel, at: [200 mm, 150 mm] } }

        """;

    public const string Beam = """
        materials:
          steel: { type: isotropic, young: 200 GPa, poisson: 0.3, density: 8000 kg/m^3 }
        parts:
          rod:
            mesh: { type: frame, nodes: { root: [0, 0, 0], tip: [100 mm, 0, 0] }, members: { span: { from: root, to: tip } } }
            elements: [{ type: exact-beam, material: steel, section: { type: circle, radius: 5 mm } }]
            supports: { root: clamped }
        excitations: [{ type: force, where: rod.tip, amplitude: 1 N }]
        probes: { tip: { where: rod.tip } }

        """;

    public const string FoldedPlate = """
        materials:
          steel: { type: isotropic, young: 200 GPa, poisson: 0.3, density: 8000 kg/m^3 }
        parts:
          corner:
            mesh:
              type: frame
              nodes: { edge: [0, 0, 0], fold: [100 mm, 0, 0], end: [100 mm, 0, -200 mm] }
              members: { top: { from: edge, to: fold }, side: { from: fold, to: end } }
            elements: [{ type: exact-plate, material: steel, thickness: 1 mm, width: 200 mm }]
            supports: { end: clamped }

        """;

    public const string Compressor = """
        materials:
          ceramic:
            { type: piezoelectric, c11: 121 GPa, c12: 75.4 GPa, c13: 75.2 GPa, c33: 111 GPa, e31: -5.4 C/m^2, e33: 15.8 C/m^2,
              relative-permittivity: 830, density: 7750 kg/m^3, mechanical-q: 75 }
          air: { type: fluid, density: 1.2 kg/m^3, sound-speed: 340 m/s }
        parts:
          disc:
            mesh: { type: line, length: 25 mm, divisions: 6 }
            elements: [{ type: bimorph-disc, material: ceramic, layer-thickness: 0.2 mm }]
            supports: { end: simple }
          cavity:
            mesh: { type: duct, profile: [[0 mm, 25 mm], [300 mm, 8 mm]], divisions: 20 }
            elements: [{ type: acoustic-duct, fluid: air, wall-losses: false }]
        fluid-loads: [{ type: cavity, where: disc, cavity: cavity.start }]
        excitations: [{ type: voltage, where: disc, amplitude: 1 V }]
        probes: { tip: { where: cavity.end, quantity: pressure }, centre: { where: disc.start } }

        """;
}
