using System.CommandLine;
using PascalMinus.Grammars;
using PascalMinus.Grammars.Gss;
using PascalMinus.Grammars.Lookahead;
using PascalMinus.Grammars.Reading;
using PascalMinus.Grammars.Tables;
using PascalMinus.Text;

namespace PascalMinus.Cli.Grammars;

/// <summary><c>pmc grammar check|sets|table|parse</c>.</summary>
internal sealed class GrammarCommand(Terminal terminal) : ICommand
{
    private const string SemiLl2 = "semi-ll2";
    private const string Gss = "gss";

    public Command Describe() => new("grammar", "Study a context-free grammar, and parse sentences with it.")
    {
        DescribeReport("check", "Say whether a grammar is LL(1), strong LL(2), semi-LL(2) or LL(2), and show why not.", Check),
        DescribeReport("sets", "Print nullable, FIRST and FOLLOW for each nonterminal.", Sets),
        DescribeTable(),
        DescribeParse(),
    };

    private static Argument<string> GrammarArgument() =>
        new("GRAMMAR") { Description = "A grammar file: BNF, rules with arrows, Wirth's or ISO's EBNF, or yacc." };

    private Command DescribeReport(string name, string description, Func<Grammar, DiagnosticBag, int> report)
    {
        Argument<string> path = GrammarArgument();
        var command = new Command(name, description) { path };
        command.SetAction(parsed => WithGrammar(parsed.GetRequiredValue(path), ExitCode.Errors, report));
        return command;
    }

    private Command DescribeTable()
    {
        Argument<string> path = GrammarArgument();
        var ll1 = new Option<bool>("--ll1") { Description = "Print the plain LL(1) table." };
        var command = new Command("table", "Print a grammar's productions and its semi-LL(2) or LL(1) table.") { path, ll1 };
        command.SetAction(parsed => WithGrammar(parsed.GetRequiredValue(path), ExitCode.Errors, (grammar, diagnostics) =>
            Table(grammar, parsed.GetValue(ll1) ? GrammarClass.Ll1 : GrammarClass.SemiLl2, diagnostics)));
        return command;
    }

    private Command DescribeParse()
    {
        Argument<string> path = GrammarArgument();
        var file = new Argument<string?>("FILE")
        {
            Description = "Terminals separated by blanks, or a Pascal program in a .pas file. The default is standard input.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var method = new Option<string>("--with") { Description = "The engine.", DefaultValueFactory = _ => Gss };
        method.AcceptOnlyFromAmong(SemiLl2, Gss);
        var format =
            new Option<string>("--format") { Description = "Text, or DOT for Graphviz.", DefaultValueFactory = _ => "text" };
        format.AcceptOnlyFromAmong("text", "dot");
        var lines = new Option<bool>("--lines") { Description = "Take each line as a sentence, and print accept or reject." };
        var noPrune = new Option<bool>("--no-prune") { Description = "Let gss keep duplicate parses, to see what they cost." };
        var command = new Command("parse", "Print a sentence's tree, two if it is ambiguous, or its first error.")
        {
            path, file, method, format, lines, noPrune,
        };
        command.Validators.Add(result =>
        {
            if (result.GetResult(lines) is { Implicit: false } && result.GetResult(format) is { Implicit: false })
                result.AddError("--lines prints no trees, so it takes no --format.");
        });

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
            if (parsed.GetValue(lines))
                return sentences.JudgeLines(text is null ? terminal.In : new StringReader(text.Text));
            text ??= new SourceText("stdin", terminal.In.ReadToEnd());
            return sentences.PrintTree(text, PascalSentence.IsPascalFile(text.Path), asDot: parsed.GetValue(format) == "dot");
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
        terminal.Out.WriteLines(CheckReport.Lines(grammar, verdicts, diagnostics.Source));
        return verdicts.Single(verdict => verdict.Class == GrammarClass.SemiLl2).Holds switch
        {
            true => ExitCode.Success,
            false => ExitCode.Errors,
            null => ExitCode.Usage,
        };
    }

    private int Sets(Grammar grammar, DiagnosticBag diagnostics)
    {
        var first = new FirstTable(grammar, Budget.ForAnalysis());
        terminal.Out.WriteLines(TableReport.Sets(first, new PartialFollowTable(first)));
        return ExitCode.Success;
    }

    private int Table(Grammar grammar, GrammarClass kind, DiagnosticBag diagnostics)
    {
        var first = new FirstTable(grammar, Budget.ForAnalysis());
        var follow = new PartialFollowTable(first);
        terminal.Out.WriteLines(
            kind == GrammarClass.Ll1 ? TableReport.Ll1(first, follow) : TableReport.SemiLl2(new SemiLl2Table(first, follow)));
        return Classifier.Require(kind, first, follow, diagnostics) ? ExitCode.Success : ExitCode.Errors;
    }
}
