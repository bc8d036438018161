using FsiFramework.DynamicStiffness.Members;

namespace FsiFramework.DynamicStiffness.Elements;

/// <summary>An Euler-Bernoulli beam in space, solved exactly: bending in two planes, extension and St Venant torsion.</summary>
/// <remarks>Shear and rotary inertia are neglected, so frequencies run high once a wavelength nears the section's size.</remarks>
[Element("exact-beam", "A beam of any 3-D frame, exact at every frequency: bending in two planes, extension and torsion.")]
internal sealed record ExactBeam : IExactElement, IReviewer
{
    // Two directions within this angle are parallel.
    private const double Parallel = 1e-6;

    private static readonly Point[] Axes = [new(1), new(0, 1), new(0, 0, 1)];

    [Setting("An isotropic material.")]
    public required IsotropicMaterial Material { get; init; }

    [Setting("The cross-section.")]
    public required Section Section { get; init; }

    [Setting("A vector whose part across the member is the section's height direction. Default: z, or x for a member along z.")]
    public Point? Up { get; init; }

    public FreedomLayout Layout { get; } = new(CellShape.Line, ["ux", "uy", "uz", "rx", "ry", "rz"]);

    public IReadOnlyList<Quantity> Quantities { get; } =
        [.. Enum.GetValues<Axis>().Select(Quantity.Displacement), .. Enum.GetValues<Axis>().Select(Quantity.Rotation)];

    public HarmonicSeries? Series => null;

    public WettedSection Wetted => Section.Wetted;

    public bool Holds(Support support, Freedom freedom) => RigidJoint.Holds(support, freedom);

    public IReadOnlyList<double[]> RigidMotions(Point offset, double size, int harmonic) =>
    [
        .. Axes.Select(axis => BeamMember.Freedoms(axis)),
        .. Axes.Select(axis => BeamMember.Freedoms(1 / size * axis.Cross(offset), 1 / size * axis)),
    ];

    public Member CreateMember(MemberDefinition definition) => new BeamMember(this, definition);

    /// <summary>The unit vector along the section's height, for a member on a line.</summary>
    public Point HeightDirection(Segment line)
    {
        var along = (line.End - line.Start).Unit;
        var up = Up ?? (along.Cross(Axes[2]).Length > Parallel ? Axes[2] : Axes[0]);
        var across = along.Cross(up);
        return across.Length > Parallel * up.Length
            ? across.Cross(along).Unit
            : throw new CaseException($"'up' is {up}, which has no part across the member from {line.Start} to {line.End} m. "
                + "Give a vector that is not parallel to it.", "up");
    }

    public void Review(PostContext context)
    {
        var region = context.Model.Structure.RegionOf(this);
        Slivers.Review(region.Body, context);

        // The depth is that of the rectangle with the same radius of gyration.
        var section = Section.Properties;
        var gyration = Math.Sqrt(Math.Max(section.SecondMomentHeight, section.SecondMomentWidth) / section.Area);
        var wavelength = 2 * Math.PI * Math.Sqrt(
            gyration * Math.Sqrt(Material.Young / Material.Density) / context.Solution.HighestDryOmega);
        if (wavelength / (Math.Sqrt(12) * gyration) is < 10 and var depths)
        {
            context.Findings.Warn($"In part '{region.Name}' a bending wave at the highest frequency is only "
                + $"{depths:G2} times as long as the section's larger side. Below 10, slender-beam theory makes bending that way "
                + "too stiff.");
        }
    }
}
