namespace PascalMinus.Runtime;

/// <summary>The built-in routines on strings, with Free Pascal's answers for places and counts that are out of range.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Strings
{
    public static int Length(ReadOnlySpan<char> text) => text.Length;

    public static PascalString Copy(ReadOnlySpan<char> text, long index, Run? run, Site site) =>
        Copy(text, index, text.Length, run, site);

    public static PascalString Copy(ReadOnlySpan<char> text, long index, long count, Run? run, Site site)
    {
        ReadOnlySpan<char> rest = text[Offset(index, text.Length)..];
        return PascalString.FromSpan(rest[..(int)Math.Clamp(count, 0, rest.Length)], run, site);
    }

    public static int Pos(ReadOnlySpan<char> part, ReadOnlySpan<char> text) =>
        part.IsEmpty ? 0 : TextSearch.IndexOf(part, text) + 1;

    public static int Pos(ReadOnlySpan<char> part, ReadOnlySpan<char> text, long from)
    {
        int found = from >= 1 && from <= text.Length ? Pos(part, text[((int)from - 1)..]) : 0;
        return found == 0 ? 0 : found + (int)from - 1;
    }

    public static void Insert(ReadOnlySpan<char> part, ref PascalString s, long index, Run? run, Site site)
    {
        if (part.IsEmpty)
            return;
        if (part.Overlaps(s.Span))
            s.Share();

        int at = Offset(index, s.Length);
        int moved = s.Length - at;
        PascalString.Extend(ref s, part.Length, run, site);
        Span<char> text = PascalString.Edit(ref s, run, site);
        text.Slice(at, moved).CopyTo(text[(at + part.Length)..]);
        part.CopyTo(text[at..]);
    }

    public static void Delete(ref PascalString s, long index, long count, Run? run, Site site)
    {
        if (index < 1 || index > s.Length || count < 1)
            return;
        int at = (int)index - 1;
        int removed = (int)Math.Min(count, s.Length - at);
        if (at + removed < s.Length)
        {
            Span<char> text = PascalString.Edit(ref s, run, site);
            text[(at + removed)..].CopyTo(text[at..]);
        }

        // Only a string that may be short keeps the old characters as its tail, which every copy would have to carry.
        if (s.Length <= ShortStrings.Longest)
            PascalString.MoveEnd(ref s, s.Length - removed, run, site);
        else
            s = PascalString.Truncate(s, s.Length - removed);
    }

    public static void SetLength(ref PascalString s, long length, Run? run, Site site)
    {
        if (s.IsShort && length <= short.MaxValue)
            PascalString.MoveEnd(ref s, (int)Math.Max(length, 0), run, site);
        else if (length > s.Length)
            PascalString.Extend(ref s, length - s.Length, run, site).Clear();
        else
            s = PascalString.Truncate(s, length);
    }

    public static PascalString StringOfChar(char c, long count, Run? run, Site site)
    {
        PascalString result = default;
        if (count > 0)
            PascalString.Extend(ref result, count, run, site).Fill(c);
        return result;
    }

    // As in Free Pascal, only the 26 letters of ASCII change case.
    public static char UpCase(char c) => char.IsAsciiLetterLower(c) ? (char)(c ^ ' ') : c;

    public static char LowerCase(char c) => char.IsAsciiLetterUpper(c) ? (char)(c ^ ' ') : c;

    public static PascalString UpperCase(ReadOnlySpan<char> text, Run? run, Site site) => SwitchCase(text, 'a', run, site);

    public static PascalString LowerCase(ReadOnlySpan<char> text, Run? run, Site site) => SwitchCase(text, 'A', run, site);

    public static PascalString Trim(ReadOnlySpan<char> text, Run? run, Site site) => TrimLeft(WithoutEndBlanks(text), run, site);

    public static PascalString TrimLeft(ReadOnlySpan<char> text, Run? run, Site site) =>
        text.IndexOfAnyExceptInRange('\0', ' ') is >= 0 and int first
            ? PascalString.FromSpan(text[first..], run, site)
            : default;

    public static PascalString TrimRight(ReadOnlySpan<char> text, Run? run, Site site) =>
        PascalString.FromSpan(WithoutEndBlanks(text), run, site);

    private static ReadOnlySpan<char> WithoutEndBlanks(ReadOnlySpan<char> text) =>
        text[..(text.LastIndexOfAnyExceptInRange('\0', ' ') + 1)];

    private static int Offset(long index, int length) => (int)Math.Clamp(index, 1, length + 1L) - 1;

    private static PascalString SwitchCase(ReadOnlySpan<char> text, char a, Run? run, Site site)
    {
        PascalString result = default;
        Span<char> switched = PascalString.Extend(ref result, text.Length, run, site);
        for (int i = 0; i < text.Length; i++)
            switched[i] = (uint)(text[i] - a) < 26 ? (char)(text[i] ^ ' ') : text[i];
        return result;
    }
}
