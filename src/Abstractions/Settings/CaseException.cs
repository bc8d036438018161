namespace FsiFramework.Abstractions;

/// <summary>A mistake in the case. The host adds the file, line and column of the part that threw it.</summary>
/// <param name="message">The cause, and if possible the cure.</param>
/// <param name="key">The part's key that is at fault; nested keys are joined by dots.</param>
public sealed class CaseException(string message, string? key = null) : Exception(message)
{
    private const int MostNamesListed = 12;

    /// <summary>The part's key that is at fault, or null for the part as a whole.</summary>
    public string? Key { get; } = key;

    /// <summary>Refuses a name that is not among the known ones, and suggests the nearest.</summary>
    /// <param name="kind">What was looked for, such as "material".</param>
    /// <param name="name">The name given.</param>
    /// <param name="known">The valid names.</param>
    /// <param name="key">The key that holds the name.</param>
    public static CaseException UnknownName(string kind, string name, IEnumerable<string> known, string? key = null)
    {
        var nearestFirst = known.Select(candidate => (Name: candidate, Distance: EditDistance(name, candidate)))
            .OrderBy(candidate => candidate.Distance).ToList();
        var advice = nearestFirst switch
        {
            [] => "None is defined.",
            [var nearest, ..] when nearest.Distance <= Math.Max(2, name.Length / 3) => $"Did you mean '{nearest.Name}'?",
            _ => $"Choose from: {string.Join(", ", nearestFirst.Take(MostNamesListed).Select(candidate => candidate.Name))}"
                + (nearestFirst.Count > MostNamesListed ? ", …" : "."),
        };
        return new CaseException($"There is no {kind} '{name}'. {advice}", key);
    }

    // Levenshtein's distance without regard to case. Long names are cut, as the cost is the product of the lengths.
    private static int EditDistance(string first, string second)
    {
        const int LongestCompared = 64;
        var costs = Enumerable.Range(0, Math.Min(second.Length, LongestCompared) + 1).ToArray();
        foreach (var letter in first.Take(LongestCompared))
        {
            var diagonal = costs[0]++;
            for (var j = 1; j < costs.Length; j++)
            {
                var substitution = diagonal + (char.ToLowerInvariant(letter) == char.ToLowerInvariant(second[j - 1]) ? 0 : 1);
                diagonal = costs[j];
                costs[j] = Math.Min(substitution, Math.Min(costs[j], costs[j - 1]) + 1);
            }
        }

        return costs[^1];
    }
}
