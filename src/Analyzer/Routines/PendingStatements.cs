using PascalMinus.Analyzer.Tree;
using PascalMinus.Lexer;

namespace PascalMinus.Analyzer.Routines;

// Parts of statements that wait on the S-track for the rest. None of them reaches the typed tree.

internal sealed class Sequence(Token opening) : Meaning
{
    public Token Opening { get; } = opening;

    public List<Statement> Statements { get; } = [];
}

internal sealed class ForHead(Expression control, Expression first, Expression last, bool isDown) : Meaning
{
    public Expression Control { get; } = control;

    public Expression First { get; } = first;

    public Expression Last { get; } = last;

    public bool IsDown { get; } = isDown;
}

internal sealed class CaseLabels : Meaning
{
    public List<SetMember> Labels { get; } = [];
}

internal sealed class CaseList(Expression selector) : Meaning
{
    public Expression Selector { get; } = selector;

    public List<(CaseLabels Labels, Statement Body)> Arms { get; } = [];
}

/// <summary>Either the loop over a collection, or the counted loop that one over a type stands for.</summary>
internal sealed class ForInHead(ForHead counted, Assignment? item) : Meaning
{
    /// <summary>Without an item it is the loop. With one, its bounds are the collection.</summary>
    public ForHead Counted { get; } = counted;

    public Assignment? Item { get; } = item;
}
