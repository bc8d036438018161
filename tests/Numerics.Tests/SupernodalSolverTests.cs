using static FsiFramework.Numerics.Tests.Samples;

namespace FsiFramework.Numerics.Tests;

public sealed class SupernodalSolverTests
{
    private readonly Random random = new(1);
    private readonly SupernodalSolver solver = new();

    public static TheoryData<string> Shapes => ["empty", "diagonal", "dense", "chain", "plate", "parts", "arrow", "scattered"];

    [Theory]
    [MemberData(nameof(Shapes))]
    public void RealSystemsAreSolvedForAnyNumberOfSides(string shape)
    {
        var pattern = PatternOf(shape);
        var values = Values(pattern, symmetric: true, row => (row % 3 == 0 ? -2 : 2) * pattern.Row(row).Length);
        var matrix = new SparseMatrix(pattern, [.. values.Select(value => value.Real)]);
        var factorization = solver.AnalyzeReal(new(pattern));
        factorization.Factor(matrix.Values);

        // By Gershgorin's theorem, a dominant diagonal has the signs of the eigenvalues.
        Assert.Equal((pattern.Size + 2) / 3, factorization.NegativeEigenvalues);
        foreach (var count in new[] { 0, 1, 3, 17 })
        {
            var expected = random.Real(pattern.Size, count);
            var sides = matrix.Multiply(expected);
            factorization.Solve(sides);
            AssertClose(expected.Values, sides.Values, 1e-13);
        }
    }

    [Theory]
    [MemberData(nameof(Shapes))]
    public void ComplexSystemsHaveASmallBackwardErrorWhateverTheDiagonalAndScale(string shape)
    {
        var pattern = PatternOf(shape);
        var scales = random.Reals(pattern.Size).Select(exponent => Math.Pow(10, 10 * exponent)).ToArray();
        foreach (var symmetric in new[] { true, false })
        {
            var factorization = solver.AnalyzeComplex(new(pattern) { IsSymmetric = symmetric });
            foreach (var diagonal in shape == "diagonal" ? [1] : new[] { 0, 100, 1e-14, 1 })
            {
                var values = Values(pattern, symmetric, _ => diagonal);
                var side = random.Complexes(pattern.Size);
                Complex[] solution = [.. side.Zip(scales, (value, scale) => value * scale)];
                factorization.Factor(
                    [.. pattern.Entries().Select(entry => values[entry.Place] * (scales[entry.Row] * scales[entry.Column]))]);
                factorization.Solve(solution);

                AssertSolves(pattern, values, [.. solution.Zip(scales, (value, scale) => value * scale)], side);
            }
        }
    }

