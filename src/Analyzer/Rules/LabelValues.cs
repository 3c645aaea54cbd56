using PascalMinus.Analyzer.Routines;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Rules;

/// <summary>The labels of one case statement or variant part, which must fit its type and be distinct.</summary>
internal sealed class LabelValues(Context context, PascalType selector)
{
    private readonly List<Labeling> all = [];

    public List<Interval> Add(CaseLabels labels)
    {
        List<Interval> intervals = [];
        foreach (SetMember label in labels.Labels)
        {
            TextSpan span = label.First.Span.To((label.Last ?? label.First).Span);
            if (selector is not OrdinalType type || !Fits(label.First) || !Fits(label.Last ?? label.First))
                continue;
            Interval values = label.Constant!.Value;
            if (values.IsEmpty)
            {
                context.Report(span, Messages.EmptyRange(type.Show(values.Low), type.Show(values.High)));
                continue;
            }
            intervals.Add(values);
            all.Add(new Labeling(values, span));
        }
        return intervals;
    }

    public void RequireDistinct()
    {
        all.Sort(static (a, b) => a.Values.Low.CompareTo(b.Values.Low));
        Labeling? furthest = null;
        foreach (Labeling label in all)
        {
            if (furthest is not null && label.Values.Low <= furthest.Values.High)
                ReportOverlap(furthest, label);
            if (furthest is null || label.Values.High > furthest.Values.High)
                furthest = label;
        }
    }

    /// <summary>
    /// ISO Pascal wants a variant for each value of the tag's type, and no other. The labels are sorted by now.
    /// </summary>
    public void RequireExactly(OrdinalType type, TextSpan tag)
    {
        long next = type.Low;
        foreach ((Interval values, TextSpan span) in all)
        {
            if (!type.Values.Contains(values))
                context.Report(span, Messages.NoSuchVariant(type.Show(values.Low)));
            else if (values.Low <= next)
                next = values.High + 1;
        }
        if (next <= type.High && !context.HasErrors)
            context.Report(tag, Messages.VariantMissing(type.Show(next)));
    }

    private void ReportOverlap(Labeling lower, Labeling higher)
    {
        (TextSpan first, TextSpan second) = (lower.Span, higher.Span);
        if (second.Start <= first.Start)
            (first, second) = (second, first);
        string value = ((OrdinalType)selector).Show(higher.Values.Low);
        context.Report(second, Messages.DuplicateLabel(value, context.LineOf(first)));
    }

    private bool Fits(Expression label)
    {
        bool fits = Compatibility.AreOrdinals(selector, label.Type);
        if (!fits && !label.Type.IsError)
            context.Report(label.Span, Messages.Mismatch(((OrdinalType)selector).Host, label.Type));
        return fits;
    }

    private sealed record Labeling(Interval Values, TextSpan Span);
}
