using System.Text.Json;

namespace FsiFramework.Examples.Tests;

/// <summary>Every example gives the values in its file under Expected, whose "source" says where they come from.</summary>
public sealed class ExampleTests
{
    private static readonly string Folder = Path.Combine(Repository, "examples");

    public static TheoryData<string> Examples =>
        [.. Directory.GetFiles(Folder, "*.yaml", SearchOption.AllDirectories).Select(path => Path.GetRelativePath(Folder, path))
            .Where(path => !path.Contains("-results", StringComparison.Ordinal)).Order()];

    [Theory]
    [MemberData(nameof(Examples))]
    public void AnExampleGivesItsExpectedValues(string example)
    {
        var path = Path.Combine(Repository, "tests", "Examples.Tests", "Expected", Path.ChangeExtension(example, ".expect.json"));
        var checks = JsonSerializer.Deserialize<Expectations>(File.ReadAllText(path), JsonSerializerOptions.Web)!.Checks;
        var result = Fsi.Load(Path.Combine(Folder, example)).Run(cancellation: TestContext.Current.CancellationToken);
        Assert.NotEmpty(checks);
        Assert.All(checks, check => check.Verify(result));
    }

    private sealed record Expectations(IReadOnlyList<Expectation> Checks);
}
