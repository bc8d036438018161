using System.Globalization;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Serilog;
using Serilog.Core;
using Serilog.Events;

namespace FsiFramework.Host.Plugins;

/// <summary>The Generic Host with its services and its log. It starts when first asked for, which a plain run never does.</summary>
/// <param name="registrations">The program's own services.</param>
/// <param name="log">Takes each line of the log.</param>
/// <param name="verbosity">How much is logged.</param>
internal sealed class HostServices(IReadOnlyList<Action<IServiceCollection>> registrations, Action<string> log, Verbosity verbosity)
    : IDisposable
{
    private readonly Lock gate = new();
    private IHost? host;

    public IServiceProvider Provider
    {
        get
        {
            lock (gate)
            {
                return (host ??= Build()).Services;
            }
        }
    }

    public void Dispose() => host?.Dispose();

    private IHost Build()
    {
        var builder =
            Microsoft.Extensions.Hosting.Host.CreateEmptyApplicationBuilder(new HostApplicationBuilderSettings { ApplicationName = "fsi" });
        var level = verbosity switch
        {
            Verbosity.Quiet => LogEventLevel.Warning,
            Verbosity.Verbose => LogEventLevel.Debug,
            _ => LogEventLevel.Information,
        };
        var logger = new LoggerConfiguration().MinimumLevel.Is(level).WriteTo.Sink(new LineSink(log)).CreateLogger();
        builder.Services.AddSerilog(logger, dispose: true);
        foreach (var register in registrations)
        {
            register(builder.Services);
        }

        return builder.Build();
    }

    private sealed class LineSink(Action<string> write) : ILogEventSink
    {
        private readonly Serilog.Formatting.Display.MessageTemplateTextFormatter format =
            new("[{Timestamp:HH:mm:ss.fff} {Level:w}] {Message:lj} {Exception}", CultureInfo.InvariantCulture);

        public void Emit(LogEvent logEvent)
        {
            using var line = new StringWriter();
            format.Format(logEvent, line);
            write(line.ToString().TrimEnd());
        }
    }
}

internal enum Verbosity
{
    Quiet,
    Normal,
    Verbose,
}
