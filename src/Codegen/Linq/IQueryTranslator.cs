using PascalMinus.Analyzer.Tree;
using PascalMinus.Text;
using Query = System.Linq.Expressions.Expression;

namespace PascalMinus.Codegen.Linq;

/// <summary>What the parts of the translation ask of the whole.</summary>
internal interface IQueryTranslator
{
    QueryParameters Parameters { get; }

    /// <summary>A number comes in any .NET type that holds it, and a string of the host's may be null.</summary>
    Query Translate(Expression expression);

    /// <summary>Translates an expression in which a name stands for a value.</summary>
    Query Translate(Expression expression, params ReadOnlySpan<(BoundName Name, Query Value)> names);

    /// <summary>Names a call by its function, and anything else by its text.</summary>
    UntranslatableException Refuse(TextSpan span, string reason);
}

/// <summary>Ends a translation at the first part that a database would not compute as the formula does.</summary>
internal sealed class UntranslatableException(TextSpan span, string message) : Exception(message)
{
    public TextSpan Span { get; } = span;
}
