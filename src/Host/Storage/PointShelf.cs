using System.Collections.Concurrent;

namespace FsiFramework.Host.Storage;

/// <summary>The points of a study. With a store, only as many as fit a fixed budget also stay in memory.</summary>
internal sealed class PointShelf(int count, StudyStore? store)
{
    private const long MostCellsInMemory = 500_000;
    private const long CellsOfOverhead = 200;

    private readonly ConcurrentDictionary<int, StoredPoint> remembered = new();
    private long cells;

    public int Count => count;

    /// <summary>A point, or null if it has not been tried.</summary>
    public StoredPoint? this[int index] => remembered.TryGetValue(index, out var point) ? point : Remember(index, store?.ReadPoint(index));

    public void Put(int index, StoredPoint point)
    {
        remembered.TryRemove(index, out _);
        Remember(index, store?.WritePoint(index, point) ?? point);
    }

    private static long Size(PointResult? found) => CellsOfOverhead + (found is null
        ? 0
        : found.Result.Tables.Sum(table => (long)table.Rows.Count * table.Columns.Count) + found.Measures.Sum(numbers => numbers.Length));

    private StoredPoint? Remember(int index, StoredPoint? point)
    {
        if (point is not null && (store is null || Interlocked.Add(ref cells, Size(point.Found)) <= MostCellsInMemory))
        {
            remembered[index] = point;
        }

        return point;
    }
}
