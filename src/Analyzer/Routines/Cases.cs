using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Routines;

internal sealed class Cases(Context context)
{
    public CaseList NoArms(Expression written)
    {
        Expression selector = context.Operands.Value(written);
        if (selector.Type is not StringType)
            return new CaseList(context.Operands.Ordinal(selector));
        context.Require(Features.StringLabel, selector.Span);
        return new CaseList(selector);
    }

    public CaseLabels NoLabels() => new();

    public void AddLabel(CaseLabels labels, Expression value) =>
        labels.Labels.Add(new SetMember(context.Operands.Constant(value), null));

    public void AddRange(CaseLabels labels, Expression first, Expression last) =>
        labels.Labels.Add(new SetMember(context.Operands.Constant(first), context.Operands.Constant(last)));

    public void AddArm(CaseList cases, CaseLabels labels, Statement body) => cases.Arms.Add((labels, body));

    // Only in ISO Pascal is it a fault when no label matches.
    public Statement Case(CaseList cases) => CaseWithElse(cases, context.IsIso ? null : new Block([]));

    public Statement CaseWithElse(CaseList cases, Statement? otherwise)
    {
        if (cases.Selector.Type is StringType)
            return ChainOfIfs(cases, otherwise);
        var values = new LabelValues(context, cases.Selector.Type);
        List<CaseArm> arms = cases.Arms.ConvertAll(arm => new CaseArm(values.Add(arm.Labels), arm.Body));
        values.RequireDistinct();
        return new Case(cases.Selector, arms, otherwise);
    }

    private Block ChainOfIfs(CaseList cases, Statement? otherwise)
    {
        TextSpan span = cases.Selector.Span;
        VariableAccess selector = context.Scratch("selector", StringType.Unbounded, span);
        Statement chain = otherwise ?? new Block([]);
        for (int i = cases.Arms.Count - 1; i >= 0; i--)
        {
            Expression matches = OrdinalConstant.Boolean(false, span);
            foreach ((Expression first, Expression? last) in cases.Arms[i].Labels.Labels)
            {
                Expression test = last is null
                    ? Compare(Operator.Equal, first)
                    : Logic(Operator.And, Compare(Operator.GreaterOrEqual, first), Compare(Operator.LessOrEqual, last));
                matches = Logic(Operator.Or, matches, test);
            }
            chain = new If(matches, cases.Arms[i].Body, chain);
        }
        return new Block([new Assignment(selector, cases.Selector, span), chain]);

        Binary Compare(Operator op, Expression label) => Logic(op, selector, context.Coercions.To(StringType.Unbounded, label));

        Binary Logic(Operator op, Expression left, Expression right) => new(op, left, right, OrdinalType.Boolean, span);
    }
}
