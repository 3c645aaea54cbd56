using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Facts;
using PascalMinus.Codegen.Lowered;

namespace PascalMinus.Codegen.Passes;

/// <summary>
/// Follows the values of a routine's private ordinal variables through its statements, and so bounds every ordinal expression.
/// That drops checks which cannot fail, and lets the emitter compute in 32 bits where that is exact.
/// </summary>
internal sealed class RangeAnalysis(KnownRanges start, long fuel) : ExpressionRanges(start)
{
    private const int MostTracked = 24;

    // Each loop runs its body a few times, so deep nests would take exponential time. Past this, all is forgotten at a loop.
    private const int VisitsPerNode = 3;

    /// <summary>For each open block, what holds on the jumps to its end so far.</summary>
    private readonly Dictionary<IrLabel, KnownRanges> leaves = [];

    /// <summary>
    /// The control variables of the open loops, and those of them that have been found to be assigned in their loop.
    /// </summary>
    private readonly List<IrVariable?> controls = [];
    private readonly HashSet<IrVariable?> disturbed = [];

    public static IrBody Run(IrBody body, ProgramFacts facts)
    {
        List<IrVariable> tracked = [.. body.Routine.Parameters, .. body.Variables];
        tracked.RemoveAll(v => v.Type is not OrdinalType { IsBoolean: false } || facts[v] is not { IsPrivate: true, Uses: > 1 });
        if (tracked.Count == 0)
            return body;
        if (tracked.Count > MostTracked)
        {
            tracked.Sort((a, b) => (facts[b].Uses, a.Span.Start).CompareTo((facts[a].Uses, b.Span.Start)));
            tracked.RemoveRange(MostTracked, tracked.Count - MostTracked);
        }
        return Run(body, tracked, VisitsPerNode);
    }

    /// <summary>For a routine that may be hot: it follows temporaries too, and takes longer over nested loops.</summary>
    public static IrBody RunThoroughly(IrBody body, ProgramFacts facts)
    {
        List<IrVariable> tracked = new UseCounts(body.Statement).MostUsed(
            v => v.Type is OrdinalType { IsBoolean: false } && (v.Owner is null || facts[v].IsPrivate), leastUses: 2);
        return Run(body, tracked[..Math.Min(tracked.Count, 3 * MostTracked)], 4 * VisitsPerNode);
    }

    private static IrBody Run(IrBody body, List<IrVariable> tracked, int visitsPerNode)
    {
        // Variables start as zero; parameters as anything.
        var ranges = new Interval[tracked.Count];
        for (int i = 0; i < ranges.Length; i++)
            ranges[i] = tracked[i].Kind == IrVariableKind.Local ? default : tracked[i].Access.Range;
        return new RangeAnalysis(new KnownRanges([.. tracked], ranges), (long)visitsPerNode * body.Summary.Weight).Rewrite(body);
    }

    protected override IrStatement Visit(IrStatement statement)
    {
        fuel--;
        if (!Known.IsReachable && statement is not IrLet && !statement.Has(Traits.Labels))
            return IrBlock.Empty;
        switch (statement)
        {
            case IrAssign { Target: IrVariableAccess variable } assign:
                IrExpression value = Rewrite(assign.Value);
                Known.Set(variable, value.Range);
                NoteAssignment(variable.Variable);
                return value == assign.Value ? assign : new IrAssign(variable, value, assign.Span);
            case IrBlock block:
                return Visit(block);
            case IrIf choice:
                return Visit(choice);
            case IrSwitch choice:
                return Visit(choice);
            case IrLoop loop:
                return Visit(loop);
            case IrFor loop:
                return Visit(loop);
            case IrLet let:
                return Visit(let);
            case IrLeave leave:
                leaves[leave.Label] = leaves.TryGetValue(leave.Label, out KnownRanges? earlier)
                    ? earlier.Join(Known)
                    : Known.Copy();
                Known.IsReachable = false;
                return statement;
            case IrGoto or IrThrow:
                statement = base.Visit(statement);
                Known.IsReachable = false;
                return statement;
            case IrMark:
                Known.Forget();
                return statement;
            case IrTry attempt:
                return Visit(attempt);
            case IrFinally guarded:
                IrStatement body = Rewrite(guarded.Body);
                Known.Forget();
                return new IrFinally(body, Rewrite(guarded.CleanUp));
            case IrAssign or IrEvaluate or IrTranscode:
                return base.Visit(statement);
            default:
                throw statement.Unexpected();
        }
    }

