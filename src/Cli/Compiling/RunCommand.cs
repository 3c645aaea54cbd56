using System.CommandLine;
using System.Runtime.Loader;
using PascalMinus.Codegen;

namespace PascalMinus.Cli.Compiling;

internal sealed class RunCommand(Pipeline pipeline, SourceOptions options) : ICommand
{
    public Command Describe()
    {
        Argument<string> file = SourceOptions.File();
        var arguments = new Argument<string[]>("arguments")
        {
            Description = "What the program gets. Put -- before any that start with -.",
        };
        var command = new Command("run", "Compile a program in memory and run it.") { file, arguments };
        options.AddTo(command);
        command.SetAction(line =>
            Run(pipeline, options.Request("run", line.GetRequiredValue(file), line), line.GetValue(arguments) ?? []));
        return command;
    }

    public static int Run(Pipeline pipeline, SourceRequest request, string[] arguments)
    {
        var target = new EmitOptions(Target.InMemory, "program", request.Path);
        (EmittedProgram? program, int code) = pipeline.Compile(request, target);
        if (program is null)
            return code;
        var image = new MemoryStream(program.Image);
        var main = AssemblyLoadContext.Default.LoadFromStream(image).EntryPoint!.CreateDelegate<Func<string[], int>>();
        return main(arguments);
    }
}
