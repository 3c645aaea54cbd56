using PascalMinus.Lexer;

namespace PascalMinus.Parser;

/// <summary>Where a construct starts, among the tokens and on the tape.</summary>
internal readonly record struct Mark(int Token, int Node);

/// <summary>The tape while it is being written.</summary>
internal sealed class TapeWriter(Cursor cursor, int capacity)
{
    private readonly List<SyntaxNode> nodes = new(capacity);
    private List<(int Token, TokenKind Kind)>? reclassified;

    public Mark Mark => new(cursor.Index, nodes.Count);

    public void Add(SyntaxKind kind, int token) => nodes.Add(new SyntaxNode(kind, token));

    /// <summary>Adds a node that carries the current token.</summary>
    public void Add(SyntaxKind kind) => Add(kind, cursor.Index);

    /// <summary>Puts one node in the place of all since the mark.</summary>
    public void Replace(Mark start, SyntaxKind kind)
    {
        nodes.RemoveRange(start.Node, nodes.Count - start.Node);
        Add(kind, start.Token);
    }

    /// <summary>Has the analyzer see a token as one of another kind. Other readings of the tokens still see the old.</summary>
    public void Reclassify(int token, TokenKind kind) => (reclassified ??= []).Add((token, kind));

    public SyntaxTape ToTape()
    {
        TokenList tokens = cursor.Tokens;
        for (int i = 0; i < reclassified?.Count; i++)
            tokens[reclassified[i].Token] = tokens[reclassified[i].Token] with { Kind = reclassified[i].Kind };
        return new SyntaxTape(tokens, nodes);
    }
}
