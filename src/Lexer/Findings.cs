using PascalMinus.Text;

namespace PascalMinus.Lexer;

/// <summary>
/// Diagnostics that are held back, in the order of the source. Only after parsing is it known where the program ends,
/// and which reading of a faulty text is the one to report.
/// </summary>
/// <param name="dialect">The dialect in force.</param>
/// <param name="capacity">How many errors make it pointless to read on.</param>
internal sealed class Findings(Dialect dialect, int capacity)
{
    /// <summary>Enough to fill a <see cref="DiagnosticBag"/>, though some fall on the same place.</summary>
    public const int UsualCapacity = 4 * DiagnosticBag.MaxErrors;

    private readonly List<Finding> findings = [];

    public Dialect Dialect { get; } = dialect;

    public int ErrorCount { get; private set; }

    public bool IsFull => ErrorCount >= capacity || AbandonedAt is not null;

    /// <summary>The place of an error after which the text cannot be read on, if there is one.</summary>
    public int? AbandonedAt { get; private set; }

    /// <summary>The stretches of text whose tokens an error has made a guess, or null if there are none.</summary>
    public List<TextSpan>? Garbled { get; private set; }

    public void Garble(TextSpan span) => (Garbled ??= []).Add(span);

    public void Report(TextSpan span, Message message) => Add(new Finding(span, message, null));

    public void Abandon(TextSpan span, Message message)
    {
        Report(span, message);
        AbandonedAt = span.Start;
    }

    /// <summary>Notes the feature for the gate, if the dialect lacks it.</summary>
    public void Require(Feature feature, TextSpan span)
    {
        if (feature.Dialect > Dialect)
            Add(new Finding(span, default, feature));
    }

    public bool HasErrorUpTo(int end, SourceSet sources) =>
        findings.Exists(finding => finding.IsError && sources.Compare(finding.Span.Start, end) <= 0);

    /// <summary>Takes back the errors that start in a span. False if there are none.</summary>
    public bool Withdraw(TextSpan span)
    {
        int count = findings.RemoveAll(finding =>
            finding.IsError && finding.Span.Start >= span.Start && finding.Span.Start < span.End);
        ErrorCount -= count;
        return count > 0;
    }

    public void AddAll(Findings others)
    {
        foreach (Finding finding in others.findings)
            Add(finding);
    }

    /// <summary>Hands on what was found up to a position.</summary>
    public void Publish(FeatureGate gate, DiagnosticBag diagnostics, int end)
    {
        int errors = 0;
        foreach (Finding finding in findings)
        {
            if (diagnostics.Sources.Compare(finding.Span.Start, end) > 0)
                continue;
            if (finding.IsError && ++errors > capacity)
                break;
            if (finding.Feature is { } feature)
                gate.Require(feature, finding.Span);
            else
                diagnostics.Report(finding.Span, finding.Message);
        }
    }

    private void Add(Finding finding)
    {
        int place = findings.Count;
        while (place > 0 && findings[place - 1].Span.Start > finding.Span.Start)
            place--;
        findings.Insert(place, finding);
        if (finding.IsError)
            ErrorCount++;
    }

    private sealed record Finding(TextSpan Span, Message Message, Feature? Feature)
    {
        public bool IsError => Feature is not null || Message.Severity == DiagnosticSeverity.Error;
    }
}
