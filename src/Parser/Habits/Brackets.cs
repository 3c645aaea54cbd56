using PascalMinus.Lexer;
using PascalMinus.Text;
using static PascalMinus.Lexer.TokenKind;

namespace PascalMinus.Parser;

/// <summary>The edits that put brackets around comparisons, and <c>begin</c> and <c>end</c> around statements.</summary>
internal static class Brackets
{
    /// <summary>For the tokens of <c>a &lt; b and c &lt; d</c>. It also spells out a <c>&amp;&amp;</c>.</summary>
    public static TextEdit[] AroundComparisons(TokenList tokens, int first, int end)
    {
        List<TextEdit> edits = [];
        bool compares = false;
        for (int index = first, depth = 0; index <= end; depth += tokens[index++].Kind.BracketBalance())
        {
            TokenKind kind = tokens[index].Kind;
            if (index < end && (depth > 0 || kind is not (And or Or)))
            {
                compares |= depth == 0 && Operators.Relations.Has(kind);
                continue;
            }
            while (first < index && tokens[first].Kind == Not)
                first++;
            if (compares)
                edits.AddRange([TextEdit.Insert(tokens[first].Start, "("), TextEdit.Insert(tokens[index - 1].Span.End, ")")]);
            if (index < end && !tokens.IsAny(index, "and or"))
                edits.Add(new TextEdit(tokens[index].Span, kind.Spelling()));
            (first, compares) = (index + 1, false);
        }
        return [.. edits];
    }

    /// <summary>For the statements between a token such as <c>then</c> and the token that they end before.</summary>
    public static TextEdit[] AroundStatements(TokenList tokens, int head, int end) =>
        [TextEdit.Insert(tokens[head].Span.End, " begin"), Closer(tokens, head, end)];

    /// <summary>The same, if the lines that are indented under a head hold more than one statement; else no edits.</summary>
    public static TextEdit[] AroundIndented(TokenList tokens, int head)
    {
        if (tokens.KindAt(head + 1) is EndOfText or Begin || !tokens.StartsLine(head + 1))
            return [];
        int indent = tokens.Indent(head + 1), first = tokens.AfterStatement(head + 1), end = first;
        while (indent > tokens.Indent(head) && tokens.KindAt(end) == Semicolon && tokens.KindAt(end + 1) != EndOfText
            && !tokens.KindAt(end + 1).FollowsStatement() && tokens.Indent(end + 1) >= indent)
        {
            end = tokens.AfterStatement(end + 1);
        }
        return end == first ? [] : AroundStatements(tokens, head, tokens.KindAt(end) == Semicolon ? end + 1 : end);
    }

    /// <summary>
    /// The <c>end</c> before a token, lined up with the line of its opener, and with a <c>;</c> if one is needed.
    /// </summary>
    public static TextEdit Closer(TokenList tokens, int opener, int before)
    {
        string space = tokens.StartsLine(before) ? $"{tokens.NewLine(opener)}{tokens.Margin(opener)}" : " ";
        return TextEdit.Insert(tokens[before - 1].Span.End, space + CloserText(tokens, before));
    }

    public static string CloserText(TokenList tokens, int before) => tokens.KindAt(before) switch
    {
        EndOfText => "end.",
        Period or Semicolon or Else or End or Until => "end",
        _ => "end;",
    };
}
