using System.Numerics;
using System.Runtime.Intrinsics;
using CsCheck;
using static FsiFramework.Numerics.Tests.Samples;

namespace FsiFramework.Numerics.Tests;

public sealed class DenseMatrixTests
{
    private readonly Random random = new(1);

    [Theory]
    [InlineData(0, 3, 2)]
    [InlineData(3, 2, 0)]
    [InlineData(1, 1, 1)]
    [InlineData(25, 9, 7)]
    [InlineData(200, 37, 270)]
    [InlineData(1100, 8, 70)]
    [InlineData(1001, 3, 19)]
    [InlineData(5, 1030, 3)]
    public void ProductsEqualTheirDefinitionAtEveryVectorWidth(int rows, int columns, int depth)
    {
        CheckWidth<Simd512, Vector512<double>>(rows, columns, depth);
        CheckWidth<Simd256, Vector256<double>>(rows, columns, depth);
        CheckWidth<Simd128, Vector128<double>>(rows, columns, depth);
    }

    [Theory]
    [InlineData(20000, 7, 5)]
    [InlineData(9000, 40, 35)]
    [InlineData(300, 300, 200)]
    public void ProductsDoNotDependOnTheThreadCount(int rows, int left, int right)
    {
        RealMatrix first = random.Real(rows, left), second = random.Real(rows, right), third = random.Real(left, right);
        var inner = WithThreads(1, () => first.TransposeMultiply(second));

        Assert.Equal(inner.Values, WithThreads(3, () => first.TransposeMultiply(second)).Values);
        Assert.Equal(WithThreads(1, () => first.Multiply(third)).Values, WithThreads(3, () => first.Multiply(third)).Values);
        AssertClose(first.Transpose().Multiply(second).Values, inner.Values, 1e-11);
    }

    [Fact]
    public void ProductsWithVectorsEqualProductsWithOneColumn() =>
        Gen.Select(Gen.Int[0, 40], Gen.Int[0, 40]).Sample(
            (rows, columns) =>
            {
                var source = new Random(rows + 100 * columns);
                var (real, complex, vector) = (source.Real(rows, columns), source.Complex(rows, columns), source.Complex(columns, 1));
                var expected = ComplexMatrix.From(real).Multiply(vector).Values;

                AssertClose(expected, real.Multiply(vector.Values), 1e-13);
                AssertClose(expected, real.Transpose().TransposeMultiply(vector.Values), 1e-13);
                AssertClose(complex.Multiply(vector).Values, complex.Multiply(vector.Values), 1e-13);
            },
            seed: "0000000000001");

    [Fact]
    public void AddScaledAddsInPlace()
    {
        var (start, complex, real) = (random.Complex(5, 3), random.Complex(5, 3), random.Real(5, 3));
        var sum = start.Clone();
        sum.AddScaled(new Complex(2, 3), complex);
        sum.AddScaled(new Complex(-1, 4), real);

        var expected = start.Values
            .Select((value, k) => value + new Complex(2, 3) * complex.Values[k] + new Complex(-1, 4) * real.Values[k]);
        AssertClose([.. expected], sum.Values, 1e-14);
    }

    [Fact]
    public void PartsOfAMatrixAreTakenByColumn()
    {
        var matrix = new RealMatrix(2, 3, [1, 2, 3, 4, 5, 6]);

        Assert.Equal([5, 6, 1, 2, 1, 0, 0, 1], RealMatrix.Join(matrix.SelectColumns([2, 0]), RealMatrix.Identity(2)).Values);
        Assert.Equal([new(1, 1), new(2, 2), new(3, 3), new Complex(4, 4)], ComplexMatrix.From(matrix, matrix).Leading(2).Values);
    }

    [Fact]
    public void MismatchedSizesAreRejected() => Assert.Throws<ArgumentException>(() => random.Real(2, 3).Multiply(random.Real(2, 3)));

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(16)]
    [InlineData(75)]
    [InlineData(301)]
    public void EliminationSolvesMatricesWithAZeroDiagonal(int size)
    {
        var (matrix, real, sides) = (random.Complex(size, size), random.Real(size, size), random.Complex(size, 5));
        for (var index = 1; index < size; index++)
        {
            matrix[index, index] = real[index, index] = 0;
        }

        ComplexMatrix solutions = sides.Clone(), inPlace = sides.Clone();
        new ComplexLU(matrix).Solve(solutions.Values);

        Assert.True(ComplexLU.TrySolve(matrix.Clone().Values, size, inPlace.Column(0)));
        AssertClose(sides.Values, matrix.Multiply(solutions).Values, 1e-11);
        AssertClose(sides.Column(0).ToArray(), matrix.Multiply(inPlace.Column(0)), 1e-11);
        AssertClose(RealMatrix.Identity(size).Values, real.Multiply(real.Inverse()).Values, 1e-11);
    }

    [Theory]
    [InlineData(4)]
    [InlineData(double.NaN)]
    public void ASingularMatrixIsReported(double corner)
    {
        var matrix = new RealMatrix(2, 2, [1, 2, 2, corner]);
        var factor = new ComplexLU(ComplexMatrix.From(matrix));

        Assert.True(factor.IsSingular);
        Assert.Throws<NumericalException>(() => factor.Solve(new Complex[2]));
        Assert.Throws<NumericalException>(matrix.Inverse);
    }

    private static unsafe T[] CheckProduct<T, TSimd, TVector>(int rows, int columns, int depth, T[] left, T[] right)
        where T : unmanaged, INumberBase<T>
        where TSimd : struct, ISimd<TVector>
        where TVector : unmanaged
    {
        T[] product = new T[rows * columns], transposed = new T[rows * columns];
        fixed (T* a = left, b = right, c = product, d = transposed)
        {
            PackedProduct<T, TSimd, TVector>.Run(new(columns, rows, depth, 1, new(b, depth, 1), new(a, rows, 1), new(d, columns)));
            PackedProduct<T, TSimd, TVector>.Run(new(rows, columns, depth, 1, new(a, rows), new(b, depth), new(c, rows)));
        }

        for (var entry = 0; entry < product.Length; entry++)
        {
            var (column, row) = Math.DivRem(entry, rows);
            var expected = Enumerable.Range(0, depth).Aggregate(T.Zero, (sum, k) => sum + left[row + k * rows] * right[k + column * depth]);
            Assert.True(Scalar.Size(product[entry] - expected) < 1e-12);
            Assert.True(Scalar.Size(transposed[column + row * columns] - expected) < 1e-12);
        }

        return product;
    }

    private unsafe void CheckWidth<TSimd, TVector>(int rows, int columns, int depth)
        where TSimd : struct, ISimd<TVector>
        where TVector : unmanaged
    {
        CheckProduct<Complex, TSimd, TVector>(rows, columns, depth, random.Complexes(rows * depth), random.Complexes(depth * columns));
        RealMatrix left = random.Real(rows, depth), right = random.Real(depth, columns);
        var expected = CheckProduct<double, TSimd, TVector>(rows, columns, depth, left.Values, right.Values);
        var inner = new double[rows * columns];
        fixed (double* a = left.Transpose().Values, b = right.Values, c = inner)
        {
            InnerProducts.AddUnpacked<TSimd, TVector>(depth, new(a, depth), rows, new(b, depth), columns, c);
        }

        AssertClose(expected, inner, 1e-12);
    }
}
