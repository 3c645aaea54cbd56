using PascalMinus.Grammars;
using PascalMinus.Lexer;
using PascalMinus.Text;

namespace PascalMinus.Cli.Grammars;

/// <summary>Cuts a Pascal program into the terminals of the shipped grammars, with the compiler's own lexer.</summary>
internal static class PascalSentence
{
    public static bool IsPascalFile(string path) =>
        Path.GetExtension(path).ToUpperInvariant() is ".PAS" or ".PP" or ".LPR" or ".DPR";

    /// <summary>The bag's source as a sentence, or null after reporting the lexer's errors.</summary>
    public static Sentence? Read(Grammar grammar, DiagnosticBag diagnostics)
    {
        // The dialects differ in their comments, so a text that is not ISO's gets a second reading.
        (List<Token> tokens, Findings findings) = Scan(diagnostics.Source, Dialect.Iso);
        if (findings.ErrorCount > 0)
            (tokens, findings) = Scan(diagnostics.Source, Dialect.Extended);
        findings.Publish(new FeatureGate(findings.Dialect, diagnostics), diagnostics, diagnostics.Source.Text.Length);
        return diagnostics.HasErrors
            ? null
            : new Sentence(grammar, diagnostics.Source.Text, tokens.Select(token => (token.Span, WordFor(token, grammar))));
    }

    // Like the compiler, it reads nothing after the final "end.".
    private static (List<Token>, Findings) Scan(SourceText source, Dialect dialect)
    {
        var findings = new Findings(dialect, DiagnosticBag.MaxErrors);
        var scanner = new Scanner(source, Dialect.Extended, findings);
        List<Token> tokens = [];
        while (!findings.IsFull && tokens is not [.., { Kind: TokenKind.End }, { Kind: TokenKind.Period }]
            && scanner.Next() is { Kind: not TokenKind.EndOfText } token)
        {
            tokens.Add(token);
        }
        return (tokens, findings);
    }

    // The grammar decides which words are reserved: in Pascal-, "file" and "to" are names.
    private static string WordFor(Token token, Grammar grammar) => token.Kind switch
    {
        TokenKind.Unknown => "",
        TokenKind.Name => "name",
        TokenKind.Integer => "numeral",
        TokenKind.Real => "real",
        TokenKind.String => "string",
        _ when token.Kind.IsWord() && !grammar.Words.ContainsKey(token.Kind.Spelling()) => "name",
        _ => token.Kind.Spelling(),
    };
}
