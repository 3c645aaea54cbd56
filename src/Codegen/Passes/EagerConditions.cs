using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;

namespace PascalMinus.Codegen.Passes;

/// <summary>
/// Decides several look-ups in tables with one branch. Each of them is hard for a processor to guess, while all together
/// mostly fail. If an index is out of bounds, the condition runs as it was written, and so faults only if it gets that far.
/// <code>
/// a[i] and b[check(j)] and not c[k]   =>   j in 0..9 ? a[i] &amp; b[j] &amp; not c[k] : a[i] and b[check(j)] and not c[k]
/// </code>
/// It may follow <see cref="RangeAnalysis"/>, since the outcome of a look-up says nothing about any variable.
/// </summary>
internal sealed class EagerConditions : IrRewriter
{
    // Of two, the first often decides nearly always, as in a search through a sparse matrix.
    private const int FewestLookups = 3, LargestLookup = 24;

    protected override IrStatement Visit(IrStatement statement)
    {
        if (statement is IrIf { Branches: [var outer], Else: null } && IsLookup(Conjuncts(outer.Condition)[^1])
            && outer.Body.Unwrapped() is IrIf { Branches: [var inner], Else: null }
            && !outer.Condition.HasCall && !inner.Condition.HasCall)
        {
            var both = new IrLogical(isAnd: true, [.. Conjuncts(outer.Condition), .. Conjuncts(inner.Condition)]);
            return Rewrite(new IrIf(both, inner.Body, outer.Span));
        }
        return base.Visit(statement);
    }

    protected override IrExpression Visit(IrExpression expression)
    {
        expression = base.Visit(expression);
        if (expression is not IrLogical { IsEager: false, Operands.Length: >= FewestLookups } chain)
            return expression;
        List<IrExpression> operands = [];
        for (int start = 0, end; start < chain.Operands.Length; start = end)
        {
            for (end = start; end < chain.Operands.Length && IsLookup(chain.Operands[end]);)
                end++;
            end = Math.Max(end, start + 1);
            IrExpression[] run = chain.Operands[start..end];
            operands.AddRange(run.Length >= FewestLookups ? [Joined(new IrLogical(chain.IsAnd, run))] : run);
        }
        return operands.Count == chain.Operands.Length ? chain : chain.With([.. operands]);
    }

    private static IrExpression[] Conjuncts(IrExpression condition) =>
        condition is IrLogical { IsAnd: true, IsEager: false } chain ? chain.Operands : [condition];

    /// <summary>True for a test of an element that can fault only by an index.</summary>
    private static bool IsLookup(IrExpression condition) => condition.Weight <= LargestLookup && condition switch
    {
        IrUnary { Operator: IrUnaryOperator.Not } not => IsLookup(not.Operand),
        IrCompare { Left.Type: OrdinalType, Right: IrInteger } compare => IsLookup(compare.Left),
        IrElement => new Unchecking().Rewrite(condition).IsQuiet,
        _ => false,
    };

    private static IrExpression Joined(IrLogical chain)
    {
        var unchecking = new Unchecking();
        IrExpression[] decisive = Array.ConvertAll(chain.Operands, operand => Is(unchecking.Rewrite(operand), !chain.IsAnd));
        IrExpression any = new IrLogical(isAnd: false, decisive) { IsEager = true }, joined = chain.IsAnd ? Ir.Not(any) : any;
        return unchecking.Tests.Count == 0
            ? joined
            : new IrConditional(new IrLogical(isAnd: true, [.. unchecking.Tests]), joined, chain, chain.Type);
    }

    /// <summary>Whether a look-up has the given truth, as a comparison, which needs no branch.</summary>
    private static IrCompare Is(IrExpression lookup, bool truth) => lookup switch
    {
        IrUnary not => Is(not.Operand, !truth),
        IrCompare compare when truth => compare,
        IrCompare compare => new IrCompare(IntervalArithmetic.Negation(compare.Relation), compare.Left, compare.Right),
        _ => truth ? new IrCompare(Operator.Greater, lookup, Ir.Zero) : new IrCompare(Operator.Greater, Ir.One, lookup),
    };

    /// <summary>Takes the range checks out, and collects tests that stand for them, in the order of evaluation.</summary>
    private sealed class Unchecking : IrRewriter
    {
        public List<IrExpression> Tests { get; } = [];

        protected override IrExpression Visit(IrExpression expression)
        {
            // What these hold may rely on a test or a temporary of theirs.
            if (expression is IrConditional or IrLogical or IrSequence)
                return expression;
            if (expression is not IrRangeCheck { Bounds.IsEmpty: false } check)
                return base.Visit(expression);
            IrExpression value = Rewrite(check.Value);
            Tests.Add(new IrWithin(value, check.Bounds));
            return new IrBounded(value, check.Bounds);
        }
    }
}
