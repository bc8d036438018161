using System.Reflection;

namespace FsiFramework.Host.Slurm;

/// <summary>A batch script that starts this very program again, with its plugins.</summary>
/// <param name="Name">What the job does: run or merge.</param>
/// <param name="Arguments">The program's arguments, which stay text whatever they hold.</param>
internal sealed record JobScript(string Name, IReadOnlyList<string> Arguments)
{
    /// <summary>The number of shards, and those to run as a job array; null for a single job.</summary>
    public (int Count, string Indices)? Shards { get; init; }

    public string Text
    {
        get
        {
            var shard = Shards is { } shards ? $" --shard \"$SLURM_ARRAY_TASK_ID/{shards.Count}\"" : "";

            // Without task affinity a process sees all the cores of its node, also those of other jobs.
            const string Threads = "--threads \"${SLURM_CPUS_PER_TASK:-${SLURM_CPUS_ON_NODE:-1}}\"";
            return $"#!/bin/sh\nexec {CommandLine([.. Program(), .. Arguments])}{shard} {Threads}\n";
        }
    }

    /// <summary>Words as a POSIX shell reads them back.</summary>
    public static string CommandLine(IEnumerable<string> words) => string.Join(' ', words.Select(Quote));

    private static string Quote(string word) =>
        word.Length > 0 && word.All(letter => char.IsAsciiLetterOrDigit(letter) || "-_./=:,".Contains(letter))
            ? word
            : $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'";

    private static string[] Program() => Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "dotnet"
        ? [Environment.ProcessPath!, Path.Combine(AppContext.BaseDirectory, Assembly.GetEntryAssembly()!.GetName().Name + ".dll")]
        : [Environment.ProcessPath!];
}
