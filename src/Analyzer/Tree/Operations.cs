using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Tree;

/// <summary>The type of the operands tells which operation is meant: Add is also union and concatenation.</summary>
internal enum Operator
{
    Add, Subtract, Multiply, Divide, Quotient,

    /// <summary>The remainder with the dividend's sign.</summary>
    Remainder,

    /// <summary>ISO's <c>mod</c>, which is never negative.</summary>
    Modulo,
    And, Or, Xor, ShiftLeft, ShiftRight,
    Equal, NotEqual, Less, LessOrEqual, Greater, GreaterOrEqual, In,
}

internal sealed class Binary(Operator op, Expression left, Expression right, PascalType type, TextSpan operatorSpan)
    : Expression(type, left.Span.To(right.Span))
{
    public Operator Operator { get; } = op;

    public Expression Left { get; } = left;

    public Expression Right { get; } = right;

    /// <summary>Where a fault of the operation is shown.</summary>
    public TextSpan OperatorSpan { get; } = operatorSpan;

    /// <summary>True when an integer result is cut to 64 bits, where it would otherwise be a fault.</summary>
    public bool Wraps { get; init; }

    public bool IsRelation => Operator >= Operator.Equal;

    /// <summary>True for the <c>and</c> and <c>or</c> of Booleans, which stop early.</summary>
    public bool IsLogical => Operator is Operator.And or Operator.Or && Type.IsBoolean;

    /// <summary>
    /// The operands of a chain such as <c>a or b or c</c>, from the left. A loop over them costs no call depth.
    /// </summary>
    public List<Expression> Operands()
    {
        List<Expression> operands = [];
        Expression rest = this;
        for (; rest is Binary link && link.Operator == Operator; rest = link.Left)
            operands.Add(link.Right);
        operands.Add(rest);
        operands.Reverse();
        return operands;
    }
}

internal enum UnaryOperator
{
    /// <summary>The negative of a real or a decimal. That of an integer is a subtraction from zero.</summary>
    Negate,
    Not,

    /// <summary>Of an integer or a decimal.</summary>
    ToReal,

    /// <summary>Of an integer or a real.</summary>
    ToDecimal,

    /// <summary>A value, or nil, as one of a <see cref="NullableType"/>.</summary>
    ToNullable,

    /// <summary>The same ordinal number, set or routine as a value of another type.</summary>
    Retype,

    /// <summary>Like <see cref="Retype"/>, but a fault if the type lacks the value or a member.</summary>
    Check,

    /// <summary>An ordinal cut to the bits of the type's storage, as a cast does.</summary>
    Wrap,

    /// <summary>A char or an array of char as a string, or a string cut to the type's capacity.</summary>
    ToString,

    /// <summary>A string as an array of char, cut or padded with zeros.</summary>
    ToCharArray,
}

internal sealed class Unary(UnaryOperator op, Expression operand, PascalType type, TextSpan span) : Expression(type, span)
{
    public UnaryOperator Operator { get; } = op;

    public Expression Operand { get; } = operand;
}

/// <summary><c>ifthen</c>: only the chosen value is evaluated.</summary>
internal sealed class Conditional(Expression condition, Expression whenTrue, Expression whenFalse, PascalType type, TextSpan span)
    : Expression(type, span)
{
    public Expression Condition { get; } = condition;

    public Expression WhenTrue { get; } = whenTrue;

    public Expression WhenFalse { get; } = whenFalse;
}

/// <summary>A new variable on the heap. <paramref name="tags"/> numbers the variant that <c>new</c> named, or is 0.</summary>
internal sealed class NewCell(PointerType type, int tags, TextSpan span) : Expression(type, span)
{
    public int Tags { get; } = tags;

    /// <summary>The innermost variant that the tags name.</summary>
    public FieldList? Variant { get; init; }
}
