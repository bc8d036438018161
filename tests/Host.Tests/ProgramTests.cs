using System.Diagnostics;

namespace FsiFramework.Host.Tests;

/// <summary>The built program, in a process of its own.</summary>
public sealed class ProgramTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task TheVersionIsPrinted() => Assert.Matches(@"^\d+\.\d+\.\d+\s+$", (await Start(scratch, ["--version"])).Output);

    [Fact]
    public async Task ResultsGoToAFolderNamedAfterTheCaseInAnyLocale()
    {
        scratch.Write("cases/my plate.yaml", Stock.Plate);
        var ending = await Start(scratch, ["run", "cases/my plate.yaml", "--no-report"], ("LC_ALL", "de_DE.UTF-8"));
        Assert.Equal(0, ending.Status);
        Assert.Matches(@"(?m)^1,\d+\.\d+,", File.ReadAllText(scratch["my plate-results/modes.csv"]));
    }

    internal static async Task<Ending> Start(Scratch folder, string[] args, params (string Name, string Value)[] variables)
    {
        var start = new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "fsi.dll"), .. args])
        {
            WorkingDirectory = folder.Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var (name, value) in variables)
        {
            start.Environment[name] = value;
        }

        var cancellation = TestContext.Current.CancellationToken;
        using var process = Process.Start(start)!;
        var streams =
            await Task.WhenAll(process.StandardOutput.ReadToEndAsync(cancellation), process.StandardError.ReadToEndAsync(cancellation));
        await process.WaitForExitAsync(cancellation);
        return new Ending(process.ExitCode, streams[0], streams[1]);
    }
}
