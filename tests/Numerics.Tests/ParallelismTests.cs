namespace FsiFramework.Numerics.Tests;

public sealed class ParallelismTests
{
    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Fact]
    public void EachIndexRunsOnceAndNestedLoopsAreSerial()
    {
        using var limit = Parallelism.Limit(3);
        var (seen, workspaces) = (new int[1000], 0);
        Parallelism.For(
            seen.Length, () => Interlocked.Increment(ref workspaces), (index, _) => seen[index] += Parallelism.Threads, Cancellation);

        Assert.All(seen, value => Assert.Equal(1, value));
        Assert.InRange(workspaces, 1, 3);
        Parallelism.For(1, _ => Assert.Equal(3, Parallelism.Threads), Cancellation);
    }

    [Fact]
    public void ALimitEndsWithItsScope()
    {
        Assert.Equal(5, Samples.WithThreads(5, () => Parallelism.Threads));
        Assert.Equal(Environment.ProcessorCount, Parallelism.Threads);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    public void TheLowestFailureAndCancellationSurfaceUnwrapped(int threads)
    {
        using var limit = Parallelism.Limit(threads);
        static void FailFromSeven(int index) => _ = index < 7 ? index : throw new NumericalException($"{index}");

        Assert.Equal("7", Assert.Throws<NumericalException>(() => Parallelism.For(100, FailFromSeven, Cancellation)).Message);
        Assert.Throws<OperationCanceledException>(() => Parallelism.For(100, FailFromSeven, new CancellationToken(canceled: true)));
    }
}
