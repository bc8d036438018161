using FsiFramework.Host.Commands;

namespace FsiFramework.Host.Tests;

/// <summary>How a command ended.</summary>
internal sealed record Ending(int Status, string Output, string Error)
{
    public static Ending Of(FsiHost host, params string[] args) => Under(host, args, TestContext.Current.CancellationToken);

    public static Ending Under(FsiHost host, string[] args, CancellationToken cancellation)
    {
        using StringWriter output = new() { NewLine = "\n" }, error = new() { NewLine = "\n" };
        var status = CommandLine.Run(host.Setup, args, new Terminal(output, error), [], cancellation);
        return new Ending(status, output.ToString(), error.ToString());
    }
}

/// <summary>A folder for one test, with a space and an accent in its name.</summary>
internal sealed class Scratch : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("fsi tést ").FullName;

    public string this[string name] => Path.Combine(Root, name);

    public string Write(string name, string text) => Write(name, System.Text.Encoding.UTF8.GetBytes(text));

    public string Write(string name, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[name])!);
        File.WriteAllBytes(this[name], bytes);
        return this[name];
    }

    public void Dispose()
    {
        try
        {
            Directory.Delete(Root, recursive: true);
        }
        catch (UnauthorizedAccessException) when (OperatingSystem.IsWindows())
        {
            // Windows keeps a loaded plugin's files until the process ends.
        }
    }
}
