using System.Text.Json;
using System.Text.Json.Serialization;

namespace FsiFramework.Standard.Studies;

/// <summary>A design, as fractions of the way between the bounds, and its score unless it failed.</summary>
internal sealed record Member(double[] Position, Score? Score);

/// <summary>The two rates of differential evolution: the length of a step, and the share of the variables that take it.</summary>
internal sealed record Rates(double Step, double Crossover);

/// <summary>The best score after some number of designs.</summary>
internal sealed record Milestone(int Evaluations, Score Best);

/// <summary>
/// All that an <see cref="Evolution"/> knows. Its JSON is the checkpoint, so the names of its properties are a stored format.
/// </summary>
internal sealed record EvolutionState
{
    public int Format { get; init; } = 1;

    public int Generation { get; set; }

    public int Evaluations { get; set; }

    public int Failures { get; set; }

    public string? FirstFailure { get; set; }

    /// <summary>The last whole generation, best first.</summary>
    public List<Member> Members { get; set; } = [];

    /// <summary>The designs tried in the generation under way, by the member that each may replace.</summary>
    public SortedDictionary<int, Offspring> Tried { get; set; } = [];

    /// <summary>Members that were replaced. Differences to them keep the steps varied.</summary>
    public List<double[]> Archive { get; set; } = [];

    /// <summary>The rates that succeeded in the last few generations, oldest first.</summary>
    public List<Rates> Memory { get; set; } = [];

    public List<Milestone> History { get; set; } = [];

    public static EvolutionState Parse(string? json) =>
        json is null ? new() : JsonSerializer.Deserialize(json, EvolutionJson.Default.EvolutionState)!;

    public string ToJson() => JsonSerializer.Serialize(this, EvolutionJson.Default.EvolutionState);
}

/// <summary>A design that has been tried, with the rates that made it.</summary>
internal sealed record Offspring(Member Member, Rates Rates, string? Failure);

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase)]
[JsonSerializable(typeof(EvolutionState))]
internal sealed partial class EvolutionJson : JsonSerializerContext;
