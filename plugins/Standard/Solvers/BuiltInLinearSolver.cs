namespace FsiFramework.Standard.Solvers;

[LinearSolver("supernodal", "The built-in sparse direct solver. It is the default, unless the program replaces it.")]
internal sealed record BuiltInLinearSolver : ISparseSolver
{
    // One for all cases, so that the points of a study share its orderings.
    private static readonly SupernodalSolver Solver = new();

    public IRealFactorization AnalyzeReal(SparseStructure structure) => Solver.AnalyzeReal(structure);

    public IComplexFactorization AnalyzeComplex(SparseStructure structure) => Solver.AnalyzeComplex(structure);
}
