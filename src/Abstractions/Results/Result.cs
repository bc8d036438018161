namespace FsiFramework.Abstractions;

/// <summary>A file that a post-processor makes, beside the tables.</summary>
/// <param name="Path">Its path inside the result folder, with forward slashes.</param>
/// <param name="Write">Writes its contents.</param>
public sealed record Attachment(string Path, Action<Stream> Write)
{
    /// <summary>If the file is an SVG picture for the report, its caption.</summary>
    public string? Caption { get; init; }
}

/// <summary>A figure that describes the model, or that shows how far a result can be trusted.</summary>
/// <param name="Name">What it is, such as "Largest residual".</param>
/// <param name="Value">The figure.</param>
public sealed record Fact(string Name, Value Value);

/// <summary>What a run found.</summary>
public sealed record Result
{
    /// <summary>The tables, each with a name of its own.</summary>
    public IReadOnlyList<Table> Tables { get; init; } = [];

    /// <summary>Other files.</summary>
    public IReadOnlyList<Attachment> Attachments { get; init; } = [];

    /// <summary>Reasons to doubt the result.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>What was assumed or chosen.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>The sizes of the model.</summary>
    public IReadOnlyList<Fact> Model { get; init; } = [];

    /// <summary>The checks that were made: mode counts, residuals, error estimates, the power balance.</summary>
    public IReadOnlyList<Fact> Evidence { get; init; } = [];

    /// <summary>The table of a name, or null.</summary>
    public Table? Find(string table) => Tables.FirstOrDefault(candidate => candidate.Name == table);

    /// <summary>This result followed by a later one, whose tables and files replace those of the same name.</summary>
    public Result Then(Result later) => new()
    {
        Tables = [.. Tables.Select(table => later.Find(table.Name) ?? table), .. later.Tables.Where(table => Find(table.Name) is null)],
        Attachments = [.. Attachments.Where(file => later.Attachments.All(newer => newer.Path != file.Path)), .. later.Attachments],
        Warnings = [.. Warnings.Union(later.Warnings)],
        Notes = [.. Notes.Union(later.Notes)],
        Model = [.. Model, .. later.Model],
        Evidence = [.. Evidence, .. later.Evidence],
    };
}
