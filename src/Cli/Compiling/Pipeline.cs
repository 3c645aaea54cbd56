using System.CommandLine;
using PascalMinus.Analyzer;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Codegen;

namespace PascalMinus.Cli.Compiling;

/// <summary>Takes a file through the stages, and reports on the terminal what goes wrong.</summary>
internal sealed class Pipeline(Terminal terminal, SourceOptions options)
{
    public SourceOptions Options => options;

    /// <summary>Null if the file cannot be read. The diagnostics are left for the caller to report.</summary>
    public Analysis? Analyze(string path, ParseResult line, bool sharesGlobals = false) =>
        terminal.ReadFile(path, options.EncodingOf(line)) is { } source
            ? Analysis.Of(source, new AnalysisOptions { Dialect = options.DialectOf(line), SharesGlobals = sharesGlobals })
            : null;

    /// <summary>Reports the diagnostics, and returns the exit code that they call for.</summary>
    public int Report(Analysis? analysis)
    {
        if (analysis is null)
            return ExitCode.Usage;
        terminal.Report(analysis.Diagnostics.ToList());
        return analysis.Diagnostics.HasErrors ? ExitCode.Errors : ExitCode.Success;
    }

    /// <summary>Null if there is nothing to emit; the exit code then says why.</summary>
    public (EmittedProgram? Program, int ExitCode) Compile(string path, ParseResult line, EmitOptions target)
    {
        Analysis? analysis = Analyze(path, line, target.Exports);
        EmittedProgram? program = analysis?.Unit is Unit unit ? Generator.Emit(unit, target, analysis.Diagnostics) : null;
        return (program, Report(analysis));
    }
}