    private IrLet Visit(IrLet let)
    {
        let = (IrLet)base.Visit(let);
        Known.Set(let.Variable.Access, let.Value?.Range ?? default);
        if (let is { Variable: { Kind: IrVariableKind.Fixed, Type: OrdinalType } variable, Value: { } value })
            NoteTemporary(variable, IntervalArithmetic.Within(value.Range, variable.Access.Range));
        return let;
    }

    private IrStatement Visit(IrBlock block)
    {
        IrStatement rewritten = base.Visit(block);
        if (block.End is not null && leaves.Remove(block.End, out KnownRanges? left))
            Known.Join(left);
        return rewritten;
    }

    private IrStatement Visit(IrIf choice)
    {
        List<IrBranch> branches = [];
        KnownRanges? after = null;
        foreach (IrBranch branch in choice.Branches)
        {
            Decision decision = Decide(branch.Condition);
            Known = decision.WhenTrue;
            IrStatement body = Rewrite(branch.Body);
            if (decision.Condition is not IrInteger { Value: 0 } || body.Has(Traits.Labels))
                branches.Add(new IrBranch(decision.Condition, body, branch.Span));
            (after, Known) = (Known.Join(after), decision.WhenFalse);
        }
        IrStatement? otherwise = choice.Else is null ? null : Rewrite(choice.Else);
        Known.Join(after);
        return branches.Count == 0 ? otherwise ?? IrBlock.Empty : new IrIf([.. branches], otherwise);
    }

    private IrSwitch Visit(IrSwitch choice)
    {
        IrExpression selector = Rewrite(choice.Selector);
        var arms = new IrArm[choice.Arms.Length];
        (KnownRanges before, KnownRanges? after) = (Known, null);
        for (int i = 0; i < arms.Length; i++)
        {
            Known = before.Copy();
            arms[i] = choice.Arms[i] with { Body = Rewrite(choice.Arms[i].Body) };
            after = Known.Join(after);
        }
        Known = before;
        IrStatement otherwise = Rewrite(choice.Else);
        Known.Join(after);
        return new IrSwitch(selector, arms, otherwise, choice.Span);
    }

    private IrLoop Visit(IrLoop loop)
    {
        IrStatement body = Settle(loop.Body, startRound: () => { });
        Known.IsReachable = false;
        return new IrLoop(body);
    }

    private IrFor Visit(IrFor loop)
    {
        IrExpression first = Rewrite(loop.First), last = Rewrite(loop.Last);
        Interval values = loop.IsDown
            ? new Interval(last.Range.Low, first.Range.High)
            : new Interval(first.Range.Low, last.Range.High);
        values = values.Intersect(((OrdinalType)loop.Control.Type).Values);
        KnownRanges skipped = Known.Copy();

        // An inlined routine may assign the control variable, which then counts on from there.
        IrVariable? control = (loop.Control as IrVariableAccess)?.Variable;
        NoteAssignment(control);
        controls.Add(control);
        IrStatement body =
            Settle(loop.Body, startRound: () => Known.Set(loop.Control, disturbed.Contains(control) ? Interval.All : values));
        controls.RemoveAt(controls.Count - 1);
        Known.Join(skipped);
        return new IrFor(loop.Control, first, last, loop.IsDown, body, loop.Span);
    }

    private void NoteAssignment(IrVariable? variable)
    {
        if (controls.Contains(variable))
            disturbed.Add(variable);
    }

    // An exception can come at any point of the body.
    private IrTry Visit(IrTry attempt)
    {
        IrStatement body = Rewrite(attempt.Body);
        KnownRanges succeeded = Known.Copy();
        Known.Forget();
        var rewritten = new IrTry(body, attempt.Exception, Rewrite(attempt.Filter), Rewrite(attempt.Handler));
        Known.Join(succeeded);
        return rewritten;
    }

    /// <summary>
    /// Goes through a loop's body until what is assumed at its head also holds after a round, and returns the body of that last
    /// round. <see cref="ExpressionRanges.Known"/> is left as it is after that round.
    /// </summary>
    private IrStatement Settle(IrStatement body, Action startRound)
    {
        KnownRanges head = Known;
        while (true)
        {
            if (fuel < 0)
                head.Forget();
            Known = head;
            startRound();
            Known = head.Copy();
            IrStatement rewritten = Rewrite(body);
            KnownRanges next = Known;
            Known = next.Copy();
            startRound();
            bool hasGrown = head.Widen(Known);
            Known = next;
            if (!hasGrown)
                return rewritten;
        }
    }
}
