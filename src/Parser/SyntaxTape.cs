using PascalMinus.Lexer;

namespace PascalMinus.Parser;

/// <summary>One node of the syntax tree: its kind, and the index of the token that it carries.</summary>
internal readonly record struct SyntaxNode(SyntaxKind Kind, int Token);

/// <summary>The syntax tree laid out flat, in postorder. It is well formed even after syntax errors.</summary>
internal sealed class SyntaxTape(TokenList tokens, SyntaxNode[] nodes, int count)
{
    public TokenList Tokens { get; } = tokens;

    public ReadOnlySpan<SyntaxNode> Nodes => new(nodes, 0, count);
}
