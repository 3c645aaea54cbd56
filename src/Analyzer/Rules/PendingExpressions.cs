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

    /// <summary>For a method of the host's: its object.</summary>
    public Expression? Receiver { get; init; }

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

/// <summary>A lambda, which only a function over a list can take.</summary>
internal sealed class PendingLambda(Lambda lambda, TextSpan span) : Expression(PascalType.Void, span)
{
    public Lambda Lambda { get; } = lambda;
}

/// <summary>What <c>filter</c> gives. It is never built: the list operation around it skips the other elements.</summary>
internal sealed class FilteredList(Expression list, IReadOnlyList<Lambda> filters, TextSpan span) : Expression(list.Type, span)
{
    public Expression List { get; } = list;

    public IReadOnlyList<Lambda> Filters { get; } = filters;
}

/// <summary>Values in square brackets that make no set, such as strings. Only <c>in</c> can take them.</summary>
internal sealed class ValueList(IReadOnlyList<SetMember> members, Message whyNoSet, TextSpan misfit, TextSpan span)
    : Expression(PascalType.Void, span)
{
    public IReadOnlyList<SetMember> Members { get; } = members;

    public Message WhyNoSet { get; } = whyNoSet;

    /// <summary>The first member that does not fit a set.</summary>
    public TextSpan Misfit { get; } = misfit;
}

/// <summary><c>@f</c>, which the type that it is wanted as tells from others of the name.</summary>
internal sealed class RoutineAddress(Routine routine, TextSpan span) : Expression(new ProceduralType(routine.Signature), span)
{
    public Routine Routine { get; } = routine;
}

/// <summary><c>T.Create</c> of a dynamic array type, whose arguments are the elements.</summary>
internal sealed class ArrayConstructor(DynamicArrayType made, TextSpan span) : Expression(PascalType.Void, span)
{
    public DynamicArrayType Made { get; } = made;
}
