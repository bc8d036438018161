namespace FsiFramework.Testing;

/// <summary>The checks for a fluid load on a flat plate. Call those that its physics claims.</summary>
/// <param name="create">Makes the load for a given <c>where</c>.</param>
/// <param name="plate">The element that it is to wet.</param>
public sealed class FluidLoadChecks(Func<string, IFluidLoad> create, IFiniteElement plate)
{
    private const double Rounding = 1e-9;

    /// <summary>The length of the unsupported plate, in metres.</summary>
    public double Size { get; init; } = 1;

    /// <summary>The frequencies at which to check, in hertz.</summary>
    public IReadOnlyList<double> Frequencies { get; init; } = [1, 1e2, 1e4, 1e6];

    /// <summary>No motion draws power from the fluid. A still fluid is passive; a flowing one need not be.</summary>
    public void Passivity()
    {
        foreach (var (frequency, matrix) in Matrices())
        {
            // The mean power lost is ½ω xᴴLx with the Hermitian L = (T − Tᴴ)/2i, which is tested as the real [Re L, −Im L; Im L, Re L].
            var (size, loss) = (matrix.Rows, new RealMatrix(2 * matrix.Rows, 2 * matrix.Rows));
            for (var column = 0; column < size; column++)
            {
                for (var row = 0; row < size; row++)
                {
                    var entry = (matrix[row, column] - Complex.Conjugate(matrix[column, row])) / new Complex(0, 2);
                    loss[row, column] = loss[size + row, size + column] = entry.Real;
                    (loss[size + row, column], loss[row, size + column]) = (entry.Imaginary, -entry.Imaginary);
                }
            }

            var least = DenseEigen.Symmetric(loss).Values[0];
            CheckFailedException.Unless(least > -Rounding,
                $"At {frequency:G4} Hz some motion draws power from the fluid ({least:G3} of its largest force).");
        }
    }

    /// <summary>The force on one shape from the motion of another is the same both ways.</summary>
    public void Reciprocity()
    {
        foreach (var (frequency, matrix) in Matrices())
        {
            var indices = Enumerable.Range(0, matrix.Rows).ToList();
            var worst = indices.Max(row => indices.Max(column => (matrix[row, column] - matrix[column, row]).Magnitude));
            CheckFailedException.Unless(
                worst < Rounding, $"At {frequency:G4} Hz the load is not symmetric ({worst:G3} of its largest force).");
        }
    }

    /// <summary>The load's matrix at each frequency, on shapes of unit mass, divided by its largest entry.</summary>
    private IEnumerable<(double Frequency, ComplexMatrix Matrix)> Matrices()
    {
        var specimen = new Specimen(plate, SpecimenMesh.Create(plate.Layout.Shape, Size, divisions: 2, isUneven: true));
        var basis = new RealMatrix(specimen.System.Size, specimen.System.Size);
        foreach (var (unknown, mass) in specimen.Mass.Diagonal().Index())
        {
            basis[unknown, unknown] = 1 / Math.Sqrt(mass);
        }

        var terms = create(Specimen.Part).ActOn(specimen.Structure).Terms.Select(term => term.Project(basis)).ToList();
        foreach (var frequency in Frequencies)
        {
            var sum = new ComplexMatrix(basis.Columns, basis.Columns);
            terms.ForEach(term => sum.AddScaled(1, term(new Condition(2 * Math.PI * frequency))));
            var largest = sum.Values.Max(value => value.Magnitude);
            CheckFailedException.Unless(largest > 0, $"At {frequency:G4} Hz the load does nothing, or is not finite.");
            yield return (frequency, new ComplexMatrix(sum.Rows, sum.Columns, Array.ConvertAll(sum.Values, value => value / largest)));
        }
    }
}
