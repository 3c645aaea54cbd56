using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Rules;

// Parts of expressions that wait on the S-track for their role. None of them reaches the typed tree.

internal readonly record struct Argument(Expression Value, Expression? Width = null, Expression? Decimals = null);

/// <summary>
/// The name of a routine or a type. What follows decides whether it is a call, an argument, a cast or a result.
/// </summary>
internal sealed class NameOf(Symbol symbol, TextSpan span) : Expression(PascalType.Void, span)
{
    public Symbol Symbol { get; } = symbol;

    public override string ToString() => Symbol.Name;
}

/// <summary>A variable in brackets, which makes it a value.</summary>
internal sealed class Bracketed(Expression inner, TextSpan span) : Expression(inner.Type, span)
{
    public Expression Inner { get; } = inner;
}

/// <summary>The call of a built-in procedure, which has become a statement.</summary>
internal sealed class Effect(Statement statement, TextSpan span) : Expression(PascalType.Void, span)
{
    public Statement Statement { get; } = statement;
}
