using static FsiFramework.Numerics.Tests.Samples;

namespace FsiFramework.Numerics.Tests;

public sealed class DenseEigenTests
{
    [Theory]
    [InlineData(1, 1)]
    [InlineData(2, 1e200)]
    [InlineData(61, 1e-200)]
    public void TheSecondDifferenceHasItsKnownEigenvalues(int size, double scale)
    {
        var matrix = Chain(size, 1, [scale, -scale, -scale, scale], held: 1).ToDense();
        var expected = Enumerable.Range(0, size).Select(k => 4 * scale * Math.Pow(Math.Sin((2 * k + 1) * Math.PI / (4 * size + 2)), 2));

        AssertClose([.. expected], DenseEigen.Symmetric(matrix).Values, 1e-14 * scale);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(9, 0)]
    [InlineData(40, 3)]
    [InlineData(130, 130)]
    public void SymmetricEigenvectorsAreOrthonormalAndDiagonalise(int size, int rank)
    {
        var root = new Random(size).Real(rank, size);
        var matrix = root.TransposeMultiply(root);
        var (values, vectors) = DenseEigen.Symmetric(matrix);

        AssertClose(RealMatrix.Identity(size).Values, vectors.TransposeMultiply(vectors).Values, 1e-13);
        AssertClose(Diagonal(values).ToDense().Values, vectors.TransposeMultiply(matrix.Multiply(vectors)).Values, 1e-11);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(121)]
    public void GeneralEigenpairsSatisfyTheirEquation(int size) => CheckPairs(new Random(size).Complex(size, size));

    [Theory]
    [InlineData(new double[] { 0, 0, 0, 0 })]
    [InlineData(new[] { 1, 0.8, 0, 1 })]
    [InlineData(new double[] { 2, 0, 0, 1, 2, 0, 0, 1, 2 })]
    [InlineData(new double[] { 0, 1, 0, 0, 0, 1, 0, 0, 0 })]
    [InlineData(new double[] { 0, 1, 0, 0, 0, 1, 1, 0, 0 })]
    [InlineData(new double[] { 0, 0, -1, 0, 0, 0, 0, -1, 1, 0, 0, 0, 0, 1, 0, 0 })]
    public void JordanBlocksPermutationsAndEqualOscillatorsConverge(double[] values)
    {
        var size = (int)Math.Sqrt(values.Length);
        CheckPairs(ComplexMatrix.From(new(size, size, values)));
    }

    [Fact]
    public void ABadlyScaledOscillatorKeepsItsDamping()
    {
        const double Frequency = 1e9;
        var values = DenseEigen.GeneralValues(new(2, 2, [0, -Frequency * Frequency, 1, -2e-6 * Frequency]));

        Assert.All(values, value => Assert.Equal(-1e-6, value.Real / Frequency, 1e-14));
    }

    [Fact]
    public void AnEntryThatIsNotFiniteIsReported()
    {
        var matrix = new RealMatrix(2, 2, [1, double.NaN, double.NaN, 1]);

        Assert.Throws<NumericalException>(() => DenseEigen.Symmetric(matrix));
        Assert.Throws<NumericalException>(() => DenseEigen.General(ComplexMatrix.From(matrix)));
    }

    private static void CheckPairs(ComplexMatrix matrix)
    {
        var (values, vectors) = DenseEigen.General(matrix);
        var alone = DenseEigen.GeneralValues(matrix);
        for (var index = 0; index < values.Length; index++)
        {
            var (value, vector) = (values[index], vectors.Column(index).ToArray());
            Assert.Equal(1, vector.Sum(entry => entry.Magnitude * entry.Magnitude), 1e-13);
            AssertClose([.. vector.Select(entry => entry * value)], matrix.Multiply(vector), 1e-12);
            Assert.Contains(alone, other => (other - value).Magnitude < 1e-11);
        }
    }
}
