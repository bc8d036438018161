namespace FsiFramework.Numerics;

/// <summary>A small dense matrix and the places where it adds to a sparse one.</summary>
/// <param name="Rows">The global row of each local row. A negative index is skipped, and an index may repeat.</param>
/// <param name="Columns">The global column of each local column, under the same rules.</param>
/// <param name="Values">The entries, row by row. Blocks may share one array.</param>
public readonly record struct DenseBlock(int[] Rows, int[] Columns, double[] Values);
