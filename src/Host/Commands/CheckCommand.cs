using FsiFramework.Host.Plugins;
using FsiFramework.Host.Runs;

namespace FsiFramework.Host.Commands;

internal sealed class CheckCommand() : CaseCommand("check", "Find a case's mistakes and show its sizes, without solving.")
{
    public override int Execute(CommandContext context)
    {
        var document = LoadCase(context);
        ResultPrinter.Print(document.Title, CaseRunner.Check(document), context.Terminal);
        if (context.Terminal.Verbosity != Verbosity.Quiet)
        {
            context.Terminal.Print();
            context.Terminal.Print($"{document.Path} is valid.");
        }

        return ExitStatus.Done;
    }
}
