using PascalMinus.Text;

namespace PascalMinus.Lexer;

/// <summary>The tokens of a source text, ending with <see cref="TokenKind.EndOfText"/>.</summary>
internal sealed class TokenList(SourceText source, List<Token> tokens)
{
    public SourceText Source { get; } = source;

    public int Count => tokens.Count;

    public Token this[int index] => tokens[index];
}
