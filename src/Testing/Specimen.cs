using FsiFramework.Host.Cases;
using FsiFramework.Host.Pipeline;

namespace FsiFramework.Testing;

/// <summary>One part with one element, built by the same pipeline as a case.</summary>
internal sealed class Specimen
{
    public const string Part = "specimen";

    private readonly Model model;

    public Specimen(IElement element, Mesh mesh, IReadOnlyDictionary<string, SupportKind>? supports = null)
    {
        List<SupportDefinition> held =
            [.. supports?.Select(support => new SupportDefinition(support.Key, support.Value, null, default)) ?? []];
        model = ModelBuilder.Build(new CaseDefinition
        {
            Parts = [new PartDefinition(Part, EntryOf<IMesher>(new Given(mesh)), [new ElementDefinition(EntryOf(element), [])], held)],
            Analysis = EntryOf<ISolver>(new Given(mesh)),
        });
    }

    public Structure Structure => model.Structure;

    public FiniteElementBody Body => (FiniteElementBody)Structure.Bodies[0];

    public EquationSystem System => model.FiniteElementSystem!;

    public SparseMatrix Stiffness => field ??= System.Sum(law => law.Role == TermRole.Stiffness);

    public SparseMatrix Mass => field ??= System.Sum(law => law.Role == TermRole.Mass);

    /// <summary>The eigenvalues of a symmetric matrix that has been scaled to a unit diagonal, rising.</summary>
    public static double[] Spectrum(SparseMatrix matrix)
    {
        var scales = new RealMatrix(matrix.Size, matrix.Size);
        foreach (var (index, diagonal) in matrix.Diagonal().Index())
        {
            scales[index, index] = diagonal == 0 ? 1 : 1 / Math.Sqrt(Math.Abs(diagonal));
        }

        return DenseEigen.Symmetric(matrix.Project(scales)).Values;
    }

    /// <summary>The lowest angular frequency that is not zero.</summary>
    public double FirstOmega()
    {
        const int MostNullModes = 6;
        var values = new SymmetricEigenproblem(Stiffness, Mass, new SupernodalSolver(), System.Coordinates)
            .Lowest(MostNullModes + 1).Values;
        return Math.Sqrt(values.FirstOrDefault(value => value > 0));
    }

    private static Entry<T> EntryOf<T>(T part)
        where T : notnull => new(part, part.GetType().Name, part.GetType().Assembly.GetName().Name!, _ => new(Part, 1, 1));

    /// <summary>Hands the pipeline a ready mesh, and asks it for a model of free motion that is never solved.</summary>
    private sealed class Given(Mesh mesh) : IMesher, ISolver
    {
        public Regime Regime => Regime.Free;

        public Mesh CreateMesh() => mesh;

        public Solution Solve(SolveContext context) => new([]);
    }
}
