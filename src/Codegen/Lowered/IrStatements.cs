using PascalMinus.Text;

namespace PascalMinus.Codegen.Lowered;

/// <summary>Declares a temporary for the rest of the enclosing block or sequence. Without a value it starts as zero.</summary>
internal sealed class IrLet(IrVariable variable, IrExpression? value) : IrStatement(Summary.Of(value))
{
    public IrVariable Variable { get; } = variable;

    public IrExpression? Value { get; } = value;

    public override IrStatement RewriteChildren(IrRewriter rewriter) =>
        Value is not null && rewriter.Rewrite(Value) is var value && value != Value ? new IrLet(Variable, value) : this;
}

/// <summary>
/// Finds the place, evaluates the value, and stores it as it is. An array or a record is copied from its place, part by part.
/// </summary>
internal sealed class IrAssign(IrExpression target, IrExpression value, TextSpan span = default)
    : IrStatement(target.Summary + value.Summary + Traits.Assigns, span)
{
    public IrExpression Target { get; } = target;

    public IrExpression Value { get; } = value;

    public override IrStatement RewriteChildren(IrRewriter rewriter)
    {
        IrExpression target = rewriter.Rewrite(Target), value = rewriter.Rewrite(Value);
        return target == Target && value == Value ? this : new IrAssign(target, value, Span);
    }
}

/// <summary>Evaluates an expression and drops any value.</summary>
internal sealed class IrEvaluate(IrExpression value, TextSpan span = default) : IrStatement(value.Summary, span)
{
    public IrExpression Value { get; } = value;

    public override IrStatement RewriteChildren(IrRewriter rewriter) =>
        rewriter.Rewrite(Value) is var value && value == Value ? this : new IrEvaluate(value, Span);
}

/// <summary>Turns a value into the bytes of a typed file's component, or else those bytes into the value.</summary>
internal sealed class IrTranscode(IrExpression place, IrExpression component, bool isEncoding)
    : IrStatement(place.Summary + component.Summary + Traits.Acts)
{
    public IrExpression Place { get; } = place;

    /// <summary>The runtime's <see cref="Runtime.FileComponent"/>.</summary>
    public IrExpression Component { get; } = component;

    public bool IsEncoding { get; } = isEncoding;

    public override IrStatement RewriteChildren(IrRewriter rewriter)
    {
        IrExpression place = rewriter.Rewrite(Place), component = rewriter.Rewrite(Component);
        return place == Place && component == Component ? this : new IrTranscode(place, component, IsEncoding);
    }
}

/// <summary>
/// Runs a statement in which a large local array uses memory that an earlier call gave back. Afterwards it clears the elements
/// from one index to another, which are all that were written, and gives the memory back in turn.
/// </summary>
internal sealed class IrRecycle(IrVariable array, IrVariable firstWritten, IrVariable lastWritten, IrStatement body)
    : IrStatement(body.Summary + Traits.Acts)
{
    public IrVariable Array { get; } = array;

    public IrVariable FirstWritten { get; } = firstWritten;

    public IrVariable LastWritten { get; } = lastWritten;

    public IrStatement Body { get; } = body;

    public override IrStatement RewriteChildren(IrRewriter rewriter) =>
        rewriter.Rewrite(Body) is var body && body == Body ? this : new IrRecycle(Array, FirstWritten, LastWritten, body);
}
