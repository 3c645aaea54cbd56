using System.CommandLine;
using PascalMinus.Analyzer;
using PascalMinus.Codegen;

namespace PascalMinus.Cli.Compiling;

internal sealed class BuildCommand(Terminal terminal, Pipeline pipeline) : ICommand
{
    public Command Describe()
    {
        Argument<string> file = SourceOptions.File();
        var output = new Option<string>("--output", "-o")
        {
            Description = "The folder to write to. The default is the current one.",
            HelpName = "folder",
        };
        var library = new Option<bool>("--library")
        {
            Description = "Write an assembly whose top-level routines .NET code can call.",
        };
        var prove = new Option<bool>("--prove")
        {
            Description = "First prove the analyzer equivalent to the reference once more.",
        };
        var command = new Command("build", "Compile a program to an assembly, with all that it needs to run.")
        {
            file, output, library, prove,
        };
        pipeline.Options.AddTo(command);
        command.SetAction(line =>
        {
            if (line.GetValue(prove))
                Prove();
            Target target = line.GetValue(library) ? Target.Library : Target.Executable;
            return Build(line.GetRequiredValue(file), line.GetValue(output) ?? ".", target, line);
        });
        return command;
    }

    // For an assembly with such a name, .NET would load its own.
    private static bool IsFrameworkName(string name) =>
        name.Split('.')[0].ToUpperInvariant() is "SYSTEM" or "MICROSOFT" or "MSCORLIB" or "NETSTANDARD" or "WINDOWSBASE";

    private void Prove()
    {
        ShippedAnalyzer.Prove();
        terminal.Out.WriteLine("proved: the analyzer is equivalent to the reference");
    }

    private int Build(string path, string folder, Target target, ParseResult line)
    {
        string name = Path.GetFileNameWithoutExtension(path) is { Length: > 0 } stem ? stem : "program";
        var emitted = new EmitOptions(target, IsFrameworkName(name) ? $"{name}_" : name, Path.GetFileName(path));
        (EmittedProgram? program, int code) = pipeline.Compile(path, line, emitted);
        if (program is null)
            return code;
        try
        {
            OutputFolder.Write(folder, name, program, isExecutable: target == Target.Executable);
            return ExitCode.Success;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            terminal.Error.WriteLine($"pmc: cannot write to '{folder}': {e.Message}");
            return ExitCode.Usage;
        }
    }
}
