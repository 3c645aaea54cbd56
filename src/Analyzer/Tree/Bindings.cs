using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Tree;

/// <summary>The name of a value that an enclosing expression has computed, such as the parameter of a lambda.</summary>
internal sealed class BoundName(string text, PascalType type)
{
    public string Text { get; } = text;

    public PascalType Type { get; } = type;

    /// <summary>Where a lambda declares it.</summary>
    public TextSpan Span { get; init; }

    public BoundValue At(TextSpan span) => new(this, span);
}

internal sealed class BoundValue(BoundName name, TextSpan span) : Expression(name.Type, span)
{
    public BoundName Name { get; } = name;
}

internal sealed record Binding(BoundName Name, Expression Value);

/// <summary>Computes a value once, for a body that may use it several times.</summary>
internal sealed class Let(Binding binding, Expression body, TextSpan span) : Expression(body.Type, span)
{
    public Binding Binding { get; } = binding;

    public Expression Body { get; } = body;

    public static Expression Of(Expression value, TextSpan span, Func<Expression, Expression> body)
    {
        if (value is Constant or BoundValue or SetConstructor { IsConstant: true })
            return body(value);
        var name = new BoundName("value", value.Type);
        return new Let(new Binding(name, value), body(name.At(value.Span)), span);
    }
}

/// <summary>
/// An operation on operands that may be nil. All of them are evaluated, from the left. If none is nil, the operation gets their
/// values through the names, whose types are not nullable.
/// </summary>
internal sealed class Lifted(IReadOnlyList<Binding> operands, Expression operation, Expression whenNil, TextSpan span)
    : Expression(operation.Type, span)
{
    public IReadOnlyList<Binding> Operands { get; } = operands;

    public Expression Operation { get; } = operation;

    public Expression WhenNil { get; } = whenNil;

    /// <summary>For <c>=</c> and its opposite on two nullable operands: the result when both are nil.</summary>
    public Expression? WhenBothNil { get; init; }
}
