namespace FsiFramework.Host.Storage;

/// <summary>What <c>status</c> and <c>merge</c> need to know of a stored study, without its case or its plugins.</summary>
internal sealed record StudyManifest
{
    public required string Title { get; init; }

    /// <summary>The name of the frozen case.</summary>
    public required string CaseFile { get; init; }

    /// <summary>The path of each file in the frozen case, with the name that the user's case gave it.</summary>
    public required IReadOnlyList<Fact> InputNames { get; init; }

    /// <summary>The study's <c>type</c>; empty for a submitted case that has none.</summary>
    public required string Type { get; init; }

    /// <summary>The number of points; 0 for a search.</summary>
    public int Points { get; init; }

    public IReadOnlyList<Column> Columns { get; init; } = [];

    public required string ResolvedCase { get; init; }

    public required IReadOnlyList<Fact> Versions { get; init; }

    public static StudyManifest? Read(string path) => StoredJson.Read(path, json => new StudyManifest
    {
        Title = json.Text("title"),
        CaseFile = SafePath.Of(json.Text("file")),
        InputNames = json.Facts("inputs"),
        Type = json.Text("type"),
        Points = json.GetProperty("points").GetInt32(),
        Columns = json.Columns(),
        ResolvedCase = json.Text("case"),
        Versions = json.Facts("versions"),
    });

    public void Write(string path) => StoredJson.Write(path, json =>
    {
        json.WriteString("title", Title);
        json.WriteString("file", CaseFile);
        json.WriteFacts("inputs", InputNames);
        json.WriteString("type", Type);
        json.WriteNumber("points", Points);
        json.WriteColumns(Columns);
        json.WriteString("case", ResolvedCase);
        json.WriteFacts("versions", Versions);
    });
}
