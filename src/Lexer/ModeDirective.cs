using PascalMinus.Text;

namespace PascalMinus.Lexer;

/// <summary>Lets a source text choose its dialect.</summary>
internal static class ModeDirective
{
    /// <summary>
    /// The dialect that a <c>{$mode}</c> before the first declaration names, if there is one. Otherwise a text that includes
    /// a file is extended, since the other dialects would take the directive for a comment.
    /// </summary>
    public static Dialect? Find(SourceText source)
    {
        var findings = new Findings(Dialect.Extended, Findings.UsualCapacity);
        var scanner = new Scanner(source, Dialect.Extended, findings);
        while (scanner.Directives.Dialect is null && !findings.IsFull && !EndsHeading(scanner.Next().Kind))
        {
        }
        if (scanner.Directives.Dialect is { } named)
            return named;
        if (source.Text.Contains("$i", StringComparison.Ordinal) || source.Text.Contains("$I", StringComparison.Ordinal))
            scanner.ScanAll();
        return scanner.Directives.HasInclude ? Dialect.Extended : null;
    }

    private static bool EndsHeading(TokenKind kind) => kind is TokenKind.Label or TokenKind.Const or TokenKind.Type
        or TokenKind.Var or TokenKind.Procedure or TokenKind.Function or TokenKind.Begin or TokenKind.EndOfText;
}
