using PascalMinus.Lexer;

namespace PascalMinus.Parser;

/// <summary>One node of the syntax tree: its kind, and the index of the token that it carries.</summary>
internal readonly record struct SyntaxNode(SyntaxKind Kind, int Token);

/// <summary>The syntax tree laid out flat, in postorder. It is well formed even after syntax errors.</summary>
internal sealed class SyntaxTape(TokenList tokens, SyntaxNode[] nodes, int count)
{
    public TokenList Tokens { get; } = tokens;

    /// <summary>
    /// For a unit, whose own nodes are then its interface, the rest of it. Two units may use each other in their
    /// implementations, so the analyzer must be able to read every interface first.
    /// </summary>
    public SyntaxTape? Implementation { get; init; }

    public ReadOnlySpan<SyntaxNode> Nodes => new(nodes, 0, count);
}
