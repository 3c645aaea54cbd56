using PascalMinus.Grammars.Gss;
using PascalMinus.Lexer;
using PascalMinus.Parser;
using PascalMinus.Text;

namespace PascalMinus.Grammars.Tests.Support;

/// <summary>A Pascal token: the terminal that it is in the shipped grammars, and its text.</summary>
internal readonly record struct Word(string Terminal, string Text);

/// <summary>The hand-written parser and both engines, judging texts of one dialect.</summary>
internal sealed class Jury
{
    private readonly List<(Grammar Grammar, ISentenceParser Parser)> engines;

    public Jury(Dialect dialect)
    {
        Dialect = dialect;
        Grammar = Workbench.Read(Workbench.Shipped(dialect == Dialect.Minus ? "pascal-minus" : "iso-pascal"));
        engines = [(Grammar, Workbench.SemiLl2(Grammar)), (Grammar, new GssParser(Grammar))];
        if (dialect == Dialect.Minus && Workbench.Read(Workbench.Shipped("pascal-minus-ambiguous")) is var ambiguous)
            engines.Add((ambiguous, new GssParser(ambiguous)));
    }

    public Dialect Dialect { get; }

    public Grammar Grammar { get; }

    /// <summary>The words of a text, or null if the lexer does not take it in the dialect.</summary>
    public List<Word>? Scan(string text)
    {
        var findings = new Findings(Dialect, capacity: 1);
        TokenList tokens = new Scanner(new SourceText("p.pas", text), Dialect, findings).ScanAll();
        return findings.ErrorCount > 0
            ? null
            : [.. Enumerable.Range(0, tokens.Count - 1).Select(i => tokens[i])
                .Select(token => new Word(TerminalOf(token.Kind), tokens.Spelling(token)))];
    }

    /// <summary>The hand-written parser's first error, or null if it accepts.</summary>
    public Diagnostic? ParserError(string text)
    {
        var diagnostics = new DiagnosticBag(new SourceText("p.pas", text));
        Syntax.ParseProgram(new FeatureGate(Dialect, diagnostics), diagnostics);
        return diagnostics.ToList().FirstOrDefault(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
    }

    /// <summary>The index of the word that the engines reject, or null if they accept. They must all say the same.</summary>
    public int? EnginesError(List<Word> words)
    {
        string text = string.Join(' ', words.Select(word => word.Terminal));
        int?[] answers =
            [.. engines.Select(e => e.Parser.Parse(new Sentence(e.Grammar, text), wantTree: false).Rejection?.Position)];
        return answers.Distinct().ShouldHaveSingleItem(text);
    }

    private static string TerminalOf(TokenKind kind) => kind switch
    {
        TokenKind.Name => "name",
        TokenKind.Integer => "numeral",
        TokenKind.Real => "real",
        TokenKind.String => "string",
        _ => kind.Spelling(),
    };
}
