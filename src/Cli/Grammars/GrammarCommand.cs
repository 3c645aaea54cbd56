using System.CommandLine;
using PascalMinus.Grammars;
using PascalMinus.Grammars.Gss;
using PascalMinus.Grammars.Lookahead;
using PascalMinus.Grammars.Reading;
using PascalMinus.Grammars.Tables;
using PascalMinus.Text;

namespace PascalMinus.Cli.Grammars;

/// <summary><c>pmc grammar check|table|parse</c>.</summary>
internal sealed class GrammarCommand(Terminal terminal) : ICommand
{
    private const string SemiLl2 = "semi-ll2";
    private const string Gss = "gss";

    public Command Describe() => new("grammar", "Study an EBNF grammar, and parse sentences with it.")
    {
        DescribeReport("check", "Say whether a grammar is LL(1), strong LL(2), semi-LL(2) or LL(2), and why not.", Check),
        DescribeReport("table", "Print a grammar's productions and its semi-LL(2) table.", Table),
        DescribeParse(),
    };

    private static Argument<string> GrammarArgument() => new("GRAMMAR") { Description = "A grammar file in Wirth's EBNF." };

    private Command DescribeReport(string name, string description, Func<Grammar, DiagnosticBag, int> report)
    {
        Argument<string> path = GrammarArgument();
        var command = new Command(name, description) { path };
        command.SetAction(parsed => WithGrammar(parsed.GetRequiredValue(path), ExitCode.Errors, report));
        return command;
    }

    private Command DescribeParse()
    {
        Argument<string> path = GrammarArgument();
        var file = new Argument<string?>("FILE")
        {
            Description = "Terminals separated by blanks. The default is standard input.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var method = new Option<string>("--with") { Description = "The engine.", DefaultValueFactory = _ => Gss };
        method.AcceptOnlyFromAmong(SemiLl2, Gss);
        var lines = new Option<bool>("--lines") { Description = "Take each line as a sentence, and print accept or reject." };
        var noPrune = new Option<bool>("--no-prune") { Description = "Do not prune the graph-structured stack." };
        var command = new Command("parse", "Print a sentence's tree or first error.") { path, file, method, lines, noPrune };

        // Here exit code 1 says that a sentence was rejected, so every fault of the grammar gives 2.
        command.SetAction(parsed => WithGrammar(parsed.GetRequiredValue(path), ExitCode.Usage, (grammar, diagnostics) =>
        {
            bool prune = !parsed.GetValue(noPrune);
            ISentenceParser? parser =
                parsed.GetValue(method) == Gss ? new GssParser(grammar, prune) : SemiLl2Parser.Create(grammar, diagnostics);
            if (parser is null)
                return ExitCode.Usage;
            SourceText? text = null;
            if (parsed.GetValue(file) is { } name and not "-" && (text = terminal.ReadFile(name)) is null)
                return ExitCode.Usage;

            var sentences = new SentenceRunner(terminal, grammar, parser);
            return parsed.GetValue(lines)
                ? sentences.JudgeLines(text is null ? terminal.In : new StringReader(text.Text))
                : sentences.PrintTree(text ?? new SourceText("stdin", terminal.In.ReadToEnd()), parser is GssParser && prune);
        }));
        return command;
    }

    private int WithGrammar(string path, int codeIfMalformed, Func<Grammar, DiagnosticBag, int> work)
    {
        if (terminal.ReadFile(path) is not { } source)
            return ExitCode.Usage;
        var reading = new DiagnosticBag(source);
        Grammar? grammar = GrammarReader.Read(reading);
        terminal.Report(reading.ToList());
        if (grammar is null)
            return codeIfMalformed;

        var diagnostics = new DiagnosticBag(source);
        int code;
        try
        {
            code = work(grammar, diagnostics);
        }
        catch (GrammarLimitException limit)
        {
            diagnostics.Report(grammar.Start.Span, limit.Reason);
            code = ExitCode.Usage;
        }
        terminal.Report(diagnostics.ToList());
        return code;
    }

    private int Check(Grammar grammar, DiagnosticBag diagnostics)
    {
        List<ClassVerdict> verdicts = Classifier.Classify(grammar);
        terminal.Out.WriteLines(new CheckReport(grammar, verdicts, diagnostics.Source).Lines());
        return verdicts.Single(verdict => verdict.Class == GrammarClass.SemiLl2).Holds switch
        {
            true => ExitCode.Success,
            false => ExitCode.Errors,
            null => ExitCode.Usage,
        };
    }

    private int Table(Grammar grammar, DiagnosticBag diagnostics)
    {
        var first = new FirstTable(grammar, Budget.ForAnalysis());
        var follow = new PartialFollowTable(first);
        terminal.Out.WriteLines(TableReport.Lines(new SemiLl2Table(first, follow)));
        return Classifier.RequireSemiLl2(first, follow, diagnostics) ? ExitCode.Success : ExitCode.Errors;
    }
}
