using PascalMinus.Analyzer;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Codegen;
using PascalMinus.Parser;
using PascalMinus.Text;

namespace PascalMinus.Cli.Compiling;

/// <summary>Takes a file through the stages, and reports on the terminal what goes wrong.</summary>
internal sealed class Pipeline(Terminal terminal)
{
    /// <summary>Null if the file cannot be read. The diagnostics are left for the caller to report.</summary>
    public Analysis? Analyze(SourceRequest request, bool sharesGlobals = false)
    {
        if (terminal.ReadFile(request.Path, request.Encoding) is not { } source)
            return null;
        if (terminal.OwnsProcess)
            HeapRoom.MakeFor(source);
        return Analysis.Of(source, new AnalysisOptions
        {
            Dialect = request.Dialect,
            SharesGlobals = sharesGlobals,
            Resolver = FolderResolver.For(request.Path, request.Folders, request.Encoding),
        });
    }

    /// <summary>Reports the diagnostics, and returns the exit code that they call for.</summary>
    public int Report(SourceRequest request, Analysis? analysis)
    {
        if (analysis is not null)
            terminal.Report(analysis.Diagnostics.ToList());
        if (analysis is { Diagnostics.HasErrors: false })
            return ExitCode.Success;

        // A file "prog" that is no Pascal is most likely what another compiler made of prog.pas.
        if ((analysis is null ? PathHints.SourceLike(request.Path) : PathHints.WithSourceExtension(request.Path)) is { } meant)
            terminal.Error.WriteLine($"pmc: did you mean: pmc {request.Command} {PathHints.Quoted(meant)}");
        return analysis is null ? ExitCode.Usage : ExitCode.Errors;
    }

    /// <summary>The program is null if there is nothing to emit; the exit code then says why.</summary>
    /// <param name="request">The source.</param>
    /// <param name="target">What to make of it.</param>
    /// <param name="onlyLooks">
    /// Whether nothing is run or kept. A unit then counts as a library, and notes go to a pipe too.
    /// </param>
    public (EmittedProgram? Program, int ExitCode) Compile(SourceRequest request, EmitOptions target, bool onlyLooks = false)
    {
        Analysis? analysis = Analyze(request, target.Exports);
        if (onlyLooks && analysis?.Unit is { IsUnit: true })
            target = target with { Target = Target.Script };
        EmittedProgram? program = analysis?.Unit is Unit unit ? Generator.Emit(unit, target, analysis.Diagnostics) : null;
        int code = Report(request, analysis);
        if (program is not null
            && DialectNote.For(request.Dialect, analysis!.Gate.Dialect, analysis.Tape.Tokens) is { } note
            && (onlyLooks || terminal.IsWatched()))
        {
            terminal.Error.WriteLine($"{request.Path}: note: {note}");
        }
        return (program, code);
    }
}
