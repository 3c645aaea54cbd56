namespace PascalMinus.Text;

/// <summary>A change to a source: the characters of the span give way to the text.</summary>
internal sealed record TextEdit(TextSpan Span, string Text)
{
    /// <summary>Stands in <see cref="Text"/> for what only the writer knows, such as a variable's type.</summary>
    public const string Gap = "…";

    public static TextEdit Insert(int position, string text) => new(new TextSpan(position, 0), text);

    public static TextEdit Delete(TextSpan span) => new(span, "");

    public TextEdit Shifted(int distance) => this with { Span = Span.Shifted(distance) };

    /// <summary>The edit, with a blank wherever it would run into a word of the source.</summary>
    public TextEdit SpacedIn(string source)
    {
        bool followsWord = Span.Start > 0 && IsInWord(source[Span.Start - 1]);
        bool precedesWord = Span.End < source.Length && IsInWord(source[Span.End]);
        if (Text.Length == 0)
            return followsWord && precedesWord ? this with { Text = " " } : this;
        string before = followsWord && IsInWord(Text[0]) ? " " : "", after = precedesWord && IsInWord(Text[^1]) ? " " : "";
        return this with { Text = before + Text + after };
    }

    /// <summary>A text after edits that do not overlap. Insertions at one place keep their order.</summary>
    public static string Apply(string text, IEnumerable<TextEdit> edits)
    {
        foreach (TextEdit edit in edits.OrderBy(edit => edit.Span.Start).ThenBy(edit => edit.Span.End).Reverse())
            text = string.Concat(text.AsSpan(0, edit.Span.Start), edit.Text, text.AsSpan(edit.Span.End));
        return text;
    }

    private static bool IsInWord(char c) => char.IsLetterOrDigit(c) || c == '_';
}
