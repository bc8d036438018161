using FsiFramework.Abstractions;

namespace Idle;

/// <summary>A part whose author forgot its attribute.</summary>
public sealed class UnmarkedOutput : IPostProcessor
{
    public void Process(PostContext context) => context.Findings.Note("Unmarked");
}
