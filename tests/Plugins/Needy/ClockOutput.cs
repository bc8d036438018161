using FsiFramework.Abstractions;

namespace Needy;

[PostProcessor("clock", "Needs a service that the stock host does not have.")]
internal sealed class ClockOutput(TimeProvider clock) : IPostProcessor
{
    public void Process(PostContext context) => context.Findings.Note($"The clock is a {clock.GetType().Name}");
}
