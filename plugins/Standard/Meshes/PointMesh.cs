namespace FsiFramework.Standard.Meshes;

[Mesher("point", "One node at the origin, for a lumped element. The part's own name stands for it.")]
internal sealed record PointMesh : IMesher
{
    public Mesh CreateMesh() => new([default], [[0]]);
}
