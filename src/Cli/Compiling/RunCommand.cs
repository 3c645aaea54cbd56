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
        var diagnosis = new DiagnosisOptions(command);
        command.SetAction(line =>
        {
            SourceRequest request = options.Request("run", line.GetRequiredValue(file), line);
            return Run(pipeline, request, diagnosis.Apply(TargetFor(request), line), line.GetValue(arguments) ?? []);
        });
        return command;
    }

    public static int Run(Pipeline pipeline, SourceRequest request, string[] arguments) =>
        Run(pipeline, request, TargetFor(request), arguments);

    private static EmitOptions TargetFor(SourceRequest request) => new(Target.InMemory, "program", request.Path);

    private static int Run(Pipeline pipeline, SourceRequest request, EmitOptions target, string[] arguments)
    {
        (EmittedProgram? program, int code) = pipeline.Compile(request, target);
        if (program is null)
            return code;
        MemoryStream? image = new(program.Image), symbols = program.Symbols is null ? null : new(program.Symbols);
        var main = AssemblyLoadContext.Default.LoadFromStream(image, symbols).EntryPoint!.CreateDelegate<Func<string[], int>>();
        return main(arguments);
    }
}
