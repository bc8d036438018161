using static FsiFramework.Numerics.Tests.Samples;

namespace FsiFramework.Numerics.Tests;

public sealed class SymmetricEigenproblemTests
{
    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData(1, 5)]
    [InlineData(7, 8)]
    [InlineData(8, 3)]
    [InlineData(100, 101)]
    [InlineData(400, 390)]
    [InlineData(1000, 60)]
    public void AFreeRodHasItsClosedFormEigenvalues(int links, int count)
    {
        SparseMatrix stiffness = Chain(links, 1, [1, -1, -1, 1]), mass = Chain(links, 1, [2, 1, 1, 2]);
        var pairs = Pose(stiffness, mass).Lowest(count, Cancellation);

        var expected = Enumerable.Range(0, Math.Min(count, links + 1))
            .Select(k => 2 * Math.Pow(Math.Sin(k * Math.PI / (2 * links)), 2) / (2 + Math.Cos(k * Math.PI / links)));
        AssertRelative([.. expected], pairs.Values, 1e-10);
        AssertDiagonalises(stiffness, mass, pairs);
    }

    [Fact]
    public void ASimplySupportedPlateApproachesNaviersSolutionFromAbove()
    {
        var plate = Plate.Create(40, 30, Support.Simple);
        var pairs = Pose(plate).Lowest(20, Cancellation);

        var exact =
            from m in Enumerable.Range(1, 20)
            from n in Enumerable.Range(1, 20)
            select Math.Pow(Math.PI * Math.PI * (m * m + n * n / 0.49), 2);
        Assert.All(pairs.Values.Zip(exact.Order()), pair => Assert.InRange(pair.First / pair.Second - 1, 0, 2e-4));
        AssertDiagonalises(plate.Stiffness, plate.Mass, pairs);
    }

    [Theory]
    [InlineData(1, 1e-5)]
    [InlineData(4, 10)]
    [InlineData(14, 1e-5)]
    public void AFreePlateHasThreeExactZerosAndTheSameModesAtAnySize(int cells, double length)
    {
        var plate = Plate.Create(cells, cells, Support.Free, length, 0.7 * length);
        var pairs = Pose(plate).Lowest(16, Cancellation);

        Assert.Equal(3, pairs.Values.Count(value => value == 0));
        var reference = Pose(Plate.Create(cells, cells, Support.Free)).Lowest(16, Cancellation);
        AssertRelative(reference.Values, [.. pairs.Values.Select(value => value * Math.Pow(length, 4))], 1e-10);
        AssertDiagonalises(plate.Stiffness, plate.Mass, pairs);
    }

    [Theory]
    [InlineData(4, 2, true)]
    [InlineData(4, 30, true)]
    [InlineData(12, 50, true)]
    [InlineData(20, 25, false)]
    public void EveryCopyOfARepeatedEigenvalueIsFound(int copies, int count, bool free)
    {
        var part = Plate.Create(4, 4, free ? Support.Free : Support.Cantilever);
        SparseMatrix stiffness = part.Stiffness.Repeat(copies), mass = part.Mass.Repeat(copies);
        var pairs = Pose(stiffness, mass).Lowest(count, Cancellation);

        var expected = Pose(part).Lowest(count, Cancellation).Values.SelectMany(value => Enumerable.Repeat(value, copies)).Take(count);
        AssertRelative([.. expected], pairs.Values, 1e-10);
        AssertDiagonalises(stiffness, mass, pairs);
    }

    [Fact]
    public void NearlyEqualUnevenBeamsHaveTheModesOfEachBeam()
    {
        for (var seed = 0; seed < 300; seed++)
        {
            var random = new Random(seed);
            var (cells, copies, held) = (random.Next(1, 6), random.Next(2, 14), random.Next(3));
            var size = 2 * cells + 2 - held;
            double[] lengths = [.. random.Reals(cells).Select(exponent => Math.Pow(2, exponent))];
            double[] densities = [.. Enumerable.Range(0, copies).Select(copy => 1 + copy * Math.Pow(10, -3 - seed % 9))];
            SparseMatrix Beams(int order, params double[] factors) => SparseMatrix.Assemble(
                factors.Length * size,
                [
                    .. from copy in Enumerable.Range(0, factors.Length)
                       from cell in Enumerable.Range(0, cells)
                       let unknowns = Enumerable.Range(2 * cell - held, 4).Select(index => index < 0 ? -1 : index + copy * size).ToArray()
                       let values = Plate.Integrals(lengths[cell], order, order).Select(value => value * factors[copy])
                       select new DenseBlock(unknowns, unknowns, [.. values]),
                ]);

            SparseMatrix stiffness = Beams(2, 1).Repeat(copies), mass = Beams(0, densities);
            var pairs = Pose(stiffness, mass).Lowest(random.Next(1, copies * size + 1), Cancellation);

            var single = Pose(Beams(2, 1), Beams(0, 1)).Lowest(size, Cancellation).Values;
            var expected = from density in densities from value in single select value / density;
            AssertRelative([.. expected.Order().Take(pairs.Values.Length)], pairs.Values, 1e-10);
            AssertDiagonalises(stiffness, mass, pairs);
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    public void AProblemWithOneEigenvalueIsSolved(double value)
    {
        var pairs = Pose(Diagonal(value).Repeat(100), Diagonal(1).Repeat(100)).Lowest(10, Cancellation);

        AssertRelative([.. Enumerable.Repeat(value, 10)], pairs.Values, 1e-13);
    }

    [Theory]
    [InlineData(60, 120, 1e-7)]
    [InlineData(300, 280, 1e-5)]
    [InlineData(2000, 3, 0.02)]
    public void TheFirstModeOfAFineCantileverIsNotLost(int cells, int count, double tolerance)
    {
        var stiffness = Chain(cells, 2, Plate.Integrals(1.0 / cells, 2, 2), held: 2);
        var mass = Chain(cells, 2, Plate.Integrals(1.0 / cells, 0, 0), held: 2);
        var pairs = Pose(stiffness, mass).Lowest(count, Cancellation);

        // Rounding K alone moves the value by up to 4 ε cells⁴ of itself.
        Assert.Equal(1, pairs.Values[0] / Math.Pow(1.8751040687119611, 4), tolerance);
        AssertDiagonalises(stiffness, mass, pairs);
    }

    [Fact]
    public void CountsSolvesAndFurtherModesFollowInAnyOrder()
    {
        var plate = Plate.Create(12, 10, Support.Cantilever);
        var problem = Pose(plate);
        var rough = problem.Lowest(10, 1e-3, Cancellation);
        var fine = problem.Lowest(40, Cancellation);

        Assert.InRange(rough.Residual, 0, 1e-3);
        AssertRelative(fine.Values[..10], rough.Values, 1e-5);
        AssertClose(RealMatrix.Identity(10).Values, plate.Mass.Project(rough.Vectors).Values, 1e-12);
        AssertRelative(Pose(plate).Lowest(40, Cancellation).Values, fine.Values, 1e-10);
        Assert.Equal(25, problem.CountBelow((fine.Values[24] + fine.Values[25]) / 2));

        var response = plate.Mass.Multiply(fine.Vectors.SelectColumns([0]));
        problem.SolveShifted(response);
        AssertClose(fine.Vectors.Column(0).ToArray(), [.. response.Values.Select(value => value * (fine.Values[0] + problem.Shift))], 1e-7);
    }

    [Fact]
    public void AnEstimateSparesTheCountThatLowestStillMakes()
    {
        var (plate, solver) = (Plate.Create(12, 10, Support.Cantilever), new CountingSolver());
        var problem = new SymmetricEigenproblem(plate.Stiffness, plate.Mass, solver, plate.Coordinates);
        var expected = Pose(plate).Lowest(21, Cancellation).Values;

        AssertRelative(expected[..10], problem.Estimate(10, 1e-3, Cancellation).Values, 1e-5);
        Assert.Equal(1, solver.Factorizations);

        var pairs = problem.Lowest(21, Cancellation);
        Assert.Equal(2, solver.Factorizations);
        AssertRelative(expected, pairs.Values, 1e-10);
        AssertDiagonalises(plate.Stiffness, plate.Mass, pairs);
    }

    [Fact]
    public void ModesDoNotDependOnTheThreadCount()
    {
        EigenPairs Solve() => Pose(Plate.Create(70, 70, Support.Cantilever)).Lowest(5, Cancellation);

        Assert.Equal(WithThreads(1, Solve).Vectors.Values, WithThreads(3, Solve).Vectors.Values);
    }

    [Fact]
    public void ALumpedMassMayHaveItsOwnPattern()
    {
        var pairs = Pose(Chain(50, 1, [1, -1, -1, 1], held: 1), Diagonal(1).Repeat(50)).Lowest(1, Cancellation);

        AssertRelative([4 * Math.Pow(Math.Sin(Math.PI / 202), 2)], pairs.Values, 1e-12);
    }

    [Fact]
    public void AnIndefiniteMatrixIsReported()
    {
        SparseMatrix definite = Chain(30, 1, [2, 1, 1, 2]), indefinite = Chain(30, 1, [1, -1.01, -1.01, 1]);

        Assert.Contains("indefinite", Assert.Throws<NumericalException>(() => Pose(indefinite, definite).Lowest(2, Cancellation)).Message);
        Assert.Contains("mass", Assert.Throws<NumericalException>(() => Pose(definite, indefinite).Lowest(30, Cancellation)).Message);
    }

    private static SymmetricEigenproblem Pose(Plate plate) => new(plate.Stiffness, plate.Mass, new SupernodalSolver(), plate.Coordinates);

    private static SymmetricEigenproblem Pose(SparseMatrix stiffness, SparseMatrix mass) =>
        new(stiffness, mass, new SupernodalSolver(), null);

    private static void AssertRelative(double[] expected, double[] actual, double tolerance)
    {
        Assert.Equal(expected.Length, actual.Length);
        Assert.All(expected.Zip(actual), pair => Assert.Equal(pair.First, pair.Second, tolerance * pair.First));
    }

    private static void AssertDiagonalises(SparseMatrix stiffness, SparseMatrix mass, EigenPairs pairs)
    {
        var scale = pairs.Values[^1] > 0 ? pairs.Values[^1] : 1;
        var rounding = Scalar.Epsilon * stiffness.Diagonal().Zip(mass.Diagonal(), (k, m) => k / m).Max();
        AssertClose(RealMatrix.Identity(pairs.Values.Length).Values, mass.Project(pairs.Vectors).Values, 1e-12);
        AssertClose(Diagonal(pairs.Values).ToDense().Values, stiffness.Project(pairs.Vectors).Values, 1e-8 * scale + rounding);
    }

    /// <summary>A solver from elsewhere, known only by its contract.</summary>
    private sealed class CountingSolver : ISparseSolver, IRealFactorization
    {
        private IRealFactorization? inner;

        public int Factorizations { get; private set; }

        public int NegativeEigenvalues => inner!.NegativeEigenvalues;

        public IRealFactorization AnalyzeReal(SparseStructure structure)
        {
            inner = new SupernodalSolver().AnalyzeReal(structure);
            return this;
        }

        public IComplexFactorization AnalyzeComplex(SparseStructure structure) => throw new NotSupportedException();

        public void Factor(ReadOnlySpan<double> values)
        {
            Factorizations++;
            inner!.Factor(values);
        }

        public void Solve(RealMatrix rightHandSides) => inner!.Solve(rightHandSides);
    }
}
