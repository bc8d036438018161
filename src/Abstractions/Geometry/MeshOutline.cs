namespace FsiFramework.Abstractions;

/// <summary>Finds the sides of flat cells that no neighbour runs along the other way.</summary>
internal static class MeshOutline
{
    private const int MostSides = (int)CellShape.Quadrilateral;

    public static (Cell Cell, int Start, int End)[] Of(Cell[] cells)
    {
        // The sides that leave each node form a chain. They are numbered from 1, so that 0 ends it.
        var latest = new int[cells.Length == 0 ? 0 : cells[0].Mesh.Positions.Length];
        int[] earlier = new int[MostSides * cells.Length + 1], ends = new int[earlier.Length];
        var count = 0;
        foreach (var cell in cells)
        {
            for (var side = 0; side < (int)cell.Shape; side++)
            {
                var (start, end) = cell.EndsOf(side);
                count++;
                (earlier[count], ends[count], latest[start]) = (latest[start], end, count);
            }
        }

        var outline = new List<(Cell, int, int)>();
        foreach (var cell in cells)
        {
            for (var side = 0; side < (int)cell.Shape; side++)
            {
                var (start, end) = cell.EndsOf(side);
                var back = latest[end];
                while (back > 0 && ends[back] != start)
                {
                    back = earlier[back];
                }

                if (back == 0)
                {
                    outline.Add((cell, start, end));
                }
            }
        }

        return outline.ToArray();
    }
}
