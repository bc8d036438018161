namespace FsiFramework.Numerics;

/// <summary>
/// The built-in sparse solver: nested dissection, then multifrontal elimination, or scalar elimination if the matrix is thin.
/// </summary>
/// <remarks>It is thread-safe, and remembers its last few analyses by the content of their patterns.</remarks>
public sealed class SupernodalSolver : ISparseSolver
{
    private const int Remembered = 4;

    // The most recently used comes first.
    private readonly List<KnownPattern> recent = [];
    private readonly Lock gate = new();

    /// <inheritdoc/>
    public IRealFactorization AnalyzeReal(SparseStructure structure) => new RealFactorization(Analyze(structure));

    /// <inheritdoc/>
    public IComplexFactorization AnalyzeComplex(SparseStructure structure) =>
        new ComplexFactorization(Analyze(structure), structure.IsSymmetric);

    internal SymbolicAnalysis Analyze(SparseStructure structure)
    {
        var (pattern, coordinates) = (structure.Pattern, structure.Coordinates);
        Shape.Require(coordinates?.Length ?? 3 * pattern.Size, 3 * pattern.Size);
        Lazy<SymbolicAnalysis> analysis;
        lock (gate)
        {
            var index = recent.FindIndex(entry => entry.Pattern.HasSameEntries(pattern));
            var entry = index >= 0 ? recent[index] : new(pattern, new(() => new(pattern, coordinates)));
            if (index >= 0 || recent.Count == Remembered)
            {
                recent.RemoveAt(index >= 0 ? index : Remembered - 1);
            }

            recent.Insert(0, entry);
            analysis = entry.Analysis;
        }

        return analysis.Value;
    }

    private sealed record KnownPattern(SparsePattern Pattern, Lazy<SymbolicAnalysis> Analysis);
}
