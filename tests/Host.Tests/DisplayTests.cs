using FsiFramework.Host.Commands;

namespace FsiFramework.Host.Tests;

public class DisplayTests
{
    [Fact]
    public void ALongTableIsCutAndGivenASuitablePrefix()
    {
        using var output = new StringWriter();
        Column[] columns = [Column.Frequency, new("empty", "Empty")];
        var table = new Table(
            "tones", columns, [.. Enumerable.Range(1, 100).Select(row => new Value[] { row * 1500.0, default })])
        { IsHeadline = true };
        ResultPrinter.Print(
            "Title", new Result { Tables = [table, table with { Name = "hidden", IsHeadline = false }] }, new Terminal(output, output));
        var lines = output.ToString().Split(Environment.NewLine, StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        Assert.Equal(["Title", "tones", "Frequency (kHz)", "1.5"], lines[..4]);
        Assert.Equal(["30", "… 75 more rows in tones.csv", "144", "145.5", "147", "148.5", "150"], lines[^7..]);
    }

    [Fact]
    public void RedirectedProgressIsAFewPlainLinesWithTheTimeLeft() => Assert.Equal(
        ["2 of 20 points, about 18 s left", "6 of 20 points, about 14 s left", "14 of 20 points, about 6 s left", ""],
        Watch(isInteractive: false).Split(Environment.NewLine));

    [Fact]
    public void ProgressOnATerminalRewritesOneLine()
    {
        var text = Watch(isInteractive: true);
        Assert.Contains("\r[##########          ] 10 of 20 points, about 10 s left\r", text);
        Assert.DoesNotContain('\n', text);
    }

    private static string Watch(bool isInteractive)
    {
        using var error = new StringWriter();
        var clock = new SteppedClock();
        var display = new ProgressDisplay(new Terminal(TextWriter.Null, error) { IsInteractive = isInteractive }, clock);
        for (; clock.Seconds <= 20; clock.Seconds++)
        {
            display.Report(new WorkProgress("points", clock.Seconds, 20));
        }

        return error.ToString();
    }

    private sealed class SteppedClock : TimeProvider
    {
        public int Seconds { get; set; }

        public override long TimestampFrequency => 1;

        public override long GetTimestamp() => Seconds;
    }
}
