using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Passes;

/// <summary>
/// Follows the values of a routine's private ordinal variables through its statements, and so bounds every ordinal expression.
/// With those bounds the emitter drops checks that cannot fail, and computes in 32 bits where that is exact.
/// </summary>
internal sealed class RangeAnalysis
{
    private const int MostTracked = 24;

    // Each loop runs its body a few times, so deep nests would take exponential time. Past this, all is forgotten at a loop.
    private const int VisitsPerNode = 3;

    private readonly ExpressionRanges expressions = new();
    private KnownRanges known;
    private LoopExits? exits;
    private long fuel;

    public RangeAnalysis(Routine routine, Facts facts)
    {
        List<Variable> tracked = [];
        foreach (Variable variable in (Variable[])[.. routine.Parameters, .. routine.Variables])
        {
            bool isNumber = variable is { Type: OrdinalType { IsBoolean: false }, IsReference: false };
            if (isNumber && facts[variable] is { IsPrivate: true, Uses: > 1 })
                tracked.Add(variable);
        }
        if (tracked.Count > MostTracked)
        {
            tracked.Sort((a, b) => (facts[b].Uses, a.Span.Start).CompareTo((facts[a].Uses, b.Span.Start)));
            tracked.RemoveRange(MostTracked, tracked.Count - MostTracked);
        }

        // Variables start as zero; parameters as anything.
        var ranges = new Interval[tracked.Count];
        for (int i = 0; i < ranges.Length; i++)
            ranges[i] = tracked[i].IsParameter ? ((OrdinalType)tracked[i].Type).Storage.Values : default;
        known = new KnownRanges([.. tracked], ranges);
        fuel = (long)VisitsPerNode * facts[routine].Weight;
    }

    public void Visit(Statement statement)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.OnFreshStack((self: this, statement), static s => s.self.Visit(s.statement));
            return;
        }
        fuel--;
        switch (statement)
        {
            case Block block:
                foreach (Statement inner in block.Statements)
                    Visit(inner);
                break;
            case Assignment assignment:
                expressions.Visit(assignment, known);
                known.Set(assignment.Target, assignment.Value.Range);
                break;
            case If first:
                Visit(first);
                break;
            case Case choice:
                Visit(choice);
                break;
            case Loop loop:
                Visit(loop);
                break;
            case With with:
                expressions.Visit(with.Aliased, known);
                Visit(with.Body);
                break;
            case Labeled labeled:
                known.Forget();
                Visit(labeled.Body);
                break;
            case IoAttempt attempt:
                Visit(attempt.Body);
                known.Forget();
                break;
            case Jump { Kind: JumpKind.Break }:
                exits!.Break = Joined(exits.Break);
                break;
            case Jump { Kind: JumpKind.Continue }:
                exits!.Continue = Joined(exits.Continue);
                break;
            default:
                expressions.Visit(statement, known);
                break;
        }
    }

    private KnownRanges Joined(KnownRanges? other)
    {
        KnownRanges both = known.Copy();
        both.Join(other);
        return both;
    }

    private void Visit(If first)
    {
        KnownRanges? after = null;
        Statement? rest = first;
        for (; rest is If link; rest = link.Else)
        {
            KnownRanges otherwise = expressions.Split(link.Condition, ref known);
            Visit(link.Then);
            known.Join(after);
            (after, known) = (known, otherwise);
        }
        if (rest is not null)
            Visit(rest);
        known.Join(after);
    }

    private void Visit(Case choice)
    {
        expressions.Visit(choice.Selector, known);
        KnownRanges before = known;
        KnownRanges? after = null;
        foreach (CaseArm arm in choice.Arms)
        {
            known = before.Copy();
            Visit(arm.Body);
            known.Join(after);
            after = known;
        }
        known = before;
        if (choice.Else is not null)
            Visit(choice.Else);
        known.Join(after);
    }

    private void Visit(Loop loop)
    {
        if (loop is For counted)
        {
            expressions.Visit(counted.First, known.Copy());
            expressions.Visit(counted.Last, known.Copy());
        }
        (LoopExits? outer, KnownRanges head) = (exits, known);
        KnownRanges after;
        do
        {
            if (fuel < 0)
                head.Forget();
            (known, exits) = (head.Copy(), new LoopExits());
            after = RunOnce(loop);
        }
        while (head.Widen(known));
        after.Join(exits.Break);
        (known, exits) = (after, outer);
    }

    /// <summary>Leaves what holds when the loop goes round again, and returns what holds when it ends.</summary>
    private KnownRanges RunOnce(Loop loop)
    {
        KnownRanges? after = null;
        if (loop is While tested)
        {
            after = expressions.Split(tested.Condition, ref known);
        }
        else if (loop is For counted)
        {
            after = known.Copy();
            (Interval first, Interval last) = (counted.First.Range, counted.Last.Range);
            Interval values = counted.IsDown ? new Interval(last.Low, first.High) : new Interval(first.Low, last.High);
            known.Set(counted.Control, values.Intersect(((OrdinalType)counted.Control.Type).Values));
        }
        Visit(loop.Body);
        known.Join(exits!.Continue);
        if (loop is Repeat repeat)
        {
            KnownRanges again = expressions.Split(repeat.Condition, ref known);
            (after, known) = (known, again);
        }
        else if (loop is For)
        {
            after!.Join(known);
        }
        return after!;
    }

    private sealed class LoopExits
    {
        public KnownRanges? Break { get; set; }

        public KnownRanges? Continue { get; set; }
    }
}
