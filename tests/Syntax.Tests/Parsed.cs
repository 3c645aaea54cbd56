using PascalMinus.Analyzer;
using PascalMinus.Automata;
using PascalMinus.Lexer;
using PascalMinus.Parser;
using PascalMinus.Text;

namespace PascalMinus.SyntaxTests;

/// <summary>A parsed text. Making one checks all that the analyzer relies on, so every test does.</summary>
internal sealed class Parsed
{
    private Parsed(SourceSet sources, Dialect dialect, Func<FeatureGate, DiagnosticBag, SyntaxTape> parse)
    {
        SourceText source = sources.First.Source;
        var diagnostics = new DiagnosticBag(sources);
        Tape = parse(new FeatureGate(dialect, diagnostics), diagnostics);
        Diagnostics = diagnostics.ToList();

        foreach (SyntaxTape part in Parts)
            Machine.Run<int, Symbols>(ShippedAnalyzer.Table, new Symbols(part)).Accepted.ShouldBeTrue(source.Text);
        foreach (SyntaxNode node in Nodes)
        {
            if (!CarriesProperToken(node.Kind, Tape.Tokens[node.Token], diagnostics.HasErrors))
                Assert.Fail($"{node.Kind} carries {Tape.Tokens[node.Token]} in: {source.Text}");
        }
    }

    public SyntaxTape Tape { get; }

    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>Each diagnostic as <c>line,column code text</c>.</summary>
    public string[] Messages => [.. Diagnostics.Select(d => $"{d.Line},{d.Column} {d.Code} {d.Message}")];

    public string Codes => string.Join(' ', Diagnostics.Select(d => d.Code));

    /// <summary>The tape, with names, literals and operators as they are spelled and other nodes by their kind.</summary>
    public string Shape => string.Join(' ', Nodes.Select(Show));

    private SyntaxTape[] Parts => Tape.Implementation is { } rest ? [Tape, rest] : [Tape];

    private IEnumerable<SyntaxNode> Nodes => Parts.SelectMany(part => part.Nodes.ToArray());

    public static Parsed Program(string text, Dialect dialect = Dialect.Extended, bool isTrial = false) =>
        Program(new SourceText("test.pas", text), dialect, isTrial);

    public static Parsed Program(SourceText source, Dialect dialect, bool isTrial = false) =>
        Program(new SourceSet(source), dialect, isTrial);

    public static Parsed Program(SourceSet sources, Dialect dialect = Dialect.Extended, bool isTrial = false) =>
        new(sources, dialect, (gate, diagnostics) => Parser.Syntax.ParseProgram(gate, diagnostics, isTrial));

    public static Parsed Formula(string text, Dialect dialect = Dialect.Extended) =>
        new(new SourceSet(new SourceText("formula", text)), dialect, Parser.Syntax.ParseFormula);

    private string Show(SyntaxNode node)
    {
        string spelling = Tape.Tokens.Spelling(Tape.Tokens[node.Token]);
        return node.Kind switch
        {
            SyntaxKind.Name or SyntaxKind.NewName or SyntaxKind.TypeName or SyntaxKind.Literal or SyntaxKind.Binary => spelling,
            SyntaxKind.Unary => $"({spelling})",
            _ => node.Kind.ToString(),
        };
    }

    private static bool CarriesProperToken(SyntaxKind kind, Token token, bool hasErrors) => kind switch
    {
        _ when token is { Kind: TokenKind.Name, Value: < 0 } => false,
        SyntaxKind.Name or SyntaxKind.Field or SyntaxKind.TypeName or SyntaxKind.PointerType or SyntaxKind.SizedString
            or SyntaxKind.InitializedField or SyntaxKind.Qualifier => token.Kind == TokenKind.Name,
        SyntaxKind.Label or SyntaxKind.Goto => token.Kind is TokenKind.Name or TokenKind.Integer,
        SyntaxKind.Literal => token.Kind is TokenKind.Integer or TokenKind.Real or TokenKind.String or TokenKind.Nil,
        SyntaxKind.Binary => Operators.All.Has(token.Kind),
        SyntaxKind.ErrorExpression or SyntaxKind.ErrorType => hasErrors,
        SyntaxKind.NewName or SyntaxKind.ConstantDefinition or SyntaxKind.TypeDefinition or SyntaxKind.ProcedureHeading
            or SyntaxKind.FunctionHeading => hasErrors || token.Kind == TokenKind.Name,
        _ => true,
    };

    private readonly struct Symbols(SyntaxTape tape) : IHost<int>
    {
        public int Length => tape.Nodes.Length;

        public int SymbolAt(int position) => (int)tape.Nodes[position].Kind;

        public int ValueAt(int position) => 0;

        public int Reduce(int call, ReadOnlySpan<int> values) => 0;
    }
}
