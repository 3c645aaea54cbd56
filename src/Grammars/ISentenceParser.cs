namespace PascalMinus.Grammars;

/// <summary>What both engines offer.</summary>
internal interface ISentenceParser
{
    /// <exception cref="GrammarLimitException">The sentence takes too many steps, or its tree is too large.</exception>
    ParseOutcome Parse(Sentence sentence, bool wantTree);
}

/// <summary>The first position at which the words are the start of no sentence, and the terminals that could be there.</summary>
internal sealed record Rejection(int Position, BitSet Expected);

/// <summary>A node of a tree that is laid out flat, in preorder, without helper symbols.</summary>
internal readonly record struct TreeNode(GrammarSymbol Symbol, int Depth);

internal sealed record ParseOutcome(Rejection? Rejection, long Steps)
{
    public bool Accepted => Rejection is null;

    /// <summary>Empty unless it was wanted and the sentence was accepted.</summary>
    public IReadOnlyList<TreeNode> Tree { get; init; } = [];

    /// <summary>The leftmost derivation, which the semi-LL(2) parser gives with its tree.</summary>
    public IReadOnlyList<Production> Derivation { get; init; } = [];

    /// <summary>Whether each node of the graph-structured stack was left with at most one parent for each item.</summary>
    public bool KeptBound { get; init; } = true;
}
