using System.Text;
using FsiFramework.Host.Plugins;

namespace FsiFramework.Host.Commands;

/// <summary>
/// Standard output for results, and standard error for everything else. No text that passes through can steer the terminal.
/// </summary>
internal sealed class Terminal(TextWriter output, TextWriter error)
{
    private readonly Lock gate = new();
    private int statusLength;

    public TextWriter Output => output;

    public TextWriter Error => error;

    /// <summary>True if standard error is a terminal, on which a line can be rewritten.</summary>
    public bool IsInteractive { get; init; }

    public bool HasColour { get; init; }

    public Verbosity Verbosity { get; set; } = Verbosity.Normal;

    public static Terminal OfConsole()
    {
        var isInteractive = !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb";
        if (OperatingSystem.IsWindows())
        {
            Console.OutputEncoding = Encoding.UTF8;
        }

        return new Terminal(Utf8Writer(Console.OpenStandardOutput()), Utf8Writer(Console.OpenStandardError()))
        {
            IsInteractive = isInteractive,
            HasColour = isInteractive && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")),
        };
    }

    /// <summary>The text on one line, with control characters and changes of writing direction replaced.</summary>
    public static string Neutralise(string text) => string.Create(text.Length, text, (letters, source) =>
    {
        for (var index = 0; index < letters.Length; index++)
        {
            letters[index] = source[index] switch
            {
                '\n' or '\r' or '\t' => ' ',
                < ' ' or (>= '\u007F' and <= '\u009F') or (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069') => '\uFFFD',
                var letter => letter,
            };
        }
    });

    /// <summary>Prints one line of results.</summary>
    public void Print(string line = "") => Write(output, Neutralise(line));

    public void Print(IEnumerable<string> lines) => Write(output, string.Join(Environment.NewLine, lines.Select(Neutralise)));

    /// <summary>Prints a line on standard error, unless the user asked for quiet.</summary>
    public void Inform(string line)
    {
        if (Verbosity != Verbosity.Quiet)
        {
            Write(error, Neutralise(line));
        }
    }

    public void Warn(string warning) => Write(error, $"{Paint("warning:", "33")} {Neutralise(warning)}");

    public void Fail(string message) => Write(error, $"{Paint("error:", "31")} {Neutralise(message)}");

    /// <summary>Prints a mistake as compilers do, so that an editor can jump to it.</summary>
    public void Fail(CaseError mistake) =>
        Write(error, $"{Neutralise(mistake.Location.ToString())}: {Paint("error:", "31")} {Neutralise(mistake.Message)}");

    public void Log(string lines) =>
        Write(error, string.Join(Environment.NewLine, lines.ReplaceLineEndings("\n").Split('\n').Select(Neutralise)));

    /// <summary>Rewrites the last line of an interactive terminal. An empty status clears it.</summary>
    public void ShowStatus(string status)
    {
        lock (gate)
        {
            if (statusLength + status.Length > 0)
            {
                error.Write($"\r{Neutralise(status).PadRight(statusLength)}\r");
                statusLength = status.Length;
            }
        }
    }

    private static StreamWriter Utf8Writer(Stream stream) => new(stream, new UTF8Encoding(false)) { AutoFlush = true };

    private string Paint(string word, string colour) => HasColour ? $"\e[1;{colour}m{word}\e[0m" : word;

    private void Write(TextWriter writer, string line)
    {
        lock (gate)
        {
            ShowStatus("");
            writer.WriteLine(line);
        }
    }
}
