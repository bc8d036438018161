using System.Runtime.ExceptionServices;

namespace FsiFramework.Numerics;

/// <summary>Parallel loops that share one thread limit and never nest.</summary>
public static class Parallelism
{
    private static readonly AsyncLocal<int?> CurrentLimit = new();

    /// <summary>The limit in force for this async flow: the processor count by default, and 1 inside a parallel body.</summary>
    public static int Threads => CurrentLimit.Value ?? Environment.ProcessorCount;

    /// <summary>Sets <see cref="Threads"/> for this async flow until the result is disposed.</summary>
    public static IDisposable Limit(int threads)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(threads);
        var scope = new LimitScope(CurrentLimit.Value);
        CurrentLimit.Value = threads;
        return scope;
    }

    /// <summary>Runs the body once for each index below <paramref name="count"/>, handing indices to threads as they fall idle.</summary>
    /// <remarks>The exception of the lowest failing index is rethrown as it is. A loop of one keeps the caller's limit.</remarks>
    public static void For(int count, Action<int> body, CancellationToken cancellation = default)
    {
        if (count > 1 && Threads > 1)
        {
            Spread(count, () => body, static (index, action) => action(index), cancellation);
            return;
        }

        for (var index = 0; index < count; index++)
        {
            cancellation.ThrowIfCancellationRequested();
            body(index);
        }
    }

    /// <summary>Runs the body once for each index, with one workspace for each thread that takes part.</summary>
    /// <remarks>The exception of the lowest failing index is rethrown as it is. A loop of one keeps the caller's limit.</remarks>
    public static void For<TWorkspace>(
        int count, Func<TWorkspace> createWorkspace, Action<int, TWorkspace> body, CancellationToken cancellation = default)
    {
        if (count > 1 && Threads > 1)
        {
            Spread(count, createWorkspace, body, cancellation);
        }
        else if (count > 0)
        {
            var workspace = createWorkspace();
            for (var index = 0; index < count; index++)
            {
                cancellation.ThrowIfCancellationRequested();
                body(index, workspace);
            }
        }
    }

    /// <summary>Runs the body on consecutive ranges, given as start and end, whose bounds do not depend on the thread count.</summary>
    internal static void ForRanges(int count, int rangeLength, Action<int, int> body) =>
        For((count + rangeLength - 1) / rangeLength, range => body(range * rangeLength, Math.Min(count, (range + 1) * rangeLength)));

    private static void Spread<TWorkspace>(
        int count, Func<TWorkspace> createWorkspace, Action<int, TWorkspace> body, CancellationToken cancellation)
    {
        var gate = new Lock();
        var next = -1;
        var failedIndex = int.MaxValue;
        ExceptionDispatchInfo? failure = null;

        var helpers = new Task[Math.Min(count, Threads) - 1];
        using (Limit(1))
        {
            for (var helper = 0; helper < helpers.Length; helper++)
            {
                helpers[helper] = Task.Run(Work, CancellationToken.None);
            }

            Work();
            Task.WaitAll(helpers, CancellationToken.None);
        }

        failure?.Throw();

        // Indices go out in ascending order, so every index below a failed one has been started and will finish.
        void Work()
        {
            var index = Interlocked.Increment(ref next);
            if (index >= count)
            {
                return;
            }

            try
            {
                var workspace = createWorkspace();
                for (; index < Math.Min(count, Volatile.Read(ref failedIndex)); index = Interlocked.Increment(ref next))
                {
                    cancellation.ThrowIfCancellationRequested();
                    body(index, workspace);
                }
            }
            catch (Exception exception)
            {
                lock (gate)
                {
                    if (index < failedIndex)
                    {
                        failedIndex = index;
                        failure = ExceptionDispatchInfo.Capture(exception);
                    }
                }
            }
        }
    }

    private sealed class LimitScope(int? previous) : IDisposable
    {
        public void Dispose() => CurrentLimit.Value = previous;
    }
}
