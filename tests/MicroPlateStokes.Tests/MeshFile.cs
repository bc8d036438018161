namespace FsiFramework.MicroPlateStokes.Tests;

/// <summary>Triangles in a scratch MSH 2.2 file.</summary>
internal sealed class MeshFile : IDisposable
{
    public MeshFile(IEnumerable<Point[]> triangles)
    {
        var cells = triangles.Select(triangle =>
            Array.ConvertAll(triangle, point => new Point(Math.Round(point.X, 12) + 0.0, Math.Round(point.Y, 12) + 0.0))).ToList();
        var nodes = cells.SelectMany(cell => cell).Distinct().Index().ToDictionary(node => node.Item, node => node.Index + 1);
        File.WriteAllLines(Path, [
            "$MeshFormat", "2.2 0 8", "$EndMeshFormat",
            "$Nodes", $"{nodes.Count}", .. nodes.Select(node => $"{node.Value} {node.Key.X} {node.Key.Y} 0"), "$EndNodes",
            "$Elements", $"{cells.Count}", .. cells.Select(
                (cell, index) => $"{index + 1} 2 0 {string.Join(' ', cell.Select(point => nodes[point]))}"), "$EndElements"]);
    }

    public string Path { get; } = System.IO.Path.GetTempFileName();

    /// <summary>The unit disc, with 6k nodes on ring k.</summary>
    public static IEnumerable<Point[]> Disc(int rings)
    {
        for (var ring = 1; ring <= rings; ring++)
        {
            for (var step = 0; step < 6 * ring; step++)
            {
                var inner = step - step / ring;
                yield return [On(ring, step), On(ring, step + 1), On(ring - 1, inner)];
                if (step % ring < ring - 1)
                {
                    yield return [On(ring, step + 1), On(ring - 1, inner + 1), On(ring - 1, inner)];
                }
            }
        }

        Point On(int ring, int step) => ring == 0
            ? default
            : (double)ring / rings * new Point(Math.Cos(Math.PI * step / (3 * ring)), Math.Sin(Math.PI * step / (3 * ring)));
    }

    public void Dispose() => File.Delete(Path);
}
