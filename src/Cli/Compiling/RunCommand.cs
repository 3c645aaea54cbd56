using System.CommandLine;
using System.Runtime.Loader;
using PascalMinus.Codegen;

namespace PascalMinus.Cli.Compiling;

internal sealed class RunCommand(Pipeline pipeline) : ICommand
{
    public Command Describe()
    {
        Argument<string> file = SourceOptions.File();
        var arguments = new Argument<string[]>("arguments")
        {
            Description = "What the program gets. Put -- before any that start with -.",
        };
        var command = new Command("run", "Compile a program in memory and run it.") { file, arguments };
        pipeline.Options.AddTo(command);
        command.SetAction(line =>
        {
            string path = line.GetRequiredValue(file);
            (EmittedProgram? program, int code) = pipeline.Compile(path, line, new EmitOptions(Target.InMemory, "program", path));
            return program is null ? code : Run(program, line.GetValue(arguments) ?? []);
        });
        return command;
    }

    private static int Run(EmittedProgram program, string[] arguments)
    {
        var image = new MemoryStream(program.Image);
        var main = AssemblyLoadContext.Default.LoadFromStream(image).EntryPoint!.CreateDelegate<Func<string[], int>>();
        return main(arguments);
    }
}
