using CsCheck;
using static FsiFramework.Numerics.Tests.Samples;

namespace FsiFramework.Numerics.Tests;

public sealed class SparseMatrixTests
{
    [Fact]
    public void AssemblyAddsEveryBlockEntryAndNoOther() => ForRandomSizes((random, size) =>
    {
        var blocks = Blocks(random, size);
        var expected = new RealMatrix(size, size);
        var touched = new SortedSet<(int, int)>();
        foreach (var (rows, columns, values) in blocks)
        {
            for (var entry = 0; entry < values.Length; entry++)
            {
                var (row, column) = (rows[entry / columns.Length], columns[entry % columns.Length]);
                if (row >= 0 && column >= 0)
                {
                    expected[row, column] += values[entry];
                    touched.Add((row, column));
                }
            }
        }

        var matrix = SparseMatrix.Assemble(size, blocks);
        Assert.Equal(touched.ToList(), matrix.Pattern.Entries().Select(entry => (entry.Row, entry.Column)));
        AssertClose(expected.Values, matrix.ToDense().Values, 1e-14);
    });

    [Fact]
    public void APatternHoldsItsEntriesTheirTransposesAndTheDiagonal() => ForRandomSizes((random, size) =>
    {
        int[] all = [.. Enumerable.Range(0, size)], rows = random.GetItems(all, 2 * size), columns = random.GetItems(all, 2 * size);
        var entries = SparsePattern.FromEntries(size, rows, columns, out var places).Entries()
            .Select(entry => (entry.Row, entry.Column)).ToList();

        Assert.Equal(rows.Zip(columns).Union(columns.Zip(rows)).Union(all.Zip(all)).Order(), entries);
        Assert.Equal(rows.Zip(columns), places.Select(place => entries[place]));
    });

    [Fact]
    public void SparseArithmeticEqualsDenseArithmetic() => ForRandomSizes((random, size) =>
    {
        SparseMatrix first = SparseMatrix.Assemble(size, Blocks(random, size)), second = SparseMatrix.Assemble(size, Blocks(random, size));
        var (dense, basis, vector) = (first.ToDense(), random.Real(size, 35), random.Complexes(size));
        var image = new Complex[size];
        first.MultiplyAdd(Complex.ImaginaryOne, vector, image);
        var form = vector.Zip(dense.Multiply(vector))
            .Aggregate(Complex.Zero, (sum, pair) => sum + Complex.Conjugate(pair.First) * pair.Second);
        var sum = SparseMatrix.Sum(size, [(3, first), (-3, second), (-1, first)]);

        AssertClose([.. dense.Values.Zip(second.ToDense().Values, (left, right) => 2 * left - 3 * right)], sum.ToDense().Values, 1e-13);
        AssertClose(dense.Multiply(basis).Values, first.Multiply(basis).Values, 1e-13);
        AssertClose(basis.TransposeMultiply(dense.Multiply(basis)).Values, first.Project(basis).Values, 1e-12);
        AssertClose([.. dense.Multiply(vector).Select(value => Complex.ImaginaryOne * value)], image, 1e-13);
        AssertClose([form], [first.HermitianForm(vector)], 1e-12);
        Assert.Equal(Enumerable.Range(0, size).Select(index => dense[index, index]), first.Diagonal());
    });

    [Fact]
    public void AnIndexBeyondTheMatrixIsRejected()
    {
        Assert.Throws<ArgumentException>(() => SparseMatrix.Assemble(2, [new([0], [2], [1])]));
        Assert.Throws<ArgumentException>(() => SparsePattern.FromEntries(2, [2], [0], out _));
    }

    private static void ForRandomSizes(Action<Random, int> check) =>
        Gen.Select(Gen.Int, Gen.Int[1, 30]).Sample((seed, size) => check(new(seed), size), seed: "0000000000001");

    private static List<DenseBlock> Blocks(Random random, int size)
    {
        int[] indices = [.. Enumerable.Range(-1, size + 1)];
        return [.. Enumerable.Range(0, random.Next(size + 2))
            .Select(_ => new DenseBlock(random.GetItems(indices, 3), random.GetItems(indices, 4), random.Reals(12)))];
    }
}
