namespace FsiFramework.Host.Tests;

internal enum Finish
{
    Rough,
    HighGloss,
}

[Variant("round", typeof(RoundHole))]
internal abstract record Hole;

internal sealed record RoundHole : Hole
{
    [Setting("The radius.", Unit = "m", Above = 0)]
    public required double Radius { get; init; }
}

/// <summary>A part with a setting of every form.</summary>
[PostProcessor("sample", "Has a setting of every form.")]
internal sealed record Sample : IPostProcessor, IChecksSettings
{
    [Setting("A frequency.", Unit = "Hz", Above = 0)]
    public double Pitch { get; init; } = 440;

    [Setting("An angle.", Unit = "rad")]
    public double Tilt { get; init; }

    [Setting("A count.", AtLeast = 1, NullWord = "auto")]
    public int? LayerCount { get; init; } = 3;

    [Setting("A flag.")]
    public bool Polished { get; init; }

    [Setting("A word.")]
    public Finish Finish { get; init; }

    [Setting("Names.")]
    public IReadOnlyList<string> Tags { get; init; } = [];

    [Setting("A point.", Unit = "m")]
    public Point? At { get; init; }

    [Setting("Points.", Unit = "m", MinItems = 2)]
    public IReadOnlyList<Point>? Profile { get; init; }

    [Setting("A range.", Unit = "Hz", AtLeast = 0)]
    public ValueRange? Tones { get; init; }

    [Setting("Ranges by name.")]
    public IReadOnlyDictionary<string, ValueRange>? Scales { get; init; }

    [Setting("Variants by name.")]
    public IReadOnlyDictionary<string, Hole>? Holes { get; init; }

    [Setting("A file.")]
    public InputFile? Notes { get; init; }

    [Setting("A fluid.")]
    public Fluid? Coolant { get; init; }

    public void CheckSettings()
    {
        if (Polished && Finish == Finish.Rough)
        {
            throw new CaseException("A polished sample is not rough.", "polished");
        }
    }

    public void Process(PostContext context) => context.Findings.Note($"Sample at {Pitch} Hz");
}
