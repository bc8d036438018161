namespace FsiFramework.Numerics.Tests;

/// <summary>Seeded test data, and plain reference arithmetic.</summary>
internal static class Samples
{
    public static double[] Reals(this Random random, int count) => [.. Enumerable.Range(0, count).Select(_ => 2 * random.NextDouble() - 1)];

    public static Complex[] Complexes(this Random random, int count) =>
        [.. random.Reals(count).Zip(random.Reals(count), (real, imaginary) => new Complex(real, imaginary))];

    public static RealMatrix Real(this Random random, int rows, int columns) => new(rows, columns, random.Reals(rows * columns));

    public static ComplexMatrix Complex(this Random random, int rows, int columns) => new(rows, columns, random.Complexes(rows * columns));

    public static IEnumerable<(int Row, int Column, int Place)> Entries(this SparsePattern pattern) =>
        from row in Enumerable.Range(0, pattern.Size)
        from place in Enumerable.Range(pattern.RowStarts[row], pattern.RowStarts[row + 1] - pattern.RowStarts[row])
        select (row, pattern.Columns[place], place);

    public static RealMatrix ToDense(this SparseMatrix matrix)
    {
        var dense = new RealMatrix(matrix.Size, matrix.Size);
        foreach (var (row, column, place) in matrix.Pattern.Entries())
        {
            dense[row, column] = matrix.Values[place];
        }

        return dense;
    }

    /// <summary>The same small matrix between each pair of neighbours in a row of nodes.</summary>
    public static SparseMatrix Chain(int links, int unknownsPerNode, double[] values, int held = 0) => SparseMatrix.Assemble(
        (links + 1) * unknownsPerNode - held,
        [
            .. from link in Enumerable.Range(0, links)
               let unknowns = Enumerable.Range(link * unknownsPerNode - held, 2 * unknownsPerNode).ToArray()
               select new DenseBlock(unknowns, unknowns, values),
        ]);

    public static SparseMatrix Diagonal(params double[] values) =>
        SparseMatrix.Assemble(values.Length, [.. values.Select((value, index) => new DenseBlock([index], [index], [value]))]);

    /// <summary>Unconnected copies of one matrix.</summary>
    public static SparseMatrix Repeat(this SparseMatrix matrix, int copies) => SparseMatrix.Assemble(
        copies * matrix.Size,
        [
            .. from copy in Enumerable.Range(0, copies)
               from entry in matrix.Pattern.Entries()
               select new DenseBlock([copy * matrix.Size + entry.Row], [copy * matrix.Size + entry.Column], [matrix.Values[entry.Place]]),
        ]);

    public static void AssertClose(double[] expected, double[] actual, double tolerance)
    {
        Assert.Equal(expected.Length, actual.Length);
        Assert.InRange(expected.Zip(actual, (left, right) => Math.Abs(left - right)).Aggregate(0.0, Math.Max), 0, tolerance);
    }

    public static void AssertClose(Complex[] expected, Complex[] actual, double tolerance)
    {
        Assert.Equal(expected.Length, actual.Length);
        Assert.InRange(expected.Zip(actual, (left, right) => (left - right).Magnitude).Aggregate(0.0, Math.Max), 0, tolerance);
    }

    public static T WithThreads<T>(int threads, Func<T> calculate)
    {
        using (Parallelism.Limit(threads))
        {
            return calculate();
        }
    }
}
