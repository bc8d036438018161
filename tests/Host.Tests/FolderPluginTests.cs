using Microsoft.Extensions.DependencyInjection;

namespace FsiFramework.Host.Tests;

public sealed class FolderPluginTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void TwoPluginsKeepTheirOwnVersionsOfOneLibraryAndTheFirstKeepsASharedName()
    {
        var host = Load(Install("Alpha"), Install("Beta"));
        var notes = Notes(host, "greeting, { type: beta/greeting, name: Ada }");
        Assert.Contains("Hello from version 1", notes);
        Assert.Contains("Hello to Ada from version 2", notes);
        Assert.Contains("write 'type: Beta/greeting' for the other", Assert.Single(host.PluginWarnings));
    }

    [Fact]
    public void ACopyOfTheContractsInTheFolderIsNotUsed()
    {
        var folder = Install("Beta");
        Assert.True(File.Exists(Path.Combine(folder, "FsiFramework.Abstractions.dll")));
        var host = Load(folder);
        Assert.Empty(host.PluginWarnings);
        Assert.Contains("Hello to all from version 2", Notes(host, "greeting"));
    }

    [Fact]
    public void AFolderOfPluginFoldersIsSearchedAndAPluginIsLoadedOnce()
    {
        var host = Load(scratch.Root, Install("Beta"));
        Assert.Empty(host.PluginWarnings);
        Assert.Single(host.Catalog.Versions, version => version.Name == "Beta");
    }

    [Fact]
    public void AStrayOrCorruptFileIsNamedAndThePluginBesideItLoads()
    {
        var folder = Install("Beta");
        scratch.Write("Beta/Junk.dll", "not an assembly");
        scratch.Write("Beta/Cut.dll", File.ReadAllBytes(Path.Combine(folder, "Beta.dll"))[..700]);
        File.Copy(typeof(YamlDotNet.Core.Parser).Assembly.Location, Path.Combine(folder, "Stray.dll"));
        var host = Load(folder);
        Assert.Collection(host.PluginWarnings, warning =>
            Assert.Contains("Cut.dll is skipped", warning), warning => Assert.Contains("Junk.dll is skipped", warning));
        Assert.Contains("Hello to all from version 2", Notes(host, "greeting"));
    }

    [Theory]
    [InlineData("Alpha", "Greeting.dll", "it needs Greeting.dll, which is not in its folder")]
    [InlineData("Future", null, "it is built for FsiFramework.Abstractions 99.0.0.0, which is newer")]
    [InlineData("Needy", null, "TimeProvider")]
    [InlineData("Idle", null, "exports no parts")]
    public void ABrokenPluginIsNamedWithItsCauseAndTheOthersLoad(string plugin, string? lostFile, string cause)
    {
        var folder = Install(plugin);
        File.Delete(Path.Combine(folder, lostFile ?? "nothing"));
        var host = Load(folder, Install("Beta"));
        Assert.StartsWith($"The plugin {plugin} ", Assert.Single(host.PluginWarnings));
        Assert.Contains(cause, host.PluginWarnings[0]);
        Assert.Contains("Hello to all from version 2", Notes(host, "greeting"));
    }

    [Fact]
    public void APluginImportsTheProgramsServices()
    {
        var host = Stock.Builder().AddPluginFolder(Install("Needy"))
            .ConfigureServices(services => services.AddSingleton(TimeProvider.System)).Build();
        Assert.Contains($"The clock is a {TimeProvider.System.GetType().Name}", Notes(host, "clock"));
    }

    [Fact]
    public void APluginLogsToStandardError()
    {
        var ending = Run("greeting", "--plugin", Install("Alpha"));
        Assert.Equal(0, ending.Status);
        Assert.Contains("Alpha is greeting", ending.Error);
        Assert.DoesNotContain("Alpha is greeting", ending.Output);
    }

    [Fact]
    public void AnExceptionNamesItsPluginAndShowsItsStackOnlyWhenVerbose()
    {
        var folder = Install("Alpha");
        var ending = Run("faulty", "--plugin", folder);
        Assert.Equal(3, ending.Status);
        Assert.Contains("'faulty' of the plugin Alpha failed: The gears have jammed.", ending.Error);
        Assert.DoesNotContain("FaultyOutput.Process", ending.Error);
        Assert.Contains("FaultyOutput.Process", Run("faulty", "--plugin", folder, "--verbose").Error);
    }

    [Theory]
    [InlineData("greeting")]
    [InlineData("Beta/greeting")]
    [InlineData("'Beta.GreetingOutput, Beta'")]
    [InlineData("Beta/Beta.dll")]
    public void ACaseAloneCannotLoadThePluginBesideIt(string type)
    {
        Install("Beta");
        var ending = Run(type);
        Assert.Equal(2, ending.Status);
        Assert.Contains("There is no type of output", ending.Error);
    }

    [Fact]
    public void APluginChangesTheFingerprint() => Assert.NotEqual(Load().Catalog.Fingerprint, Load(Install("Beta")).Catalog.Fingerprint);

    [Fact]
    public async Task TheEnvironmentVariableNamesPluginFolders()
    {
        var ending = await ProgramTests.Start(
            scratch, ["describe", "greeting"], ("FSI_PLUGIN_PATH", $"{scratch["absent"]}{Path.PathSeparator}{Install("Beta")}"));
        Assert.Equal(0, ending.Status);
        Assert.Contains("output of the plugin Beta", ending.Output);
        Assert.Contains("There is no plugin folder", ending.Error);
    }

    private static FsiHost Load(params string[] folders) =>
        folders.Aggregate(Stock.Builder(), (builder, folder) => builder.AddPluginFolder(folder)).Build();

    private static IReadOnlyList<string> Notes(FsiHost host, string outputs) =>
        host.Parse($"{Stock.Plate}outputs: [{outputs}]").Solve().Notes;

    private Ending Run(string output, params string[] options) => Ending.Of(
        Stock.Host,
            ["run", scratch.Write("case.yaml", $"{Stock.Plate}outputs: [{output}]"), "--out", scratch["out"], "--no-report", .. options]);

    private string Install(string plugin)
    {
        foreach (var file in Directory.GetFiles(Stock.InRepository($"tests/Plugins/{plugin}/{Stock.BuildSetting("PluginOutput")}")))
        {
            scratch.Write($"{plugin}/{Path.GetFileName(file)}", File.ReadAllBytes(file));
        }

        return scratch[plugin];
    }
}
