using CsCheck;
using static FsiFramework.Numerics.Tests.Samples;

namespace FsiFramework.Numerics.Tests;

public sealed class RowBlockTests
{
    [Fact]
    public void ProductsOfBlocksEqualThoseOfMatrices() =>
        Gen.Select(Gen.Int[1, 2500], Gen.Int[1, 20], Gen.Int[1, RowBlock.Width]).Sample(
            (rows, wide, narrow) =>
            {
                var random = new Random(rows);
                RealMatrix left = random.Real(rows, wide), right = random.Real(rows, narrow), weights = random.Real(wide, narrow);
                var (blocks, block, product) = (BlocksOf(left), BlocksOf(right)[0], left.Multiply(weights).Values);

                AssertClose(left.TransposeMultiply(right).Values, RowBlockProducts.Inner(blocks, block).Values, 1e-11);
                RowBlockProducts.Subtract(blocks, weights, block);
                AssertClose([.. right.Values.Zip(product, (value, part) => value - part)], ValuesOf(block), 1e-13);
                RowBlockProducts.Multiply(blocks, weights, 0, block);
                AssertClose(product, ValuesOf(block), 1e-13);
            },
            seed: "0000000000001", iter: 30);

    [Theory]
    [InlineData(1)]
    [InlineData(5)]
    [InlineData(RowBlock.Width)]
    public void AnOrthonormalisedBlockTimesItsTriangleIsTheBlockAsItWas(int columns)
    {
        var original = new Random(columns).Real(5000, columns);
        RowBlock block = BlocksOf(original)[0], image = BlocksOf(original)[0];
        var triangle = CholeskyQR.Orthonormalize(block, image);

        AssertClose(RealMatrix.Identity(columns).Values, RowBlockProducts.Inner([block], image).Values, 1e-13);
        AssertClose(original.Values, new RealMatrix(block.Rows, columns, ValuesOf(block)).Multiply(triangle).Values, 1e-13);
    }

    private static List<RowBlock> BlocksOf(RealMatrix matrix)
    {
        List<RowBlock> blocks = [];
        for (var first = 0; first < matrix.Columns; first += RowBlock.Width)
        {
            blocks.Add(new RowBlock(matrix.Rows));
            blocks[^1].CopyFrom(matrix, first);
        }

        return blocks;
    }

    private static double[] ValuesOf(RowBlock block)
    {
        var values = new double[block.Rows * block.Columns];
        block.CopyTo(values, 0);
        return values;
    }
}
