using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Rules;

/// <summary>From where a <c>goto</c> may jump to each label.</summary>
internal sealed class LabelReach(FeatureGate gate, Reporter reporter)
{
    // The labels that no for or with encloses so far, in the order in which their statements end.
    private readonly List<Label> unconfined = [];

    /// <summary>Notes that a label marks a statement. In ISO Pascal it can be reached from that statement only, so far.</summary>
    public void Place(Label label, TextSpan statement)
    {
        if (gate.IsIso)
            label.Reach = statement;
        else
            unconfined.Add(label);
    }

    /// <summary>ISO Pascal lets a goto reach the statements of any sequence that it stands in.</summary>
    public void OpenToSequence(List<Statement> sequence, TextSpan span)
    {
        if (!gate.IsIso)
            return;
        foreach (Statement statement in sequence)
        {
            if (statement is Labeled labeled)
                labeled.Label.Reach = span;
        }
    }

    /// <summary>Even the extended dialect allows no jump into a for or a with, whose head would be skipped.</summary>
    public void ForbidJumpsInto(TextSpan statement)
    {
        while (unconfined.Count > 0 && unconfined[^1].Site!.Value.Start >= statement.Start)
        {
            unconfined[^1].Reach = statement;
            unconfined.RemoveAt(unconfined.Count - 1);
        }
    }

    public void CheckGotos(Routine routine, Statement body)
    {
        if (routine.Labels.Count == 0)
            return;
        HashSet<Label> outermost = [.. (body as Block)?.Statements.OfType<Labeled>().Select(statement => statement.Label) ?? []];
        foreach (Label label in routine.Labels)
        {
            if (label.Site is null)
            {
                if (gate.IsIso || label.Gotos.Count > 0)
                    reporter.Report(label.Span, Messages.LabelNotSited(label.Name));
                continue;
            }
            foreach ((TextSpan jump, bool isFromInside) in label.Gotos)
            {
                bool mayReach = isFromInside ? outermost.Contains(label) : label.IsInReachOf(jump);
                if (!mayReach)
                    reporter.Report(jump, Messages.GotoIntoStatement(label.Name));
            }
        }
    }
}
