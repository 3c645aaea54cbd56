using PascalMinus.Text;

namespace PascalMinus.Analyzer.Tree;

/// <summary>A node of the typed tree.</summary>
internal abstract class Node(TextSpan span) : Meaning
{
    public TextSpan Span { get; } = span;

    /// <summary>Adds the nodes directly below this one, so that a pass can walk the tree with a list and no recursion.</summary>
    public virtual void AddChildrenTo(List<Node> nodes)
    {
    }
}
