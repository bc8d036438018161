namespace FsiFramework.Abstractions;

/// <summary>Turns a finished run into files.</summary>
public interface IWriter
{
    /// <summary>True for a writer that <c>--no-report</c> turns off.</summary>
    bool IsReport => false;

    /// <summary>The files to put in the result folder. The host replaces them together, once all are written.</summary>
    IEnumerable<Attachment> Write(RunRecord run);
}

/// <summary>A writer that needs the solution itself, to draw it.</summary>
public interface IIllustrator
{
    /// <summary>Adds pictures to the findings. In a long study it is called for the first few points only.</summary>
    void Illustrate(PostContext context);
}

/// <summary>A result with its provenance.</summary>
public sealed record RunRecord
{
    /// <summary>The case's title, or else its name.</summary>
    public required string Title { get; init; }

    /// <summary>What was found.</summary>
    public required Result Result { get; init; }

    /// <summary>The case as JSON, with its parameters put in.</summary>
    public required string ResolvedCase { get; init; }

    /// <summary>The version of the host and of each loaded plugin.</summary>
    public IReadOnlyList<Fact> Versions { get; init; } = [];

    /// <summary>The seconds that each stage took.</summary>
    public IReadOnlyList<Fact> Timings { get; init; } = [];

    /// <summary>When the run started.</summary>
    public DateTimeOffset Started { get; init; }
}
