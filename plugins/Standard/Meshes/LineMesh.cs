namespace FsiFramework.Standard.Meshes;

[Mesher("line", "Equal cells along x from the origin. Its ends are start and end.")]
internal sealed record LineMesh : IMesher
{
    [Setting("The length.", Unit = "m", Above = 0)]
    public required double Length { get; init; }

    [Setting("The number of cells.", AtLeast = 1, AtMost = 1_000_000)]
    public required int Divisions { get; init; }

    public double EstimatedCells => Divisions;

    public Mesh CreateMesh() => Mesh.Line(0, Length, Divisions);
}
