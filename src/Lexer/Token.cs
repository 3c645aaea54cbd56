using PascalMinus.Text;

namespace PascalMinus.Lexer;

/// <summary>
/// A token. For a name, <see cref="Value"/> is its number, the same for all spellings that differ only in case.
/// For an integer it is the value, or -1 if that needs more than 31 bits.
/// </summary>
internal readonly record struct Token(TokenKind Kind, int Start, int Length, int Value = 0)
{
    public TextSpan Span => new(Start, Length);
}
