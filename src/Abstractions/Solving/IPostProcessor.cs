namespace FsiFramework.Abstractions;

/// <summary>An entry of a case's <c>outputs</c>: it turns a solution into tables or files.</summary>
public interface IPostProcessor
{
    /// <summary>Refuses, before any computing, a model or analysis that it cannot work with.</summary>
    /// <exception cref="CaseException">They do not suit.</exception>
    void Check(Model model, ISolver solver)
    {
    }

    /// <summary>Adds its results to the findings.</summary>
    void Process(PostContext context);
}

/// <summary>An element or fluid load that looks at every solution, to warn when it leaves its theory or to add columns.</summary>
public interface IReviewer
{
    /// <summary>Called after the solver and before the outputs.</summary>
    void Review(PostContext context);
}

/// <summary>What a post-processor, reviewer or objective is given.</summary>
/// <param name="Model">The model.</param>
/// <param name="Solver">The analysis that solved it.</param>
/// <param name="Solution">The solution.</param>
/// <param name="Earlier">What the stages before this one found.</param>
/// <param name="Findings">Where its own tables, files and warnings go.</param>
public sealed record PostContext(Model Model, ISolver Solver, Solution Solution, Result Earlier, Findings Findings)
{
    /// <summary>Signals that the user has interrupted the run.</summary>
    public CancellationToken Cancellation { get; init; }
}
