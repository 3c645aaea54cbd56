using System.CommandLine;

namespace PascalMinus.Cli.Compiling;

internal sealed class CheckCommand(Pipeline pipeline) : ICommand
{
    public Command Describe()
    {
        var files = new Argument<string[]>("file") { Description = "The Pascal sources.", Arity = ArgumentArity.OneOrMore };
        var command = new Command("check", "Report errors and warnings, and write nothing.") { files };
        pipeline.Options.AddTo(command);
        command.SetAction(line => line.GetRequiredValue(files).Max(path => pipeline.Report(pipeline.Analyze(path, line))));
        return command;
    }
}
