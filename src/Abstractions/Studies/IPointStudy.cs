namespace FsiFramework.Abstractions;

/// <summary>
/// A study whose points are known at the start. The host computes, stores, shares out and resumes them, and stacks their tables.
/// </summary>
public interface IPointStudy : IStudy
{
    /// <summary>Lists the points. The same case must always give the same list.</summary>
    /// <exception cref="CaseException">The study does not suit the case.</exception>
    StudyPlan Plan(StudyContext context);
}

/// <summary>The points of a study, and what it makes of their results.</summary>
/// <param name="Columns">The columns that lead every table and say which point a row belongs to.</param>
/// <param name="Count">The number of points, from 1 to <see cref="MostPoints"/>.</param>
/// <param name="PointAt">The point of an index, counted from 0. Several threads may call it at once.</param>
public sealed record StudyPlan(IReadOnlyList<Column> Columns, int Count, Func<int, StudyPoint> PointAt)
{
    /// <summary>The most points that a study may have.</summary>
    public static int MostPoints => 100_000;

    /// <summary>Takes from a point's solution, to be stored with it, what <see cref="Summarize"/> needs beyond its tables.</summary>
    public Func<PostContext, IReadOnlyList<double[]>>? Measure { get; init; }

    /// <summary>Adds the study's own tables. A point that failed or is missing is null; the others are read from disk on demand.</summary>
    public Action<IReadOnlyList<PointResult?>, Findings>? Summarize { get; init; }
}

/// <summary>One run of a study.</summary>
/// <param name="Label">Its name in messages and captions, such as "gap = 20 mm".</param>
/// <param name="Keys">Its value in each of the plan's columns.</param>
/// <param name="Values">The parameters that it replaces.</param>
public sealed record StudyPoint(string Label, IReadOnlyList<Value> Keys, IReadOnlyDictionary<string, CaseValue> Values);

/// <summary>What one point of a study found.</summary>
/// <param name="Result">Its tables, without the study's columns, and the rest of its findings.</param>
public sealed record PointResult(Result Result)
{
    /// <summary>What <see cref="StudyPlan.Measure"/> took.</summary>
    public IReadOnlyList<double[]> Measures { get; init; } = [];

    /// <summary>The size of its model.</summary>
    public int Unknowns { get; init; }

    /// <summary>How long it took. This differs from run to run, so keep it out of tables.</summary>
    public double Seconds { get; init; }
}
