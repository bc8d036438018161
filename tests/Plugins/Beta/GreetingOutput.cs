using FsiFramework.Abstractions;
using Greeting;

namespace Beta;

[PostProcessor("greeting", "Notes a greeting from version 2 of a library.")]
internal sealed record GreetingOutput : IPostProcessor
{
    [Setting("Who is greeted.")]
    public string Name { get; init; } = "all";

    public void Process(PostContext context) => context.Findings.Note(Words.Hello(Name));
}
