using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Lowered;

internal sealed class IrBlock(IrStatement[] statements, IrLabel? end = null, TextSpan span = default)
    : IrStatement(Summary.Of(statements), span)
{
    public static readonly IrBlock Empty = new([]);

    public IrStatement[] Statements { get; } = statements;

    /// <summary>What an <see cref="IrLeave"/> inside names, to go on after the block.</summary>
    public IrLabel? End { get; } = end;

    public IrBlock With(IrStatement[] statements) => statements == Statements ? this : new IrBlock(statements, End, Span);

    public override IrStatement RewriteChildren(IrRewriter rewriter) => With(rewriter.Rewrite(Statements));
}

/// <summary>Jumps to the end of a block around it.</summary>
internal sealed class IrLeave(IrLabel label, TextSpan span = default) : IrStatement(default, span)
{
    public IrLabel Label { get; } = label;

    public override IrStatement RewriteChildren(IrRewriter rewriter) => this;
}

/// <summary>Jumps to a mark anywhere in the routine, but never past the declaration of a temporary into its scope.</summary>
internal sealed class IrGoto(IrLabel label, TextSpan span = default) : IrStatement(Traits.Labels | Traits.Loops, span)
{
    public IrLabel Label { get; } = label;

    public override IrStatement RewriteChildren(IrRewriter rewriter) => this;
}

internal sealed class IrMark(IrLabel label) : IrStatement(Traits.Labels)
{
    public IrLabel Label { get; } = label;

    public override IrStatement RewriteChildren(IrRewriter rewriter) => this;
}

internal sealed record IrBranch(IrExpression Condition, IrStatement Body, TextSpan Span = default);

/// <summary>Runs the first branch whose condition holds. A chain of else-ifs is one node.</summary>
internal sealed class IrIf(IrBranch[] branches, IrStatement? otherwise) : IrStatement(Sum(branches) + Summary.Of(otherwise))
{
    public IrIf(IrExpression condition, IrStatement then, TextSpan span = default)
        : this([new IrBranch(condition, then, span)], null)
    {
    }

    public IrBranch[] Branches { get; } = branches;

    public IrStatement? Else { get; } = otherwise;

    public override IrStatement RewriteChildren(IrRewriter rewriter)
    {
        IrBranch[] branches = Branches;
        for (int i = 0; i < branches.Length; i++)
        {
            IrExpression condition = rewriter.Rewrite(branches[i].Condition);
            IrStatement body = rewriter.Rewrite(branches[i].Body);
            if (condition != branches[i].Condition || body != branches[i].Body)
                IrRewriter.Replace(ref branches, Branches, i, new IrBranch(condition, body, branches[i].Span));
        }
        IrStatement? otherwise = Else is null ? null : rewriter.Rewrite(Else);
        return branches == Branches && otherwise == Else ? this : new IrIf(branches, otherwise);
    }

    private static Summary Sum(IrBranch[] branches)
    {
        Summary total = default;
        foreach (IrBranch branch in branches)
            total += branch.Condition.Summary + branch.Body.Summary;
        return total;
    }
}

internal sealed record IrArm(IReadOnlyList<Interval> Labels, IrStatement Body);

/// <summary>Chooses by an ordinal among arms whose labels are distinct.</summary>
internal sealed class IrSwitch(IrExpression selector, IrArm[] arms, IrStatement otherwise, TextSpan span = default)
    : IrStatement(Sum(arms) + selector.Summary + otherwise.Summary, span)
{
    public IrExpression Selector { get; } = selector;

    public IrArm[] Arms { get; } = arms;

    public IrStatement Else { get; } = otherwise;

    public override IrStatement RewriteChildren(IrRewriter rewriter)
    {
        IrExpression selector = rewriter.Rewrite(Selector);
        IrArm[] arms = Arms;
        for (int i = 0; i < arms.Length; i++)
        {
            if (rewriter.Rewrite(arms[i].Body) is var body && body != arms[i].Body)
                IrRewriter.Replace(ref arms, Arms, i, arms[i] with { Body = body });
        }
        IrStatement otherwise = rewriter.Rewrite(Else);
        return selector == Selector && arms == Arms && otherwise == Else ? this : new IrSwitch(selector, arms, otherwise, Span);
    }

    private static Summary Sum(IrArm[] arms)
    {
        Summary total = default;
        foreach (IrArm arm in arms)
            total += arm.Body.Summary;
        return total;
    }
}

