using PascalMinus.Lexer;
using PascalMinus.Text;
using static PascalMinus.Lexer.TokenKind;

namespace PascalMinus.Editing;

/// <summary>A bracket that is still open at some token.</summary>
/// <param name="Index">Its token.</param>
/// <param name="Commas">How many items of its list are complete.</param>
/// <param name="Item">The first token of the item that is not.</param>
internal readonly record struct OpenBracket(int Index, int Commas, int Item);

/// <summary>The tokens as they were typed, without the parser's repairs, and what can be told by looking back from one.</summary>
internal sealed class WrittenTokens
{
    private readonly SourceSet sources;
    private readonly TokenList tokens;

    public WrittenTokens(TokenList parsed, Dialect dialect)
    {
        sources = parsed.Sources;
        var unheard = new Findings(dialect, Findings.UsualCapacity);
        tokens = new Scanner(sources, parsed.File, parsed.Names, dialect, unheard).ScanAll();

        // Pascal spells "]" also as ".)", but in "f(p.)" the editor has closed the bracket and a field is about to come.
        for (int index = 0; index < Count; index++)
        {
            if (tokens[index] is { Kind: RightBracket, Length: 2, Start: var start }
                && OpenBracketsAt(index - 1).Take(1).Any(open => tokens[open.Index].Kind == LeftParenthesis))
            {
                tokens.Splice(index, index + 1, [new Token(Period, start, 1), new Token(RightParenthesis, start + 1, 1)]);
            }
        }
    }

    public int Count => tokens.Count;

    /// <summary>Outside the list stands a token that is nothing, at the start of the file.</summary>
    public Token this[int index] => (uint)index < Count ? tokens[index] : new Token(EndOfText, tokens.File.Start, 0);

    /// <summary>The last token that starts before a position, or -1.</summary>
    public int Before(int position)
    {
        int low = -1;
        for (int high = Count - 2; low < high;)
        {
            int middle = (low + high + 1) / 2;
            (low, high) = sources.Compare(tokens[middle].Start, position) < 0 ? (middle, high) : (low, middle - 1);
        }
        return low;
    }

    /// <summary>The name or the label that a position lies in or touches.</summary>
    public int? NameAt(int position)
    {
        int before = Before(position);
        if (this[before + 1] is { Kind: Name or Integer } next && next.Start == position)
            return before + 1;
        return this[before].Kind is Name or Integer && Reaches(before, position) ? before : null;
    }

    public bool Reaches(int index, int position) => this[index].Start < position && position <= this[index].Span.End;

    public bool IsInCommentOrString(int position)
    {
        Token before = this[Before(position)];
        if (before.Kind == TokenKind.String && Reaches(Before(position), position))
            return position < before.Span.End || sources[before.Span].Count('\'') % 2 == 1;

        SourceFile file = sources.FileAt(position);
        int start = sources.FileAt(before.Start) == file
            ? Math.Min(before.Span.End, position)
            : position - file.Source.Locate(position - file.Start).Column + 1;
        ReadOnlySpan<char> gap = sources[new TextSpan(start, position - start)];
        while (gap.IndexOfAny('{', '(', '/') is >= 0 and int opener)
        {
            gap = gap[opener..];
            int closer = gap[0] switch { '{' => gap.IndexOf('}'), '(' => gap.IndexOf("*)"), _ => gap.IndexOfAny('\r', '\n') };
            if (closer < 0)
                return true;
            gap = gap[closer..];
        }
        return false;
    }

    public bool EndsAccess(int index) => this[index].Kind is Name or Caret or RightBracket or RightParenthesis;

    /// <summary>The first token of an access such as <c>a[i].next^</c>, given its last.</summary>
    public int StartOfAccess(int last)
    {
        for (int index = last; ;)
        {
            if (this[index].Kind is RightBracket or RightParenthesis)
                index = OpenBracketsAt(index - 1).Select(open => open.Index).FirstOrDefault(index);
            int before = this[index].Kind == Name ? (this[index - 1].Kind == Period ? index - 2 : -1) : index - 1;
            if (!EndsAccess(before))
                return index;
            index = before;
        }
    }

    /// <summary>The brackets that are open after a token, the innermost first. None is open from an earlier statement.</summary>
    public IEnumerable<OpenBracket> OpenBracketsAt(int last)
    {
        (int depth, int commas, int? item) = (0, 0, null);
        for (int index = last; this[index].Kind is not (EndOfText or Semicolon or Becomes or Begin or Then or Do or End); index--)
        {
            TokenKind kind = this[index].Kind;
            depth += kind is RightParenthesis or RightBracket ? 1 : kind is LeftParenthesis or LeftBracket ? -1 : 0;
            if (kind == Comma && depth == 0)
                (commas, item) = (commas + 1, item ?? index + 1);
            if (depth >= 0)
                continue;
            yield return new OpenBracket(index, commas, item ?? index + 1);
            (depth, commas, item) = (0, 0, null);
        }
    }

    /// <summary>The calls whose lambdas are open after a token, the innermost first.</summary>
    public IEnumerable<OpenBracket> OpenLambdasAt(int last) => OpenBracketsAt(last).Where(open =>
        open.Item < last && this[open.Item].Kind == Name && this[open.Item + 1].Kind == Arrow && EndsAccess(open.Index - 1));

    /// <summary>The tokens from one up to another, both included.</summary>
    public Token[] Range(int first, int last) => tokens.Slice(first, last + 1);
}
