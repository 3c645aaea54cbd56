using PascalMinus.Text;

namespace PascalMinus.Lexer;

/// <summary>Lets a source text choose its dialect.</summary>
internal static class ModeDirective
{
    /// <summary>The dialect that a <c>{$mode}</c> before the first declaration names, if there is one.</summary>
    public static Dialect? Find(SourceText source)
    {
        var findings = new Findings(Dialect.Extended, Findings.UsualCapacity);
        var scanner = new Scanner(source, Dialect.Extended, findings);
        while (scanner.Directives.Mode is null && !findings.IsFull && !EndsHeading(scanner.Next().Kind))
        {
        }
        return scanner.Directives.Mode;
    }

    private static bool EndsHeading(TokenKind kind) => kind is TokenKind.Label or TokenKind.Const or TokenKind.Type
        or TokenKind.Var or TokenKind.Procedure or TokenKind.Function or TokenKind.Begin or TokenKind.EndOfText;
}
