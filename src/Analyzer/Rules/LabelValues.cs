using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Rules;

/// <summary>The labels of one case statement or variant part, which must fit its type and be distinct.</summary>
internal sealed class LabelValues(Reporter reporter, PascalType selector)
{
    private readonly List<Labeling> all = [];

    public List<Interval> Add(List<SetMember> labels)
    {
        List<Interval> intervals = [];
        foreach (SetMember label in labels)
        {
            TextSpan span = label.First.Span.To((label.Last ?? label.First).Span);
            if (selector is not OrdinalType type || !Fits(label.First) || !Fits(label.Last ?? label.First))
                continue;
            Interval values = label.Constant!.Value;
            if (values.IsEmpty)
            {
                reporter.Report(span, Messages.EmptyRange(type.Show(values.Low), type.Show(values.High)));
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
                reporter.Report(span, Messages.NoSuchVariant(type.Show(values.Low)));
            else if (values.Low <= next)
                next = values.High + 1;
        }
        if (next <= type.High && !reporter.HasErrors)
            reporter.Report(tag, Messages.VariantMissing(type.Show(next)));
    }

    private void ReportOverlap(Labeling lower, Labeling higher)
    {
        (TextSpan first, TextSpan second) = (lower.Span, higher.Span);
        if (second.Start <= first.Start)
            (first, second) = (second, first);
        string value = ((OrdinalType)selector).Show(higher.Values.Low);
        reporter.Report(second, Messages.DuplicateLabel(value, reporter.LineOf(first)));
    }

    private bool Fits(Expression label)
    {
        bool fits = Compatibility.AreOrdinals(selector, label.Type);
        if (!fits && !label.Type.IsError)
            reporter.Report(label.Span, Messages.Mismatch(((OrdinalType)selector).Host, label.Type));
        return fits;
    }

    private sealed record Labeling(Interval Values, TextSpan Span);
}
