using System.CommandLine;
using PascalMinus.Analyzer;
using PascalMinus.Cli.Compiling;
using PascalMinus.Codegen;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Codegen.Metadata;
using PascalMinus.Lexer;
using PascalMinus.Parser;

namespace PascalMinus.Cli.Dumps;

internal sealed class DumpCommand(Terminal terminal, Pipeline pipeline, SourceOptions options) : ICommand
{
    public Command Describe()
    {
        var stage = new Argument<string>("stage")
        {
            HelpName = "stage",
            Description = """
                tokens: the words and symbols of the source
                tree: the syntax tree
                syntax: the same as the flat tape that the analyzer reads
                calls: the analyzer's steps
                symbols: the names of each block, with their types
                lowered: the tree with each check and copy made explicit
                optimized: the same after the passes
                il: the generated code
                """,
        };
        stage.AcceptOnlyFromAmong("tokens", "tree", "syntax", "calls", "symbols", "lowered", "optimized", "il");
        Argument<string> file = SourceOptions.File();
        var format = new Option<string>("--format") { Description = "For tree: text, or DOT for Graphviz." };
        format.AcceptOnlyFromAmong("text", "dot");
        var command = new Command("dump", "Show what one stage of the compiler makes of a program.") { stage, file, format };
        options.AddTo(command);
        command.SetAction(line =>
        {
            string name = line.GetRequiredValue(stage);
            return Dump(name, options.Request($"dump {name}", line.GetRequiredValue(file), line), line.GetValue(format) == "dot");
        });
        return command;
    }

    private int Dump(string stage, SourceRequest request, bool draws)
    {
        if (draws && stage != "tree")
        {
            terminal.Error.WriteLine($"pmc: only 'dump tree' can be drawn, and not 'dump {stage}'");
            return ExitCode.Usage;
        }
        var target = new EmitOptions(Target.InMemory, "program", request.Path) { Optimizes = stage != "lowered" };
        if (stage == "il")
        {
            (EmittedProgram? program, int code) = pipeline.Compile(request, target);
            if (program is not null)
                Disassembler.Write(program.Image, terminal.Out);
            return code;
        }
        Analysis? analysis = pipeline.Analyze(request);
        if (analysis is not null)
            Write(stage, analysis, target, draws);
        return pipeline.Report(request, analysis);
    }

    // The stages up to the analyzer's steps have something to show even after errors.
    private void Write(string stage, Analysis analysis, EmitOptions target, bool draws)
    {
        TokenList tokens = analysis.Tape.Tokens;
        switch (stage)
        {
            case "tokens":
                for (int i = 0; i < tokens.Count; i++)
                    WriteLine(tokens, tokens[i], $"{tokens[i].Kind}");
                break;
            case "tree" when draws:
                TreeWriter.WriteDot(SyntaxOutline.Of(analysis.Tape), tokens, terminal.Out);
                break;
            case "tree":
                TreeWriter.WriteText(SyntaxOutline.Of(analysis.Tape), tokens, terminal.Out);
                break;
            case "syntax":
                for (SyntaxTape? tape = analysis.Tape; tape is not null; tape = tape.Implementation)
                {
                    foreach (SyntaxNode node in tape.Nodes)
                        WriteLine(tokens, tokens[node.Token], $"{node.Kind}");
                }
                break;
            case "calls":
                terminal.Out.WriteLine(CallsLegend.Text);
                analysis.Trace(new AnalysisOptions(), terminal.Out);
                break;
            case "symbols" when analysis.Unit is { } unit:
                new ScopeWriter(tokens.Sources, terminal.Out).Write(unit);
                break;
            case "lowered" or "optimized" when analysis.Unit is { } unit:
                new IrPrinter(terminal.Out).Print(Generator.Lower(unit, target).Program);
                break;
        }
    }

    private void WriteLine(TokenList tokens, Token token, string kind)
    {
        (_, int line, int column) = tokens.Sources.Locate(token.Start);
        terminal.Out.WriteLine($"{$"{line}:{column}",-9} {kind,-22} {tokens.Spelling(token)}".TrimEnd());
    }
}
