using PascalMinus.Text;

namespace PascalMinus;

/// <summary>An error or a warning about a place in a source text.</summary>
public sealed class Diagnostic
{
    private readonly Message message;

    internal Diagnostic(SourceText source, TextSpan span, Message message)
    {
        Source = source;
        Span = span;
        this.message = message;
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

    internal TextSpan Span { get; }

    /// <summary>The diagnostic on one line, in the form that editors and MSBuild parse.</summary>
    public override string ToString() =>
        $"{Source.Path}({Line},{Column}): {(Severity == DiagnosticSeverity.Error ? "error" : "warning")} {Code}: {Message}";

    /// <summary>The one-line form, then the source line and an underline, each ending with a line feed.</summary>
    internal string Render() => $"{this}\n{Excerpt.Of(Source.Line(Line), Column, Length)}";
}
