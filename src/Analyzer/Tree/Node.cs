using PascalMinus.Text;

namespace PascalMinus.Analyzer.Tree;

/// <summary>A node of the typed tree. It never changes, and says what the source means but not how that is carried out.</summary>
internal abstract class Node(TextSpan span) : Meaning
{
    public TextSpan Span { get; } = span;
}
