using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Passes;

/// <summary>A condition after rewriting, and what is known on each of the two ways out of it.</summary>
internal readonly record struct Decision(IrExpression Condition, KnownRanges WhenTrue, KnownRanges WhenFalse);

/// <summary>
/// The half of <see cref="RangeAnalysis"/> that goes through expressions, in the order of their evaluation. Each variable gets
/// the bounds that it has at that point, and rebuilding the nodes above it drops the checks that can no longer fail.
/// </summary>
internal abstract class ExpressionRanges(KnownRanges start) : IrRewriter
{
    private readonly Dictionary<IrVariable, IrVariableAccess> temporaries = [];

    /// <summary>What holds at the point that the walk has reached.</summary>
    protected KnownRanges Known { get; set; } = start;

    protected void NoteTemporary(IrVariable variable, Interval range) =>
        temporaries[variable] = range == variable.Access.Range ? variable.Access : new IrVariableAccess(variable, range);

    protected override IrExpression Visit(IrExpression expression)
    {
        switch (expression)
        {
            case IrVariableAccess { Type: OrdinalType, Variable: var variable }:
                if (variable.Owner is null)
                    return temporaries.GetValueOrDefault(variable) ?? expression;
                return Known.Of(expression) is { } range && range != expression.Range ? new IrVariableAccess(variable, range) : expression;
            case IrRangeCheck check:
                // Whatever comes after a check comes only if it passed.
                IrExpression rewritten = base.Visit(check);
                Known.Set(check.Value, rewritten.Range);
                return rewritten;
            case IrLogical:
                (IrExpression condition, KnownRanges whenTrue, KnownRanges whenFalse) = Decide(expression);
                Known = whenTrue.Join(whenFalse);
                return condition;
            case IrConditional choice:
                return Visit(choice);
            default:
                return base.Visit(expression);
        }
    }

    /// <summary>Goes through a condition. The caller must then set <see cref="Known"/> to the way that it follows.</summary>
    protected Decision Decide(IrExpression condition)
    {
        if (StackGuard.IsLow)
            return StackGuard.OnFreshStack(condition, Decide);
        switch (condition)
        {
            case IrUnary { Operator: IrUnaryOperator.Not } not:
                Decision inner = Decide(not.Operand);
                return new Decision(inner.Condition == not.Operand ? not : Ir.Not(inner.Condition), inner.WhenFalse, inner.WhenTrue);
            case IrLogical chain:
                return Decide(chain);
        }
        condition = Rewrite(condition);
        var decision = new Decision(condition, Known, Known.Copy());
        if (condition is IrCompare { Left.Type: OrdinalType } compare)
        {
            Assume(compare, compare.Relation, decision.WhenTrue);
            Assume(compare, IntervalArithmetic.Negation(compare.Relation), decision.WhenFalse);
        }
        return decision;
    }

    private static void Assume(IrCompare compare, Operator relation, KnownRanges known)
    {
        if (known.Of(compare.Left) is { } left)
            known.Set(compare.Left, IntervalArithmetic.Given(left, relation, compare.Right.Range));
        if (known.Of(compare.Right) is { } right)
            known.Set(compare.Right, IntervalArithmetic.Given(right, IntervalArithmetic.Mirror(relation), compare.Left.Range));
    }

    // An and goes on while its operands are true, and is false as soon as one is. An or is the other way round.
    private Decision Decide(IrLogical chain)
    {
        IrExpression[] operands = chain.Operands;
        KnownRanges? stopped = null;
        for (int i = 0; i < operands.Length; i++)
        {
            (IrExpression operand, KnownRanges whenTrue, KnownRanges whenFalse) = Decide(operands[i]);
            if (operand != operands[i])
                Replace(ref operands, chain.Operands, i, operand);
            stopped = (chain.IsAnd ? whenFalse : whenTrue).Join(stopped);
            Known = chain.IsAnd ? whenTrue : whenFalse;
        }
        IrExpression condition = operands == chain.Operands ? chain : new IrLogical(chain.IsAnd, operands);
        return chain.IsAnd ? new Decision(condition, Known, stopped!) : new Decision(condition, stopped!, Known);
    }

    private IrConditional Visit(IrConditional choice)
    {
        Decision decision = Decide(choice.Condition);
        Known = decision.WhenTrue;
        IrExpression whenTrue = Rewrite(choice.WhenTrue);
        (KnownRanges afterTrue, Known) = (Known, decision.WhenFalse);
        IrExpression whenFalse = Rewrite(choice.WhenFalse);
        Known.Join(afterTrue);
        return new IrConditional(decision.Condition, whenTrue, whenFalse, choice.Type);
    }
}
