using PascalMinus.Text;

namespace PascalMinus.Lexer;

/// <summary>A token. For a name, <see cref="Value"/> is its number, the same for all spellings that differ only in case.</summary>
internal readonly record struct Token(TokenKind Kind, int Start, int Length, int Value)
{
    public TextSpan Span => new(Start, Length);
}
