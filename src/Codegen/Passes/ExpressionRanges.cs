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
                if (Known.Of(expression) is { } range)
                    return range == expression.Range ? expression : new IrVariableAccess(variable, range);
                return variable.Owner is null
                    ? temporaries.GetValueOrDefault(variable, (IrVariableAccess)expression)
                    : expression;
            case IrRangeCheck or IrBounded:
                // Whatever comes after a check comes only if it passed.
                IrExpression rewritten = base.Visit(expression);
                Narrow((expression as IrRangeCheck)?.Value ?? ((IrBounded)expression).Value, rewritten.Range, Known);
                return rewritten;
            case IrCompare or IrWithin:
                return Fold(base.Visit(expression));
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
        if (condition.NeedsFreshStack)
            return StackGuard.OnFreshStack(condition, Decide);
        switch (condition)
        {
            case IrUnary { Operator: IrUnaryOperator.Not } not:
                Decision inner = Decide(not.Operand);
                return new Decision(
                    inner.Condition == not.Operand ? not : Ir.Not(inner.Condition), inner.WhenFalse, inner.WhenTrue);
            case IrLogical chain:
                return Decide(chain);
        }
        condition = Rewrite(condition);
        var decision = new Decision(condition, Known, Known.Copy());
        switch (condition)
        {
            case IrInteger constant:
                (constant.Value == 0 ? decision.WhenTrue : decision.WhenFalse).IsReachable = false;
                break;
            case IrWithin within:
                Narrow(within.Value, within.Bounds, decision.WhenTrue);
                break;

            // An assignment on the right may have changed the variable that was read on the left.
            case IrCompare { Left.Type: OrdinalType } compare when !compare.Right.Has(Traits.Assigns):
                Assume(compare, compare.Relation, decision.WhenTrue);
                Assume(compare, IntervalArithmetic.Negation(compare.Relation), decision.WhenFalse);
                break;
        }
        return decision;
    }

    private static IrExpression Fold(IrExpression condition)
    {
        bool? truth = condition switch
        {
            IrCompare { IsQuiet: true, Left.Type: OrdinalType } compare =>
                IntervalArithmetic.Decide(compare.Left.Range, compare.Relation, compare.Right.Range),
            IrWithin { IsQuiet: true } within when within.Bounds.Contains(within.Value.Range) => true,
            _ => null,
        };
        return truth is null ? condition : truth.Value ? Ir.One : Ir.Zero;
    }

    /// <summary>
    /// Notes that a value lies within bounds, if it is a variable, perhaps with a constant added or subtracted.
    /// </summary>
    private static void Narrow(IrExpression value, Interval bounds, KnownRanges known)
    {
        if (value is IrBinary { Operator: Operator.Add or Operator.Subtract, Left.Range.FitsInt32: true } sum
            && sum.Right is IrInteger { Range.FitsInt32: true } offset)
        {
            (value, bounds) = (sum.Left, IntervalArithmetic.Operands(sum.Operator, offset.Value, bounds));
        }
        if (known.Of(value) is { } range)
            known.Set(value, range.Intersect(bounds));
    }

    private static void Assume(IrCompare compare, Operator relation, KnownRanges known)
    {
        (Interval left, Interval right) = (compare.Left.Range, compare.Right.Range);
        Narrow(compare.Left, IntervalArithmetic.Given(left, relation, right), known);
        Narrow(compare.Right, IntervalArithmetic.Given(right, IntervalArithmetic.Mirror(relation), left), known);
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
        IrInteger neutral = chain.IsAnd ? Ir.One : Ir.Zero;
        if (operands != chain.Operands)
            operands = Array.FindAll(operands, operand => !neutral.IsLike(operand));
        IrExpression condition = operands is [] ? neutral : chain.With(operands);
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
