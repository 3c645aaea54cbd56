using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Routines;

internal sealed class CaseRoutines(FeatureGate gate, Reporter reporter, Operands operands, Coercions coercions)
{
    public CaseList NoArms(Expression written)
    {
        Expression selector = operands.Value(written);
        if (selector.Type is not StringType)
            return new CaseList(operands.Ordinal(selector));
        gate.Require(SemanticFeatures.StringLabel, selector.Span);
        return new CaseList(selector);
    }

    public CaseLabels NoLabels() => new();

    public void AddLabel(CaseLabels labels, Expression value) =>
        labels.Labels.Add(new SetMember(operands.Constant(value), null));

    public void AddRange(CaseLabels labels, Expression first, Expression last) =>
        labels.Labels.Add(new SetMember(operands.Constant(first), operands.Constant(last)));

    public void AddArm(CaseList cases, CaseLabels labels, Statement body) => cases.Arms.Add((labels, body));

    // Only in ISO Pascal is it a fault when no label matches.
    public Statement Case(CaseList cases) => CaseWithElse(cases, gate.IsIso ? null : new Block([]));

    public Statement CaseWithElse(CaseList cases, Statement? otherwise)
    {
        if (cases.Selector.Type is StringType)
            return new StringCase(cases.Selector, cases.Arms.ConvertAll(ToStringArm), otherwise ?? new Block([]));
        var values = new LabelValues(reporter, cases.Selector.Type);
        List<CaseArm> arms = cases.Arms.ConvertAll(arm => new CaseArm(values.Add(arm.Labels.Labels), arm.Body));
        values.RequireDistinct();
        return new Case(cases.Selector, arms, otherwise);
    }

    private StringCaseArm ToStringArm((CaseLabels Labels, Statement Body) arm) =>
        new(arm.Labels.Labels.ConvertAll(l => new SetMember(ToText(l.First), l.Last is null ? null : ToText(l.Last))), arm.Body);

    private Expression ToText(Expression label) => coercions.To(StringType.Unbounded, label);
}
