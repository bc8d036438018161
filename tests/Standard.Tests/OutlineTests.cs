using FsiFramework.Standard.Meshes;

namespace FsiFramework.Standard.Tests;

public sealed class OutlineTests
{
    [Fact]
    public void TheOutlineOfAnyCellsEnclosesTheirAreaAndHasNoInnerSide()
    {
        var mesh = new RectangleMesh { Length = 7, Width = 10, Divisions = [7, 5] }.CreateMesh();
        for (var seed = 0; seed < 50; seed++)
        {
            var random = new Random(seed);
            var cells = mesh.Cells.Where(_ => random.Next(50) < seed).ToList();
            var outline = Mesh.Outline(cells);

            Assert.Equal(2 * cells.Count, outline.Sum(side => mesh.Nodes[side.Start].Cross(mesh.Nodes[side.End]).Z / 2), 1e-10);
            Assert.All(outline, side => Assert.Equal(
                [side.Cell], cells.Where(cell => cell.Nodes.Contains(side.Start) && cell.Nodes.Contains(side.End))));
        }
    }
}
