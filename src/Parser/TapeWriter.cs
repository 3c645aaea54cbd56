using PascalMinus.Lexer;

namespace PascalMinus.Parser;

/// <summary>Where a construct starts, among the tokens and on the tape.</summary>
internal readonly record struct Mark(int Token, int Node);

/// <summary>The tape while it is being written.</summary>
internal sealed class TapeWriter(TokenCursor cursor, int capacity)
{
    private readonly List<(TokenKind Kind, int Token)> modes = [];
    private SyntaxNode[] nodes = new SyntaxNode[capacity];
    private int count;
    private int implementation;

    public Mark Mark => new(cursor.Index, count);

    public void Add(SyntaxKind kind, int token)
    {
        if (count == nodes.Length)
            Array.Resize(ref nodes, (2 * count) + 1);
        nodes[count++] = new SyntaxNode(kind, token);
    }

    /// <summary>Adds a node that carries the current token.</summary>
    public void Add(SyntaxKind kind) => Add(kind, cursor.Index);

    /// <summary>Puts one node in the place of all since the mark.</summary>
    public void Replace(Mark start, SyntaxKind kind)
    {
        count = start.Node;
        Add(kind, start.Token);
    }

    /// <summary>
    /// Has the analyzer see a name such as <c>out</c> as a word. Other readings of the tokens still see the name.
    /// </summary>
    public void ReadAs(TokenKind word, int token) => modes.Add((word, token));

    /// <summary>Says that the nodes so far are the interface of a unit.</summary>
    public void StartImplementation() => implementation = count;

    public SyntaxTape ToTape()
    {
        TokenList tokens = cursor.Tokens;
        foreach ((TokenKind kind, int token) in modes)
            tokens[token] = tokens[token] with { Kind = kind };
        if (implementation == 0)
            return new SyntaxTape(tokens, nodes, count);
        var rest = new SyntaxTape(tokens, nodes[implementation..count], count - implementation);
        return new SyntaxTape(tokens, nodes, implementation) { Implementation = rest };
    }
}
