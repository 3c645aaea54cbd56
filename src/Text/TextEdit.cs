namespace PascalMinus.Text;

/// <summary>A change to a source: the characters of the span give way to the text.</summary>
internal sealed record TextEdit(TextSpan Span, string Text)
{
    public static TextEdit Insert(int position, string text) => new(new TextSpan(position, 0), text);

    public static TextEdit Delete(TextSpan span) => new(span, "");

    public TextEdit Shifted(int distance) => this with { Span = Span.Shifted(distance) };

    /// <summary>A text after edits that do not overlap. Insertions at one place keep their order.</summary>
    public static string Apply(string text, IEnumerable<TextEdit> edits)
    {
        foreach (TextEdit edit in edits.OrderBy(edit => edit.Span.Start).ThenBy(edit => edit.Span.End).Reverse())
            text = string.Concat(text.AsSpan(0, edit.Span.Start), edit.Text, text.AsSpan(edit.Span.End));
        return text;
    }
}
