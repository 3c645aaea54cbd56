using System.CommandLine;
using PascalMinus.Analyzer;
using PascalMinus.Codegen;

namespace PascalMinus.Cli.Compiling;

internal sealed class BuildCommand(Terminal terminal, Pipeline pipeline, SourceOptions options) : ICommand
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
        options.AddTo(command);
        var diagnosis = new DiagnosisOptions(command);
        command.SetAction(line =>
        {
            if (line.GetValue(prove))
                Prove();
            Target target = line.GetValue(library) ? Target.Library : Target.Executable;
            SourceRequest request = options.Request("build", line.GetRequiredValue(file), line);
            return Build(request, line.GetValue(output), diagnosis.Apply(OptionsFor(request.Path, target), line));
        });
        return command;
    }

    public static EmitOptions OptionsFor(string path, Target target) =>
        new(target, NameOf(path) is var name && IsFrameworkName(name) ? $"{name}_" : name, Path.GetFileName(path));

    private static string NameOf(string path) =>
        Path.GetFileNameWithoutExtension(path) is { Length: > 0 } stem ? stem : "program";

    // For an assembly with such a name, .NET would load its own.
    private static bool IsFrameworkName(string name) =>
        name.Split('.')[0].ToUpperInvariant() is "SYSTEM" or "MICROSOFT" or "MSCORLIB" or "NETSTANDARD" or "WINDOWSBASE";

    private static string HowToUse(string assembly, Target target) => target == Target.Executable
        ? $"Built. To run it: dotnet {PathHints.Quoted(assembly)}"
        : $"Built. To call it from a .NET project: <Reference Include=\"{assembly}\" />";

    private void Prove()
    {
        ShippedAnalyzer.Prove();
        terminal.Out.WriteLine("proved: the analyzer is equivalent to the reference");
    }

    private int Build(SourceRequest request, string? folder, EmitOptions emission)
    {
        Target target = emission.Target;
        (EmittedProgram? program, int code) = pipeline.Compile(request, emission);
        if (program is null)
            return code;
        string name = NameOf(request.Path);
        try
        {
            OutputFolder.Write(folder ?? ".", name, program, isExecutable: target == Target.Executable);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            terminal.Error.WriteLine($"pmc: cannot write to '{folder ?? "."}': {e.Message}");
            return ExitCode.Usage;
        }
        if (terminal.IsWatched())
            terminal.Error.WriteLine(HowToUse(Path.Combine(folder ?? "", $"{name}.dll"), target));
        return ExitCode.Success;
    }
}
