using System.CommandLine;
using PascalMinus.Analyzer;
using PascalMinus.Codegen;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Codegen.Metadata;
using PascalMinus.Lexer;
using PascalMinus.Parser;

namespace PascalMinus.Cli.Compiling;

internal sealed class DumpCommand(Terminal terminal, Pipeline pipeline) : ICommand
{
    public Command Describe()
    {
        var stage = new Argument<string>("stage")
        {
            Description = "The tokens, the syntax tape, the analyzer's steps, the lowered tree before or after the passes, or the IL.",
        };
        stage.AcceptOnlyFromAmong("tokens", "syntax", "calls", "lowered", "optimized", "il");
        Argument<string> file = SourceOptions.File();
        var command = new Command("dump", "Show what one stage of the compiler makes of a program.") { stage, file };
        pipeline.Options.AddTo(command);
        command.SetAction(line => Dump(line.GetRequiredValue(stage), line.GetRequiredValue(file), line));
        return command;
    }

    private static string Place(TokenList tokens, Token token)
    {
        (int line, int column) = tokens.Source.Locate(token.Start);
        return $"{line}:{column}";
    }

    private int Dump(string stage, string path, ParseResult line)
    {
        if (stage == "il")
        {
            (EmittedProgram? program, int code) = pipeline.Compile(path, line, new EmitOptions(Target.InMemory, "program", path));
            if (program is not null)
                Disassembler.Write(program.Image, terminal.Out);
            return code;
        }
        Analysis? analysis = pipeline.Analyze(path, line);
        if (analysis is not null)
            Write(stage, analysis);
        return pipeline.Report(analysis);
    }

    private void Write(string stage, Analysis analysis)
    {
        TokenList tokens = analysis.Tape.Tokens;
        switch (stage)
        {
            case "tokens":
                for (int i = 0; i < tokens.Count; i++)
                    WriteLine(tokens, tokens[i], $"{tokens[i].Kind}");
                break;
            case "syntax":
                foreach (SyntaxNode node in analysis.Tape.Nodes)
                    WriteLine(tokens, tokens[node.Token], $"{node.Kind}");
                break;
            case "lowered" or "optimized":
                var options = new EmitOptions(Target.InMemory, "program", "") { Optimizes = stage == "optimized" };
                if (analysis.Unit is { } unit)
                    new IrPrinter(terminal.Out).Print(Generator.Lower(unit, options).Program);
                break;
            default:
                analysis.Trace(new AnalysisOptions(), terminal.Out);
                break;
        }
    }

    private void WriteLine(TokenList tokens, Token token, string kind) =>
        terminal.Out.WriteLine($"{Place(tokens, token),-9} {kind,-22} {tokens.Spelling(token)}".TrimEnd());
}
