using PascalMinus.Lexer;
using PascalMinus.Text;

namespace PascalMinus.Parser;

/// <summary>What earlier errors have made uncertain. The analyzer is not shown it, so that one slip gives one message.</summary>
internal sealed class Doubts(IEnumerable<TextSpan> garbled)
{
    private readonly List<Doubt> doubts = [.. garbled.Select(span => new Doubt(span, default))];
    private readonly HashSet<int> names = [];
    private readonly HashSet<int> lostNames = [];

    /// <summary>Adds a stretch of text, with the token that a repair took out of it, if any.</summary>
    public void Add(TextSpan span, Token lost = default) => doubts.Add(new Doubt(span, lost));

    /// <summary>Notes a name whose declaration has been taken out of the tokens.</summary>
    public void Lose(Token name)
    {
        Distrust(name);
        if (name.Kind == TokenKind.Name)
            lostNames.Add(name.Value);
    }

    public bool IsLost(Token name) => name.Kind == TokenKind.Name && lostNames.Contains(name.Value);

    /// <summary>Whether some tokens are in doubt. An invented one counts as standing on the character at its place.</summary>
    public bool Touch(TokenList tokens, int first, int last) =>
        Touch(tokens.SpanOf(first, last))
            || (tokens[last] is { Length: 0, Value: not Repair.MissingName } && Touch(tokens[last].Span));

    public bool Touch(TextSpan span)
    {
        foreach (Doubt doubt in doubts)
        {
            if (Overlap(doubt.Span, span))
                return true;
        }
        return false;
    }

    /// <summary>Notes the names of a damaged declaration: they may be undeclared now, or not what was meant.</summary>
    public void DistrustNames(TokenList tokens, int first, int last)
    {
        for (int index = first; index <= last; index++)
            Distrust(tokens[index]);
        foreach (Doubt doubt in doubts)
        {
            if (Overlap(doubt.Span, tokens.SpanOf(first, last)))
                Distrust(doubt.Lost);
        }
    }

    public bool DistrustsAny(TokenList tokens, int first, int last)
    {
        for (int index = first; names.Count > 0 && index <= last; index++)
        {
            if (tokens[index].Kind == TokenKind.Name && names.Contains(tokens[index].Value))
                return true;
        }
        return false;
    }

    private void Distrust(Token token)
    {
        if (token.Kind == TokenKind.Name)
            names.Add(token.Value);
    }

    // The end of the text and an inserted token have no length, and yet a place.
    private static bool Overlap(TextSpan a, TextSpan b) =>
        a.Start < Math.Max(b.End, b.Start + 1) && b.Start < Math.Max(a.End, a.Start + 1);

    private readonly record struct Doubt(TextSpan Span, Token Lost);
}
