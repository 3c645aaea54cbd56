using PascalMinus.Text;

namespace PascalMinus.Automata;

/// <summary>A cursor over the words of one line of a flowchart file. Commas and arrows are words of their own.</summary>
internal sealed class FlowchartLine
{
    public const string Arrow = "->";
    public const string Comma = ",";

    private readonly DiagnosticBag diagnostics;
    private readonly int end;

    private FlowchartLine(DiagnosticBag diagnostics, int start, int end)
    {
        (this.diagnostics, this.end) = (diagnostics, end);
        MoveTo(start, atPunctuation: true);
    }

    /// <summary>The current word, which is empty at the end of the line.</summary>
    public string Word { get; private set; } = "";

    public TextSpan Span { get; private set; }

    public TextSpan LabelSpan { get; private set; }

    public bool AtEnd => Word == "";

    public bool AtName => !AtEnd && !Word.Contains(Comma) && !Word.Contains(Arrow) && !Word.Any(char.IsControl);

    private string Text => diagnostics.Source.Text;

    /// <summary>The lines that hold more than blanks and a comment.</summary>
    public static IEnumerable<FlowchartLine> Split(DiagnosticBag diagnostics)
    {
        string text = diagnostics.Source.Text;
        for (int start = 0, end; start < text.Length; start = end + 1)
        {
            end = text.AsSpan(start).IndexOfAny('\r', '\n') is >= 0 and int length ? start + length : text.Length;
            ReadOnlySpan<char> line = text.AsSpan(start..end);
            line = (line.IndexOf('#') is >= 0 and int comment ? line[..comment] : line).TrimEnd();
            if (!line.IsEmpty)
                yield return new FlowchartLine(diagnostics, start, start + line.Length);
        }
    }

    /// <summary>Moves to the next word, and returns the one passed.</summary>
    public string Advance()
    {
        string passed = Word;
        MoveTo(Span.End, atPunctuation: true);
        return passed;
    }

    /// <summary>Moves to the next word, taking all up to a blank as one.</summary>
    public void AdvanceToBlank() => MoveTo(Span.End, atPunctuation: false);

    public bool Skip(string word) => Word == word && Advance() == word;

    public bool TakeName(string wanted, out string name)
    {
        bool found = AtName || Fail(wanted);
        name = Advance();
        return found;
    }

    /// <summary>
    /// Reads a label and its colon. Elsewhere a colon is a character like any other, as in the symbol <c>:=</c>.
    /// </summary>
    public string? TakeLabel()
    {
        string label = Word.Split(':')[0];
        LabelSpan = Span with { Length = label.Length };
        int colon = end - Text.AsSpan(LabelSpan.End..end).TrimStart().Length;
        if (label == "" || !AtName || colon == end || Text[colon] != ':')
        {
            Fail("a label and ':'");
            return null;
        }
        MoveTo(colon + 1, atPunctuation: true);
        return label;
    }

    /// <summary>Reports that something else was wanted here, and returns false.</summary>
    public bool Fail(string wanted) =>
        Fail(AutomataMessages.Expected(wanted, AtEnd ? AutomataMessages.EndOfLine : AutomataMessages.Quote(Word)));

    public bool Fail(Message message)
    {
        diagnostics.Report(Span, message);
        return false;
    }

    private void MoveTo(int offset, bool atPunctuation)
    {
        ReadOnlySpan<char> rest = Text.AsSpan(offset..end).TrimStart();
        int length = atPunctuation ? PunctuationLength(rest) : 0;
        if (length == 0)
        {
            while (length < rest.Length && !char.IsWhiteSpace(rest[length])
                && !(atPunctuation && PunctuationLength(rest[length..]) > 0))
            {
                length++;
            }
        }
        Span = new TextSpan(end - rest.Length, length);
        Word = rest[..length].ToString();
    }

    private static int PunctuationLength(ReadOnlySpan<char> text) =>
        text.StartsWith(Arrow) ? Arrow.Length : text.StartsWith(Comma) ? Comma.Length : 0;
}
