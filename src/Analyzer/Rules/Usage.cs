using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Rules;

/// <summary>Follows how variables are read and changed, for the rules on control variables and for warnings.</summary>
internal sealed class Usage(FeatureGate gate, Reporter reporter, bool sharesGlobals, BlockNesting nesting, Directions directions)
{
    /// <summary>Notes a use that neither reads nor changes the variable, as in <c>high(a)</c>.</summary>
    public static void Mention(Expression expression)
    {
        if (Access.RootOf(expression) is VariableAccess root)
            root.Variable.History.IsUsed = true;
    }

    public void Read(Access access)
    {
        if (Access.RootOf(access) is not VariableAccess { Variable: { History: var history } variable } root)
            return;
        history.IsUsed = true;
        if (history.IsAssigned || history.EarlyReadIsCertain || variable.Type.HasFile)
            return;
        bool isCertain = nesting.LoopDepth == 0 && variable.Owner == nesting.Current && !variable.Type.IsAggregate;
        if (isCertain || history.EarlyRead is null)
            (history.EarlyRead, history.EarlyReadIsCertain) = (root.Span, isCertain);
    }

    public void Change(Access access)
    {
        if (Access.RootOf(access) is not VariableAccess { Variable: { History: var history } variable })
            return;
        history.IsUsed = history.IsAssigned = true;
        history.IsSteered |= history.IsControlling;
        if (history.IsControlling && !directions.LetsLoopsBeSteered)
            reporter.Report(access.Span, Messages.ControlVariableChanged(variable.Name));
        if (variable.Owner != nesting.Current)
            history.ThreatFromInside ??= access.Span;
    }

    /// <summary>Called when a block ends. Errors hide uses, so after one nothing is said.</summary>
    public void WarnAboutVariables(Routine routine)
    {
        if (reporter.HasErrors)
            return;
        if (routine.Result is { History.IsAssigned: false })
            reporter.Report(routine.Span, Messages.ResultNeverSet(routine.Name, isError: gate.IsIso));
        if (routine.Parent is null && sharesGlobals)
            return;
        foreach (Variable variable in routine.Variables)
        {
            VariableHistory history = variable.History;
            if (variable.Kind != VariableKind.Declared)
                continue;
            if (!history.IsUsed)
                reporter.Report(variable.Span, Messages.Unused(variable.Name));
            else if (history.EarlyRead is { } read && (history.EarlyReadIsCertain || !history.IsAssigned))
                reporter.Report(read, Messages.ReadBeforeAssigned(variable.Name));
        }
    }
}
