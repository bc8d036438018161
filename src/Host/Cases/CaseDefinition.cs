using FsiFramework.Numerics;

namespace FsiFramework.Host.Cases;

/// <summary>A bound piece of a case, with the way back to its text.</summary>
/// <param name="Value">The part or settings.</param>
/// <param name="Locate">The place of one of its keys (nested keys joined by dots), or its own place for null or an absent key.</param>
internal record Located<T>(T Value, Func<string?, SourceLocation> Locate);

/// <summary>A plugin's part with its settings bound.</summary>
internal sealed record Entry<T>(T Value, string Type, string Plugin, Func<string?, SourceLocation> Locate) : Located<T>(Value, Locate);

/// <summary>An entry of a part's <c>elements</c>; no regions means the whole part.</summary>
internal sealed record ElementDefinition(Entry<IElement> Element, IReadOnlyList<string> Regions);

/// <summary>An entry of a part's <c>supports</c>: a named kind, or else a list of freedoms.</summary>
internal sealed record SupportDefinition(string Boundary, SupportKind Kind, IReadOnlyList<string>? Freedoms, SourceLocation Location);

/// <summary>An entry of <c>parts</c>.</summary>
internal sealed record PartDefinition(
    string Name, Entry<IMesher> Mesh, IReadOnlyList<ElementDefinition> Elements, IReadOnlyList<SupportDefinition> Supports);

/// <summary>An entry of <c>probes</c>.</summary>
internal sealed record ProbeSettings
{
    [Setting("A part, or a region or node of it, as PART.NAME.")]
    public required string Where { get; init; }

    [Setting("The point, in the mesh's own coordinates. Not needed at a named node.", Unit = "m")]
    public Point? At { get; init; }

    [Setting("displacement, rotation, velocity, pressure, or another quantity that the element offers.")]
    public string Quantity { get; init; } = "displacement";

    [Setting("The global axis. Default: z, or the only axis along which the part has this quantity.")]
    public Axis? Direction { get; init; }
}

/// <summary>A case for one set of parameter values, with every setting bound and checked.</summary>
internal sealed record CaseDefinition
{
    public required IReadOnlyList<PartDefinition> Parts { get; init; }

    public IReadOnlyList<Entry<IFluidLoad>> FluidLoads { get; init; } = [];

    public IReadOnlyList<Entry<IExcitation>> Excitations { get; init; } = [];

    public IReadOnlyList<(string Name, Located<ProbeSettings> Settings)> Probes { get; init; } = [];

    public required Entry<ISolver> Analysis { get; init; }

    public IReadOnlyList<Entry<IPostProcessor>> Outputs { get; init; } = [];

    /// <summary>The case's <c>linear-solver</c>, or else the built-in one.</summary>
    public ISparseSolver LinearSolver { get; init; } = DefaultLinearSolver;

    /// <summary>Doubts that arose in reading it, each with its place.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    private static SupernodalSolver DefaultLinearSolver { get; } = new();
}
