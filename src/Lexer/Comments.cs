using PascalMinus.Text;

namespace PascalMinus.Lexer;

/// <summary>Skips comments, by the rules of the dialect. Each method returns the offset after the comment.</summary>
internal sealed class Comments(SourceFile file, Directives directives, FileFindings findings)
{
    private readonly string text = file.Source.Text;

    public int SkipLine(int start)
    {
        findings.Require(LexerFeatures.LineComment, new TextSpan(start, 2));
        return text.LineEnd(start);
    }

    /// <summary>Reports and skips a comment in the style of C.</summary>
    public int SkipForeign(int start)
    {
        var opener = new TextSpan(start, 2);
        int close = text.IndexOf("*/", start + 2, StringComparison.Ordinal);
        Message message = LexerMessages.ForeignComment("/*");
        findings.Report(opener, close < 0 ? message : message.WithCure(new(opener, "{"), new(new TextSpan(close, 2), "}")));
        if (close < 0)
            findings.Garble(new TextSpan(start, text.LineEnd(start) - start));
        return close < 0 ? text.LineEnd(start) : close + 2;
    }

    /// <summary>Whether a comment such as Python's <c># note</c>, or a line for C's preprocessor, starts here.</summary>
    public bool IsForeignLine(int start) => text[start] == '#'
        ? (text.At(start + 1) == ' ' || char.IsLetter(text.At(start + 1)))
            && text.AsSpan(0, start).TrimEnd(" \t") is [] or [.., '\r' or '\n' or ';']
        : text[start] == '\\' && text.At(start + 1) == '\\';

    /// <summary>Reports and skips such a line.</summary>
    public int SkipForeignLine(int start)
    {
        int end = text.LineEnd(start);
        var opener = new TextSpan(start, text[start] == '#' ? 1 : 2);
        findings.Report(opener, text.AsSpan(start).StartsWith("#include")
            ? LexerMessages.ForeignInclude.WithCure(TextEdit.Delete(new TextSpan(start, end - start)))
            : text.AsSpan(start).StartsWith("#define") ? LexerMessages.ForeignDefine
            : LexerMessages.ForeignComment(text[start..opener.End]).WithCure(new(opener, "{"), TextEdit.Insert(end, " }")));
        return end;
    }

    /// <summary>Skips a comment that opens with <c>{</c> or <c>(*</c>.</summary>
    public int SkipBracketed(int start)
    {
        var opener = new TextSpan(start, text[start] == '{' ? 1 : 2);
        if (opener.Length == 2)
            findings.Require(LexerFeatures.StarComment, opener);

        int end = FindEnd(opener, out int inner);
        if (end < 0)
        {
            string closer = opener.Length == 1 ? "}" : "*)";
            findings.Report(opener, Unclosed(start, closer, inner));
            findings.Garble(new TextSpan(start, text.Length - start + 1));
            return text.Length;
        }
        return text[opener.End] == '$' && findings.Dialect == Dialect.Extended ? Obey(start, opener.End + 1, end) : end;
    }

    // A comment with words on its first line, and a statement or a declaration on the next, was meant to end there.
    private Message Unclosed(int start, string closer, int inner)
    {
        int end = text.LineEnd(start);
        ReadOnlySpan<char> rest = text.AsSpan(end).TrimStart();
        ReadOnlySpan<char> next = rest[..(rest.IndexOfAny('\r', '\n') is >= 0 and int length ? length : rest.Length)].TrimEnd();
        bool isOneLine = end - start > 3 && (inner < 0 || inner > end)
            && (next.EndsWith(';') || next is "begin" or "var" or "const");
        if (isOneLine)
            return LexerMessages.UnclosedComment(closer).WithCure(TextEdit.Insert(end, $" {closer}"));
        return inner < 0
            ? LexerMessages.UnclosedComment(closer)
            : LexerMessages.UnclosedNestedComment(closer, file.Source.Locate(inner).Line);
    }

    /// <summary>Reads a directive, and skips any text that it leaves out.</summary>
    private int Obey(int start, int word, int end)
    {
        for (var first = new TextSpan(start, end - start); ; word = start + 2)
        {
            int closer = Math.Max(word, end - (text[end - 1] == '}' ? 1 : 2));
            if (!directives.Read(text.AsSpan(word..closer), file.Start + start))
                findings.Report(new TextSpan(start, end - start), LexerMessages.BadConditional);
            if (!directives.Conditionals.IsSkipping)
                return end;
            start = text.IndexOf("{$", end, StringComparison.Ordinal);
            end = start < 0 ? 0 : text.IndexOf('}', start) + 1;
            if (end > 0)
                continue;
            findings.Report(first, LexerMessages.UnclosedConditional);
            findings.Garble(new TextSpan(first.Start, text.Length - first.Start + 1));
            return text.Length;
        }
    }

    // In ISO Pascal either closer ends either comment. Elsewhere a comment heeds only its own kind of bracket.
    private int FindEnd(TextSpan opener, out int firstInner)
    {
        bool isIso = findings.Dialect == Dialect.Iso;
        bool braces = isIso || opener.Length == 1;
        bool stars = isIso || opener.Length == 2;
        bool nests = !isIso && directives.CommentsNest;
        int depth = 1;
        firstInner = -1;
        for (int at = opener.End; text.AsSpan(at).IndexOfAny('{', '}', '*') is >= 0 and int distance;)
        {
            at += distance;
            char c = text[at++];
            if (c == '*' ? stars && text.At(at) == ')' : braces && c == '}')
            {
                at += c == '*' ? 1 : 0;
                if (--depth == 0)
                    return at;
            }
            else if (nests && (c == '*' ? stars && text[at - 2] == '(' : braces))
            {
                depth++;
                firstInner = firstInner < 0 ? at - 1 : firstInner;
            }
        }
        return -1;
    }
}
