using PascalMinus.Analyzer.Types;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Lowered;

/// <summary>Gives an ordinal that lies within bounds; any other is a fault.</summary>
internal sealed class IrRangeCheck : IrExpression
{
    private IrRangeCheck(IrExpression value, Interval bounds, string fault, TextSpan span)
        : base(value.Type, value.Summary + Traits.Acts, IntervalArithmetic.Within(value.Range, bounds)) =>
        (Value, Bounds, Fault, Span) = (value, bounds, fault, span);

    public IrExpression Value { get; }

    public Interval Bounds { get; }

    /// <summary>The method of <see cref="Faults"/> that takes the value, the bounds and the site.</summary>
    public string Fault { get; }

    public TextSpan Span { get; }

    /// <summary>The value with a check, unless its own bounds show that it cannot fail.</summary>
    public static IrExpression Of(IrExpression value, Interval bounds, string fault, TextSpan span) =>
        bounds.Contains(value.Range) ? value : new IrRangeCheck(value, bounds, fault, span);

    /// <summary>For a value that is stored.</summary>
    public static IrExpression OfValue(IrExpression value, OrdinalType type, TextSpan span) =>
        Of(value, type.Values, type.IsChar ? nameof(Faults.CharRange) : nameof(Faults.Range), span);

    public static IrExpression OfIndex(IrExpression value, OrdinalType type, TextSpan span) =>
        Of(value, type.Values, type.IsChar ? nameof(Faults.CharIndex) : nameof(Faults.Index), span);

    public override IrExpression RewriteChildren(IrRewriter rewriter) =>
        rewriter.Rewrite(Value) is var value && value == Value ? this : Of(value, Bounds, Fault, Span);
}

/// <summary>An ordinal that an earlier test has shown to lie within bounds. It must not be moved ahead of that test.</summary>
internal sealed class IrBounded(IrExpression value, Interval bounds)
    : IrExpression(value.Type, value.Summary, IntervalArithmetic.Within(value.Range, bounds))
{
    public IrExpression Value { get; } = value;

    public override IrExpression RewriteChildren(IrRewriter rewriter)
    {
        IrExpression value = rewriter.Rewrite(Value);
        return value == Value ? this : Range.Contains(value.Range) ? value : new IrBounded(value, Range);
    }
}

internal enum Requirement
{
    /// <summary>A real has not overflowed.</summary>
    Finite,

    /// <summary>A pointer is neither nil nor disposed.</summary>
    Alive,

    /// <summary>The host's object is there.</summary>
    NotNull,
}

/// <summary>Gives a value that meets a requirement; any other is a fault.</summary>
internal sealed class IrCheck(Requirement requirement, IrExpression value, TextSpan span)
    : IrExpression(value.Type, value.Summary + Traits.Acts)
{
    public Requirement Requirement { get; } = requirement;

    public IrExpression Value { get; } = value;

    public TextSpan Span { get; } = span;

    public override IrExpression RewriteChildren(IrRewriter rewriter) =>
        rewriter.Rewrite(Value) is var value && value == Value ? this : new IrCheck(Requirement, value, Span);
}
