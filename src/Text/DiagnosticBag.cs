namespace PascalMinus.Text;

/// <summary>Collects the diagnostics of one compilation.</summary>
internal sealed class DiagnosticBag(SourceSet sources)
{
    public const int MaxErrors = 100;
    private const int MaxWarnings = 100;

    private readonly List<Diagnostic> diagnostics = [];
    private readonly HashSet<int> placesWithErrors = [];

    public DiagnosticBag(SourceText source)
        : this(new SourceSet(source))
    {
    }

    public SourceSet Sources => sources;

    /// <summary>The first source.</summary>
    public SourceText Source => sources.First.Source;

    public int ErrorCount => placesWithErrors.Count;

    public bool HasErrors => ErrorCount > 0;

    /// <summary>True when further errors would be dropped, so that a stage may as well stop.</summary>
    public bool IsFull => ErrorCount > MaxErrors;

    /// <summary>
    /// Set once a part of the program has been skipped. Whatever a later stage finds may only follow from that.
    /// </summary>
    public bool IsClosed { get; set; }

    /// <summary>Adds a diagnostic. A second error at one place only follows from the first, and is dropped.</summary>
    public void Report(TextSpan span, Message message)
    {
        if (IsClosed)
            return;
        bool wanted = message.Severity == DiagnosticSeverity.Error
            ? !IsFull && placesWithErrors.Add(span.Start)
            : diagnostics.Count - ErrorCount < MaxWarnings;
        if (wanted)
            diagnostics.Add(new Diagnostic(sources.FileAt(span.Start), span, message));
    }

    /// <summary>Puts another message in the place of the error that starts where the span does.</summary>
    public void Replace(TextSpan span, Message message) =>
        Replace(span.Start, new Diagnostic(sources.FileAt(span.Start), span, message));

    /// <summary>Puts another error in the place of the one at a position, unless that other is here already.</summary>
    public void Replace(int position, Diagnostic error)
    {
        if (!placesWithErrors.Remove(position))
            return;
        diagnostics.RemoveAll(old => old.Position == position && old.Severity == DiagnosticSeverity.Error);
        if (placesWithErrors.Add(error.Position))
            diagnostics.Add(error);
    }

    /// <summary>The diagnostics in the order of reading.</summary>
    public IReadOnlyList<Diagnostic> ToList()
    {
        List<Diagnostic> sorted = [.. diagnostics];
        if (sorted.Count > 1)
            sorted = [.. sorted.OrderBy(diagnostic => diagnostic.Position, Comparer<int>.Create(sources.Compare))];
        if (IsFull)
        {
            int last = sorted.FindLastIndex(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
            var span = new TextSpan(sorted[last].Position, sorted[last].Length);
            sorted[last] = new Diagnostic(sources.FileAt(span.Start), span,
                Message.Error(1, $"stopped after {MaxErrors} errors"));
            sorted.RemoveRange(last + 1, sorted.Count - last - 1);
        }
        return sorted;
    }
}
