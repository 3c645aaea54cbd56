using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Lowered;

/// <summary>
/// Arithmetic on two integers or two reals. If it is checked, an integer result beyond 64 bits and a bad divisor are faults.
/// If it is not, integers wrap around, and the divisor is known to be good.
/// </summary>
internal sealed class IrBinary(Operator op, IrExpression left, IrExpression right, TextSpan? checkedAt) : IrExpression(
    left.Type.IsReal ? PascalType.Real : OrdinalType.Int64,
    left.Summary + right.Summary + (checkedAt is null ? Traits.None : Traits.Acts),
    left.Type.IsReal ? default : IntervalArithmetic.Result(op, left.Range, right.Range, isChecked: checkedAt is not null))
{
    public Operator Operator { get; } = op;

    public IrExpression Left { get; } = left;

    public IrExpression Right { get; } = right;

    /// <summary>Where a fault is shown, or null if the operation is not checked.</summary>
    public TextSpan? CheckedAt { get; } = checkedAt;

    /// <summary>The operation, with a check unless its operands show that it cannot fail.</summary>
    public static IrBinary Checked(Operator op, IrExpression left, IrExpression right, TextSpan at)
    {
        bool mayFault = left.Type.IsReal
            ? op == Operator.Divide && right is not IrReal { Value: not 0 }
            : IntervalArithmetic.MayFault(op, left.Range, right.Range);
        return new IrBinary(op, left, right, mayFault ? at : null);
    }

    /// <summary>
    /// The links of a chain such as <c>a + b - c</c>, the innermost first. A loop over them costs no call depth.
    /// </summary>
    public IrBinary[] Links()
    {
        int count = 0;
        for (IrExpression rest = this; rest is IrBinary link; rest = link.Left)
            count++;
        var links = new IrBinary[count];
        for (IrExpression rest = this; rest is IrBinary link; rest = link.Left)
            links[--count] = link;
        return links;
    }

    /// <summary>Better bounds for the operands may make the check needless, and then it goes.</summary>
    public IrBinary With(IrExpression left, IrExpression right)
    {
        if (left == Left && right == Right)
            return this;
        return CheckedAt is { } at ? Checked(Operator, left, right, at) : new IrBinary(Operator, left, right, null);
    }

    public override IrExpression RewriteChildren(IrRewriter rewriter)
    {
        if (Left is not IrBinary)
            return With(rewriter.Rewrite(Left), rewriter.Rewrite(Right));
        IrBinary[] links = Links();
        IrExpression value = rewriter.Rewrite(links[0].Left);
        foreach (IrBinary link in links)
            value = link.With(value, rewriter.Rewrite(link.Right));
        return value;
    }
}

/// <summary>A relation between two ordinals or two reals, or the identity of two references.</summary>
internal sealed class IrCompare(Operator relation, IrExpression left, IrExpression right)
    : IrExpression(OrdinalType.Boolean, left.Summary + right.Summary, OrdinalType.Boolean.Values)
{
    public Operator Relation { get; } = relation;

    public IrExpression Left { get; } = left;

    public IrExpression Right { get; } = right;

    public override IrExpression RewriteChildren(IrRewriter rewriter)
    {
        IrExpression left = rewriter.Rewrite(Left), right = rewriter.Rewrite(Right);
        return left == Left && right == Right ? this : new IrCompare(Relation, left, right);
    }
}

/// <summary>Whether an ordinal lies within constant bounds.</summary>
internal sealed class IrWithin(IrExpression value, Interval bounds)
    : IrExpression(OrdinalType.Boolean, value.Summary, OrdinalType.Boolean.Values)
{
    public IrExpression Value { get; } = value;

    public Interval Bounds { get; } = bounds;

    public override IrExpression RewriteChildren(IrRewriter rewriter) =>
        rewriter.Rewrite(Value) is var value && value == Value ? this : new IrWithin(value, Bounds);
}

