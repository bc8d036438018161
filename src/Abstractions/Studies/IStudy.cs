namespace FsiFramework.Abstractions;

/// <summary>Repeats a case with other parameter values. A study is an <see cref="IPointStudy"/> or an <see cref="ISearchStudy"/>.</summary>
public interface IStudy;

/// <summary>The case that a study varies. The host implements it.</summary>
public abstract class StudyContext
{
    /// <summary>The case's parameters, with their own values.</summary>
    public abstract IReadOnlyDictionary<string, CaseValue> Parameters { get; }

    /// <summary>Builds the model, without solving it, with some parameters replaced.</summary>
    public abstract (Model Model, ISolver Solver) Build(IReadOnlyDictionary<string, CaseValue> values);

    /// <summary>The case's own value of a parameter.</summary>
    /// <param name="name">The parameter.</param>
    /// <param name="key">The study's key that names it, for the error.</param>
    /// <exception cref="CaseException">The case has no such parameter.</exception>
    public CaseValue FindParameter(string name, string key) =>
        Parameters.TryGetValue(name, out var value) ? value : throw CaseException.UnknownName("parameter", name, Parameters.Keys, key);
}