/// <summary>Repeats its body until that jumps out.</summary>
internal sealed class IrLoop(IrStatement body) : IrStatement(body.Summary + Traits.Loops)
{
    public IrStatement Body { get; } = body;

    public override IrStatement RewriteChildren(IrRewriter rewriter) =>
        rewriter.Rewrite(Body) is var body && body == Body ? this : new IrLoop(body);
}

/// <summary>
/// Evaluates both bounds, and runs the body for each value from the first to the last. If there are any, they are known to be
/// values of the control variable's type, and the variable ends as the last of them.
/// </summary>
internal sealed class IrFor(
    IrExpression control, IrExpression first, IrExpression last, bool isDown, IrStatement body, TextSpan span)
    : IrStatement(Summary.Of(control, first, last, body) + (Traits.Loops | Traits.Assigns), span)
{
    /// <summary>A place that <see cref="IrPlace.IsFixed"/>.</summary>
    public IrExpression Control { get; } = control;

    public IrExpression First { get; } = first;

    public IrExpression Last { get; } = last;

    public bool IsDown { get; } = isDown;

    public IrStatement Body { get; } = body;

    public IrFor With(IrExpression first, IrExpression last, IrStatement body) => new(Control, first, last, IsDown, body, Span);

    public override IrStatement RewriteChildren(IrRewriter rewriter)
    {
        IrExpression first = rewriter.Rewrite(First), last = rewriter.Rewrite(Last), control = rewriter.Rewrite(Control);
        IrStatement body = rewriter.Rewrite(Body);
        return first == First && last == Last && control == Control && body == Body
            ? this
            : new IrFor(control, first, last, IsDown, body, Span);
    }
}

internal sealed class IrThrow(IrExpression exception, TextSpan span = default)
    : IrStatement(exception.Summary + Traits.Acts, span)
{
    public IrExpression Exception { get; } = exception;

    public override IrStatement RewriteChildren(IrRewriter rewriter) =>
        rewriter.Rewrite(Exception) is var exception && exception == Exception ? this : new IrThrow(exception, Span);
}

/// <summary>
/// An exception from the body is put into a variable and, if the filter then holds, caught. The handler runs only after the
/// failed frames are gone, so it may throw without piling up stack.
/// </summary>
internal sealed class IrTry(IrStatement body, IrVariable exception, IrExpression filter, IrStatement handler)
    : IrStatement(Summary.Of(body, filter, handler) + Traits.Handlers)
{
    public IrStatement Body { get; } = body;

    /// <summary>A temporary, which this node declares.</summary>
    public IrVariable Exception { get; } = exception;

    public IrExpression Filter { get; } = filter;

    public IrStatement Handler { get; } = handler;

    public override IrStatement RewriteChildren(IrRewriter rewriter)
    {
        IrStatement body = rewriter.Rewrite(Body);
        IrExpression filter = rewriter.Rewrite(Filter);
        IrStatement handler = rewriter.Rewrite(Handler);
        return body == Body && filter == Filter && handler == Handler ? this : new IrTry(body, Exception, filter, handler);
    }
}

/// <summary>Runs the clean-up however the body ends.</summary>
internal sealed class IrFinally(IrStatement body, IrStatement cleanUp)
    : IrStatement(body.Summary + cleanUp.Summary + Traits.Handlers)
{
    public IrStatement Body { get; } = body;

    public IrStatement CleanUp { get; } = cleanUp;

    public override IrStatement RewriteChildren(IrRewriter rewriter)
    {
        IrStatement body = rewriter.Rewrite(Body), cleanUp = rewriter.Rewrite(CleanUp);
        return body == Body && cleanUp == CleanUp ? this : new IrFinally(body, cleanUp);
    }
}