    [Fact]
    public void APatternNeedNotBeSymmetricOrHoldItsDiagonal()
    {
        var matrix = SparseMatrix.Assemble(3, [new([0], [1], [2]), new([1], [2], [4]), new([2], [0], [8])]);
        var factorization = solver.AnalyzeComplex(new(matrix.Pattern));
        Complex[] side = [2, 8, 24];
        factorization.Factor([2, 4, 8]);
        factorization.Solve(side);

        AssertClose([3, 1, 2], side, 1e-12);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1e-17)]
    public void InertiaSurvivesADiagonalThatPassesThroughZero(double diagonal)
    {
        var pattern = Plate.Create(5, 5, Support.Free).Mass.Pattern;
        var matrix = new SparseMatrix(
            pattern, [.. Values(pattern, symmetric: true, row => row % 4 == 0 ? diagonal : 1).Select(value => value.Real)]);
        var factorization = solver.AnalyzeReal(new(pattern));
        factorization.Factor(matrix.Values);

        Assert.Equal(DenseEigen.Symmetric(matrix.ToDense()).Values.Count(value => value < 0), factorization.NegativeEigenvalues);
    }

    [Fact]
    public void SolvingWithASingularMatrixGivesItsNullVector()
    {
        var matrix = Chain(20, 1, [1, -1, -1, 1]);
        var factorization = solver.AnalyzeComplex(new(matrix.Pattern) { IsSymmetric = true });
        var side = random.Complexes(matrix.Size);
        factorization.Factor([.. matrix.Values.Select(value => (Complex)value)]);
        factorization.Solve(side);

        Assert.All(side, value => Assert.InRange((value / side[0] - 1).Magnitude, 0, 1e-12));
    }

    [Theory]
    [InlineData("chain")]
    [InlineData("dense")]
    public void AValueThatIsNotFiniteIsReported(string shape)
    {
        var pattern = PatternOf(shape);
        var values = Values(pattern, symmetric: true, row => row == 5 ? double.NaN : 100);
        var factorization = solver.AnalyzeComplex(new(pattern));
        factorization.Factor(values);

        Assert.Throws<NumericalException>(() => factorization.Solve(random.Complexes(pattern.Size)));
        Assert.Throws<NumericalException>(() => solver.AnalyzeReal(new(pattern)).Factor([.. values.Select(value => value.Real)]));
    }

    [Fact]
    public void AThinSystemIsSolvedAgainWithoutAllocating()
    {
        var pattern = PatternOf("chain");
        var (values, side) = (Values(pattern, symmetric: false, _ => 30), random.Complexes(pattern.Size));
        var factorization = solver.AnalyzeComplex(new(pattern));
        factorization.Factor(values);
        factorization.Solve(side);
        var before = GC.GetAllocatedBytesForCurrentThread();
        factorization.Factor(values);
        factorization.Solve(side);

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    [Fact]
    public void AnEqualPatternIsAnalysedOnce() =>
        Assert.Same(solver.Analyze(new(PatternOf("plate"))), solver.Analyze(new(PatternOf("plate"))));

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void AGridFillsNoMoreThanGeorgesBound(bool hasCoordinates)
    {
        const int Side = 64;
        var plate = Plate.Create(Side - 1, Side - 1, Support.Free);
        var analysis = solver.Analyze(new(plate.Mass.Pattern) { Coordinates = hasCoordinates ? plate.Coordinates : null });

        // The leading term is 31/4 n² log₂ n blocks of 4 × 4, and the next, negative one takes off a third at this size.
        Assert.InRange(analysis.Entries / (16 * 7.75 * Side * Side * Math.Log2(Side)), 0.4, 0.6);
    }

    private static void AssertSolves(SparsePattern pattern, Complex[] values, Complex[] solution, Complex[] side)
    {
        var image = new Complex[side.Length];
        foreach (var (row, column, place) in pattern.Entries())
        {
            image[row] += values[place] * solution[column];
        }

        static double Largest(Complex[] vector) => vector.Select(value => value.Magnitude).DefaultIfEmpty().Max();
        AssertClose(side, image, 1e-11 * Largest(values) * Largest(solution));
    }

    private Complex[] Values(SparsePattern pattern, bool symmetric, Func<int, double> diagonal)
    {
        var values = random.Complexes(pattern.Count);
        foreach (var (row, column, place) in pattern.Entries())
        {
            values[place] = row == column ? diagonal(row) : symmetric && column < row ? values[pattern.Find(column, row)] : values[place];
        }

        return values;
    }

    private SparsePattern PatternOf(string shape)
    {
        int[] all = [.. Enumerable.Range(0, 500)];
        return shape switch
        {
            "empty" => Diagonal().Pattern,
            "diagonal" => Diagonal(new double[300]).Pattern,
            "dense" => Chain(1, 45, new double[90 * 90]).Pattern,
            "chain" => Chain(299, 2, new double[16]).Pattern,
            "plate" => Plate.Create(19, 16, Support.Simple).Mass.Pattern,
            "parts" => Plate.Create(9, 9, Support.Cantilever).Mass.Repeat(3).Pattern,
            "arrow" => SparsePattern.FromEntries(500, [.. all[1..], .. all], [.. all[..^1], .. new int[500]], out _),
            _ => SparsePattern.FromEntries(500, [.. all, .. all, .. all], random.GetItems(all, 1500), out _),
        };
    }
}
