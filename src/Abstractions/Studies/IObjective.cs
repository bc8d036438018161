namespace FsiFramework.Abstractions;

/// <summary>How good a design is.</summary>
/// <param name="Value">The figure that the objective reports.</param>
/// <param name="Violation">By how much the design breaks its limits; 0 if it keeps them. Any valid design beats every invalid one.</param>
public readonly record struct Score(double Value, double Violation = 0);

/// <summary>What an optimiser seeks.</summary>
public interface IObjective
{
    /// <summary>True to seek the greatest value, false the least.</summary>
    bool IsMaximized { get; }

    /// <summary>Refuses, before any computing, a model or analysis that it cannot judge.</summary>
    /// <exception cref="CaseException">They do not suit.</exception>
    void Check(Model model, ISolver solver)
    {
    }

    /// <summary>Judges one design. The findings are kept for the best design only.</summary>
    Score Judge(PostContext context);
}
