using PascalMinus.Analyzer.Tree;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Runtime;

namespace PascalMinus.Codegen.Lowering;

/// <summary>
/// <c>if</c> and <c>case</c>.
/// <code>
/// case s of 'a', 'b'..'d': X end   =>   let t = s; if t = 'a' or (t >= 'b' and t &lt;= 'd') X
/// </code>
/// </summary>
internal sealed class ChoiceLowering(ITreeLowerer lowerer, RuntimeCalls runtime, StringLowering strings)
{
    public IrStatement Lower(If first)
    {
        List<IrBranch> branches = [];
        Statement? rest = first;
        for (; rest is If link; rest = link.Else)
            branches.Add(new IrBranch(lowerer.Lower(link.Condition), lowerer.Lower(link.Then), link.Span));
        return new IrIf([.. branches], rest is null ? null : lowerer.Lower(rest));
    }

    public IrStatement Lower(Case choice)
    {
        IrExpression selector = lowerer.Lower(choice.Selector);
        var arms = new IrArm[choice.Arms.Count];
        for (int i = 0; i < arms.Length; i++)
            arms[i] = new IrArm(choice.Arms[i].Labels, lowerer.Lower(choice.Arms[i].Body));
        if (choice.Else is not null)
            return new IrSwitch(selector, arms, lowerer.Lower(choice.Else), choice.Span);
        var spiller = new Spiller();
        selector = spiller.Spill(selector, "selector");
        string fault = choice.Selector.Type.IsChar ? nameof(Faults.NoCharCaseLabel) : nameof(Faults.NoCaseLabel);
        return spiller.Then(new IrSwitch(selector, arms, runtime.Fault(choice.Span, fault, selector)), choice.Span);
    }

    public IrStatement Lower(StringCase choice)
    {
        // All comparisons come before any arm, so the selector needs no snapshot.
        var spiller = new Spiller();
        IrExpression selector = spiller.Spill(lowerer.Lower(choice.Selector), "selector");
        IrBranch[] branches =
            [.. choice.Arms.Select(arm => new IrBranch(Ir.Any([.. arm.Labels.Select(Matches)]), lowerer.Lower(arm.Body)))];
        return spiller.Then(new IrIf(branches, lowerer.Lower(choice.Else)), choice.Span);

        IrExpression Matches(SetMember label) => label.Last is null
            ? Compare(Operator.Equal, label.First)
            : new IrLogical(
                isAnd: true, [Compare(Operator.GreaterOrEqual, label.First), Compare(Operator.LessOrEqual, label.Last)]);

        IrExpression Compare(Operator relation, Expression label) =>
            strings.Compare(relation, selector, strings.Text(label), label.Span);
    }
}