/// <summary>An <c>and</c> or an <c>or</c> of at least one condition, which stops at the first that decides it.</summary>
internal sealed class IrLogical(bool isAnd, IrExpression[] operands)
    : IrExpression(OrdinalType.Boolean, Summary.Of(operands), OrdinalType.Boolean.Values)
{
    public bool IsAnd { get; } = isAnd;

    public IrExpression[] Operands { get; } = operands;

    /// <summary>True when the operands can do no harm, and are all to be evaluated so that one branch will do.</summary>
    public bool IsEager { get; init; }

    public IrLogical With(IrExpression[] operands) =>
        operands == Operands ? this : new IrLogical(IsAnd, operands) { IsEager = IsEager };

    public override IrExpression RewriteChildren(IrRewriter rewriter) => With(rewriter.Rewrite(Operands));
}

internal enum IrUnaryOperator
{
    /// <summary>Of a real.</summary>
    Negate,
    Not,

    /// <summary>An integer or a .NET float as a real.</summary>
    ToReal,

    /// <summary>An ordinal cut to the bits of the type's storage.</summary>
    Wrap,

    /// <summary>A reference that is known to have the type.</summary>
    Cast,

    /// <summary>A reference if it has the type, and else null.</summary>
    As,

    /// <summary>Of a .NET array that is known not to be null.</summary>
    Length,

    /// <summary>The address of a closure's code, which is zero if it is nil.</summary>
    Code,
}

internal sealed class IrUnary(IrUnaryOperator op, IrExpression operand, PascalType type)
    : IrExpression(type, operand.Summary + (op == IrUnaryOperator.Cast ? Traits.Acts : Traits.None), RangeOf(op, operand, type))
{
    public IrUnaryOperator Operator { get; } = op;

    public IrExpression Operand { get; } = operand;

    public override IrExpression RewriteChildren(IrRewriter rewriter) =>
        rewriter.Rewrite(Operand) is var operand && operand == Operand ? this : new IrUnary(Operator, operand, Type);

    private static Interval? RangeOf(IrUnaryOperator op, IrExpression operand, PascalType type) => op switch
    {
        IrUnaryOperator.Not => OrdinalType.Boolean.Values,
        IrUnaryOperator.Length => new Interval(0, Array.MaxLength),
        IrUnaryOperator.Wrap when ((OrdinalType)type).Storage.Values.Contains(operand.Range) => operand.Range,
        _ => null,
    };
}

internal sealed class IrBox(IrExpression value, Type valueType) : IrExpression(IrTypes.Object, value.Summary)
{
    public IrExpression Value { get; } = value;

    public Type ValueType { get; } = valueType;

    public override IrExpression RewriteChildren(IrRewriter rewriter) =>
        rewriter.Rewrite(Value) is var value && value == Value ? this : new IrBox(value, ValueType);
}

/// <summary>Only the chosen value is evaluated.</summary>
internal sealed class IrConditional(IrExpression condition, IrExpression whenTrue, IrExpression whenFalse, PascalType type)
    : IrExpression(type, Summary.Of(condition, whenTrue, whenFalse), whenTrue.Range.Hull(whenFalse.Range))
{
    public IrExpression Condition { get; } = condition;

    public IrExpression WhenTrue { get; } = whenTrue;

    public IrExpression WhenFalse { get; } = whenFalse;

    public override IrExpression RewriteChildren(IrRewriter rewriter)
    {
        IrExpression condition = rewriter.Rewrite(Condition), yes = rewriter.Rewrite(WhenTrue), no = rewriter.Rewrite(WhenFalse);
        return condition == Condition && yes == WhenTrue && no == WhenFalse ? this : new IrConditional(condition, yes, no, Type);
    }
}

/// <summary>
/// Runs statements, and then gives a value or a place, which may use their temporaries. No jump leaves the statements, and
/// they hold no <see cref="IrTry"/>.
/// </summary>
internal sealed class IrSequence(IrStatement[] statements, IrExpression value)
    : IrExpression(value.Type, Summary.Of(statements) + value.Summary, value.Range)
{
    public IrStatement[] Statements { get; } = statements;

    public IrExpression Value { get; } = value;

    public override bool IsPlace { get; } = value.IsPlace;

    public override IrExpression RewriteChildren(IrRewriter rewriter)
    {
        IrStatement[] statements = rewriter.Rewrite(Statements);
        IrExpression value = rewriter.Rewrite(Value);
        return statements == Statements && value == Value ? this : new IrSequence(statements, value);
    }
}
