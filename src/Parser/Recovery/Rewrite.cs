using PascalMinus.Lexer;
using PascalMinus.Text;

namespace PascalMinus.Parser;

/// <summary>Puts other tokens in the place of those from <paramref name="Start"/> up to before <paramref name="End"/>.</summary>
internal sealed record Splice(int Start, int End, Token[] Tokens)
{
    /// <summary>Tokens that the source does not have. They have no length, and their literals no value.</summary>
    public static Token[] Invent(TokenList tokens, string text, int position)
    {
        var findings = new Findings(Dialect.Extended, Findings.UsualCapacity);
        var source = new SourceSet(new SourceText("", text.Replace(TextEdit.Gap, " gap ", StringComparison.Ordinal)));
        var scanner = new Scanner(source, null, tokens.Names, Dialect.Extended, findings);
        List<Token> invented = [];
        while (scanner.Next() is { Kind: not TokenKind.EndOfText } token)
        {
            bool isLiteral = token.Kind is TokenKind.Integer or TokenKind.Real or TokenKind.String;
            invented.Add(isLiteral ? new Token(TokenKind.Integer, position, 0) : token with { Start = position, Length = 0 });
        }
        return [.. invented];
    }
}

/// <summary>A known mistake that takes more than one token to undo: what to say, and how to read on.</summary>
/// <param name="Place">Where the message points.</param>
/// <param name="Message">The message, with its cure.</param>
/// <param name="Splice">What the parser reads instead.</param>
internal sealed record Rewrite(TextSpan Place, Message Message, Splice Splice)
{
    /// <summary>True if it only adds or drops words such as <c>begin</c>, so that the result can be checked for types.</summary>
    public bool IsStructural { get; init; }

    /// <summary>Further places of the same mistake, in the order of the text.</summary>
    public IReadOnlyList<Splice> Repeats { get; init; } = [];

    /// <summary>Names that the splice leaves undeclared.</summary>
    public IReadOnlyList<Token> LostNames { get; init; } = [];
}
