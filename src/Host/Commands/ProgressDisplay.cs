namespace FsiFramework.Host.Commands;

/// <summary>Shows how far long work has come: one line that is rewritten on a terminal, and a plain line now and then in a file.</summary>
internal sealed class ProgressDisplay(Terminal terminal, TimeProvider clock) : IProgress<WorkProgress>
{
    private const int BarLength = 20;

    private readonly Lock gate = new();
    private long shown = clock.GetTimestamp();
    private long started;
    private WorkProgress first;
    private int lines;

    // Lines in a file grow further apart, so that a job of days leaves a short log.
    private TimeSpan Interval => TimeSpan.FromSeconds(terminal.IsInteractive ? 0.25 : Math.Min(2 << Math.Min(lines, 6), 120));

    public void Report(WorkProgress value)
    {
        lock (gate)
        {
            if (value.Items != first.Items || value.Total != first.Total || value.Done < first.Done)
            {
                (first, started) = (value, clock.GetTimestamp());
            }

            if (value.Total > 0 && clock.GetElapsedTime(shown) >= Interval)
            {
                (shown, lines) = (clock.GetTimestamp(), lines + 1);
                Show(value);
            }
        }
    }

    private static string Describe(double seconds) => seconds switch
    {
        < 90 => $"{Math.Ceiling(seconds)} s",
        < 5400 => $"{Math.Round(seconds / 60)} min",
        _ => FormattableString.Invariant($"{seconds / 3600:F1} h"),
    };

    private void Show(WorkProgress progress)
    {
        // The pace is that of this run alone: a resumed study starts with points that cost nothing.
        var (done, left) = (progress.Done - first.Done, progress.Total - progress.Done);
        var line = $"{progress.Done} of {progress.Total} {progress.Items}"
            + (done > 0 && left > 0 ? $", about {Describe(clock.GetElapsedTime(started).TotalSeconds / done * left)} left" : "");
        if (terminal.IsInteractive)
        {
            var filled = (int)Math.Clamp((long)BarLength * progress.Done / progress.Total, 0, BarLength);
            terminal.ShowStatus($"[{new string('#', filled),-BarLength}] {line}");
        }
        else
        {
            terminal.Inform(line);
        }
    }
}
