using System.CommandLine;
using PascalMinus.Codegen;

namespace PascalMinus.Cli.Compiling;

internal sealed class CheckCommand(Pipeline pipeline, SourceOptions options) : ICommand
{
    public Command Describe()
    {
        var files = new Argument<string[]>("file") { Description = "The Pascal sources.", Arity = ArgumentArity.OneOrMore };
        var command = new Command("check", "Report the errors and warnings that build would, and write nothing.") { files };
        options.AddTo(command);
        command.SetAction(line => line.GetRequiredValue(files).Max(path => Check(options.Request("check", path, line))));
        return command;
    }

    // Some limits are met only while code is generated.
    private int Check(SourceRequest request) =>
        pipeline.Compile(request, BuildCommand.OptionsFor(request.Path, Target.Executable), onlyLooks: true).ExitCode;
}
