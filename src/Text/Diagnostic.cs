using PascalMinus.Text;

namespace PascalMinus;

/// <summary>An error or a warning about a place in a source text.</summary>
public sealed class Diagnostic
{
    private readonly Message message;

    internal Diagnostic(SourceText source, TextSpan span, Message message)
        : this(new SourceFile(source, 0, null), span, message)
    {
    }

    internal Diagnostic(SourceFile file, TextSpan span, Message message)
    {
        Source = file.Source;
        Position = span.Start;
        Span = file.Local(span);

        // A cure that reaches into another file is not offered.
        bool staysInFile = message.Cure?.All(edit => edit.Span.Start >= file.Start && edit.Span.End <= file.End) ?? true;
        this.message = staysInFile ? message.Shifted(-file.Start) : message.WithCure();
    }

    /// <summary>The stable code, such as <c>PM2004</c>.</summary>
    public string Code => $"PM{message.Number:D4}";

    /// <summary>Whether this stops compilation.</summary>
    public DiagnosticSeverity Severity => message.Severity;

    /// <summary>What is wrong, in one sentence.</summary>
    public string Message => message.Text;

    /// <summary>The line, counted from 1.</summary>
    public int Line => Source.Locate(Span.Start).Line;

    /// <summary>The column, counted from 1 in UTF-16 code units.</summary>
    public int Column => Source.Locate(Span.Start).Column;

    /// <summary>The number of characters concerned.</summary>
    public int Length => Span.Length;

    internal SourceText Source { get; }

    /// <summary>The place, as offsets in <see cref="Source"/>.</summary>
    internal TextSpan Span { get; }

    /// <summary>The start of the place among all sources of the compilation.</summary>
    internal int Position { get; }

    /// <summary>
    /// The edits to <see cref="Source"/> that follow the message's advice. They may leave a <see cref="TextEdit.Gap"/>.
    /// </summary>
    internal IReadOnlyList<TextEdit> Advice => [.. (message.Cure ?? []).Select(edit => edit.SpacedIn(Source.Text))];

    /// <summary>
    /// The <see cref="Advice"/> if it leaves nothing to the writer, so that an editor can offer it; else no edits.
    /// </summary>
    internal IReadOnlyList<TextEdit> Cure => Advice.Any(edit => edit.Text.Contains(TextEdit.Gap)) ? [] : Advice;

    /// <summary>The diagnostic on one line, in the form that editors and MSBuild parse.</summary>
    public override string ToString() =>
        $"{Source.Path}({Line},{Column}): {(Severity == DiagnosticSeverity.Error ? "error" : "warning")} {Code}: {Message}";

    /// <summary>The one-line form, then the source line and an underline, each ending with a line feed.</summary>
    internal string Render() => $"{this}\n{Excerpt.Of(Source.Line(Line), Column, Length)}";
}
