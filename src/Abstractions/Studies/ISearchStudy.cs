namespace FsiFramework.Abstractions;

/// <summary>A study that chooses each design from the results of earlier ones.</summary>
public interface ISearchStudy : IStudy
{
    /// <summary>Refuses, before any computing, a case that it cannot search.</summary>
    /// <exception cref="CaseException">The study does not suit the case.</exception>
    void Check(StudyContext context);

    /// <summary>Searches, from the checkpoint if there is one. When interrupted, it saves and returns the best that it has.</summary>
    Result Search(SearchContext context);
}

/// <summary>What became of a trial design: its score, or why it has none.</summary>
public readonly record struct Trial(Score? Score, string? Failure = null);

/// <summary>What a search is given. The host implements it.</summary>
public abstract class SearchContext : StudyContext
{
    /// <summary>Signals that the search is to stop.</summary>
    public abstract CancellationToken Cancellation { get; }

    /// <summary>What an earlier run of the same case last passed to <see cref="Save"/>, or null.</summary>
    public abstract string? Checkpoint { get; }

    /// <summary>Stores the state of the search, and shows how far it has come.</summary>
    public abstract void Save(string checkpoint, WorkProgress progress);

    /// <summary>Solves and judges a design as cheaply as possible. Several threads may call it at once.</summary>
    /// <exception cref="OperationCanceledException">The search is to stop.</exception>
    public abstract Trial Try(IReadOnlyDictionary<string, CaseValue> values, IObjective objective);

    /// <summary>
    /// Solves a design in full, with its warnings, its pictures and the objective's findings, even after an interruption.
    /// </summary>
    public abstract Result Run(IReadOnlyDictionary<string, CaseValue> values, IObjective objective);

    /// <summary>A case file of a design, without the study, and a copy of each file that it reads.</summary>
    /// <param name="name">The case file's name in the result folder.</param>
    /// <param name="values">The parameters that the design replaces.</param>
    public abstract IReadOnlyList<Attachment> Export(string name, IReadOnlyDictionary<string, CaseValue> values);
}
