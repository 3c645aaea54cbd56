using Chars = System.ReadOnlySpan<char>;

namespace PascalMinus.Runtime;

/// <summary>The everyday string routines of <c>strutils</c> and <c>sysutils</c>. Only ASCII letters have two cases.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class StrUtils
{
    // The members of stringreplace's set of flags.
    private const int ReplaceAll = 0;
    private const int IgnoreCase = 1;

    public static PascalString Space(long count, Run? run, Site site) => Strings.StringOfChar(' ', count, run, site);

    public static PascalString LeftStr(Chars text, long count, Run? run, Site site) => Strings.Copy(text, 1, count, run, site);

    public static PascalString RightStr(Chars text, long count, Run? run, Site site) =>
        PascalString.FromSpan(text[^(int)Math.Clamp(count, 0, text.Length)..], run, site);

    public static PascalString ReverseString(Chars text, Run? run, Site site)
    {
        PascalString result = new TextBuilder(run, site).Add(text).Result;
        PascalString.Edit(ref result, run, site).Reverse();
        return result;
    }

    public static PascalString DupeString(Chars text, long count, Run? run, Site site)
    {
        PascalString result = default;
        Span<char> room = PascalString.Extend(ref result, Math.Clamp(count, 0, int.MaxValue) * text.Length, run, site);
        for (; !room.IsEmpty; room = room[text.Length..])
            text.CopyTo(room);
        return result;
    }

    public static PascalString StuffString(Chars text, long index, long count, Chars part, Run? run, Site site)
    {
        int start = (int)Math.Clamp(index, 1, text.Length + 1L) - 1, end = start + (int)Math.Clamp(count, 0, text.Length - start);
        return new TextBuilder(run, site).Add(text[..start]).Add(part).Add(text[end..]).Result;
    }

    public static int RPos(Chars part, Chars text, Run? run, Site site)
    {
        // Only the forward search is sure to take linear time.
        if (part.Length <= TextSearch.ShortPattern)
            return part.IsEmpty ? 0 : text.LastIndexOf(part) + 1;
        int fromEnd = Strings.Pos(ReverseString(part, run, site).Span, ReverseString(text, run, site).Span);
        return fromEnd == 0 ? 0 : text.Length - fromEnd - part.Length + 2;
    }

    public static int RPos(Chars part, Chars text, long last, Run? run, Site site) =>
        last < 1 || last > text.Length ? 0 : RPos(part, text[..(int)last], run, site);

    /// <summary>Where a part stands for the nth time. The places may overlap.</summary>
    public static int NPos(Chars part, Chars text, long n, Run? run, Site site)
    {
        int place = 0;
        for (; n > 0 && (place = Strings.Pos(part, text, place + 1L)) > 0; n--)
            run?.Poll(site);
        return place;
    }

    public static int PosSet(in PascalSet wanted, Chars text)
    {
        for (int i = 0; i < text.Length; i++)
        {
            if (PascalSet.Contains(wanted, text[i]))
                return i + 1;
        }
        return 0;
    }

    /// <summary>The place of a text among others, from 0 on, or else -1.</summary>
    public static int IndexStr(Chars text, ReadOnlySpan<PascalString> others) => IndexOf(text, others, ignoreCase: false);

    public static int IndexText(Chars text, ReadOnlySpan<PascalString> others) => IndexOf(text, others, ignoreCase: true);

    public static bool MatchStr(Chars text, ReadOnlySpan<PascalString> others) => IndexStr(text, others) >= 0;

    public static bool MatchText(Chars text, ReadOnlySpan<PascalString> others) => IndexText(text, others) >= 0;

    /// <summary>The difference of the first characters that differ, or else the sign of that of the lengths.</summary>
    public static int CompareStr(Chars left, Chars right)
    {
        int same = left.CommonPrefixLength(right);
        return same < left.Length && same < right.Length ? left[same] - right[same] : Math.Sign(left.Length - right.Length);
    }

    public static int CompareText(Chars left, Chars right)
    {
        for (int i = 0; i < left.Length && i < right.Length; i++)
        {
            if (Strings.UpCase(left[i]) - Strings.UpCase(right[i]) is not 0 and int difference)
                return difference;
        }
        return Math.Sign(left.Length - right.Length);
    }

    public static bool SameText(Chars left, Chars right) => CompareText(left, right) == 0;

    public static bool ContainsStr(Chars text, Chars part) => Strings.Pos(part, text) > 0;

    public static bool ContainsText(Chars text, Chars part, Run? run, Site site) =>
        ContainsStr(Strings.UpperCase(text, run, site).Span, Strings.UpperCase(part, run, site).Span);

    public static bool StartsStr(Chars part, Chars text) => text.StartsWith(part);

    public static bool StartsText(Chars part, Chars text) => part.Length <= text.Length && SameText(part, text[..part.Length]);

    public static bool EndsStr(Chars part, Chars text) => text.EndsWith(part);

    public static bool EndsText(Chars part, Chars text) => part.Length <= text.Length && SameText(part, text[^part.Length..]);

    public static PascalString ReplaceStr(Chars text, Chars old, Chars fresh, Run? run, Site site) =>
        StringReplace(text, old, fresh, PascalSet.FromBits(1 << ReplaceAll, 0, 0, 0), run, site);

    public static PascalString ReplaceText(Chars text, Chars old, Chars fresh, Run? run, Site site) =>
        StringReplace(text, old, fresh, PascalSet.FromBits((1 << ReplaceAll) | (1 << IgnoreCase), 0, 0, 0), run, site);

    public static PascalString StringReplace(Chars text, Chars old, Chars fresh, in PascalSet flags, Run? run, Site site)
    {
        bool ignoreCase = PascalSet.Contains(flags, IgnoreCase);
        Chars searched = ignoreCase ? Strings.UpperCase(text, run, site).Span : text;
        Chars wanted = ignoreCase ? Strings.UpperCase(old, run, site).Span : old;
        var result = new TextBuilder(run, site);
        int at = 0;
        while ((at == 0 || PascalSet.Contains(flags, ReplaceAll)) && Strings.Pos(wanted, searched[at..]) is > 0 and int found)
        {
            result.Add(text.Slice(at, found - 1)).Add(fresh);
            at += found - 1 + old.Length;
        }
        return result.Add(text[at..]).Result;
    }

    public static PascalString QuotedStr(Chars text, Run? run, Site site) =>
        new TextBuilder(run, site).Add('\'').Add(ReplaceStr(text, "'", "''", run, site).Span).Add('\'').Result;

    public static PascalString AddChar(char filler, Chars text, long width, Run? run, Site site) =>
        new TextBuilder(run, site).AddPadded(text, width, filler).Result;

    public static PascalString AddCharR(char filler, Chars text, long width, Run? run, Site site) =>
        new TextBuilder(run, site).Add(text).Add(filler, Math.Max(width, 0) - text.Length).Result;

    public static PascalString PadLeft(Chars text, long width, Run? run, Site site) => AddChar(' ', text, width, run, site);

    public static PascalString PadRight(Chars text, long width, Run? run, Site site) => AddCharR(' ', text, width, run, site);

    public static PascalString PadCenter(Chars text, long width, Run? run, Site site)
    {
        long before = width > text.Length ? (width / 2) - (text.Length / 2) : 0;
        return PadRight(PadLeft(text, before + text.Length, run, site).Span, width, run, site);
    }

    public static PascalString DelChars(Chars text, char c, Run? run, Site site) => ReplaceStr(text, [c], "", run, site);

    public static PascalString DelSpace(Chars text, Run? run, Site site) => DelChars(text, ' ', run, site);

    /// <summary>Leaves one blank of each run of them.</summary>
    public static PascalString DelSpace1(Chars text, Run? run, Site site)
    {
        var result = new TextBuilder(run, site);
        for (; text.IndexOf("  ") is >= 0 and int first; text = text[first..].TrimStart(' '))
            result.Add(text[..(first + 1)]);
        return result.Add(text).Result;
    }

    /// <summary>The digits of a number with a comma before each group of three.</summary>
    public static PascalString Numb2Usa(Chars digits, Run? run, Site site)
    {
        var result = new TextBuilder(run, site);
        for (int length = ((digits.Length - 1) % 3) + 1; digits.Length > length; length = 3)
        {
            result.Add(digits[..length]).Add(",");
            digits = digits[length..];
        }
        return result.Add(digits).Result;
    }

    public static PascalString TrimLeftSet(Chars text, in PascalSet dropped, Run? run, Site site)
    {
        while (text is [char first, .. var rest] && PascalSet.Contains(dropped, first))
            text = rest;
        return PascalString.FromSpan(text, run, site);
    }

    public static PascalString TrimRightSet(Chars text, in PascalSet dropped, Run? run, Site site)
    {
        while (text is [.. var rest, char last] && PascalSet.Contains(dropped, last))
            text = rest;
        return PascalString.FromSpan(text, run, site);
    }

    public static PascalString TrimSet(Chars text, in PascalSet dropped, Run? run, Site site) =>
        TrimLeftSet(TrimRightSet(text, dropped, run, site).Span, dropped, run, site);

    public static void RemoveLeadingChars(ref PascalString text, in PascalSet dropped, Run? run, Site site) =>
        text = TrimLeftSet(text.Span, dropped, run, site);

    public static void RemoveTrailingChars(ref PascalString text, in PascalSet dropped, Run? run, Site site) =>
        text = TrimRightSet(text.Span, dropped, run, site);

    public static void RemovePadChars(ref PascalString text, in PascalSet dropped, Run? run, Site site) =>
        text = TrimSet(text.Span, dropped, run, site);

    public static bool IsEmptyStr(Chars text, in PascalSet blanks) => WordCount(text, blanks) == 0;

    public static int LastDelimiter(Chars delimiters, Chars text) => text.LastIndexOfAny(delimiters) + 1;

    public static bool IsDelimiter(Chars delimiters, Chars text, long index) =>
        index >= 1 && index <= text.Length && delimiters.Contains(text[(int)index - 1]);

    public static PascalString Copy2Symb(Chars text, char end, Run? run, Site site) =>
        PascalString.FromSpan(text.IndexOf(end) is >= 0 and int at ? text[..at] : text, run, site);

    /// <summary>Also takes what it gives, and the character that ends it, out of the variable.</summary>
    public static PascalString Copy2SymbDel(ref PascalString text, char end, Run? run, Site site)
    {
        PascalString first = Copy2Symb(text.Span, end, run, site);
        Strings.Delete(ref text, 1, first.Length + 1L, run, site);
        return first;
    }

    public static PascalString Copy2Space(Chars text, Run? run, Site site) => Copy2Symb(text, ' ', run, site);

    public static PascalString Copy2SpaceDel(ref PascalString text, Run? run, Site site) =>
        Copy2SymbDel(ref text, ' ', run, site);

    public static DynamicArray? SplitString(Chars text, Chars separator, Run? run, Site site) =>
        StringHelpers.Split(text, [PascalString.FromSpan(separator, run, site)], run, site);

    public static bool CharInSet(char c, in PascalSet set) => PascalSet.Contains(set, c);

    public static PascalString AnsiProperCase(Chars text, in PascalSet delimiters, Run? run, Site site)
    {
        var result = new TextBuilder(run, site);
        for (int i = 0; i < text.Length; i++)
        {
            bool startsWord = i == 0 || PascalSet.Contains(delimiters, text[i - 1]);
            result.Add(startsWord ? Strings.UpCase(text[i]) : Strings.LowerCase(text[i]));
        }
        return result.Result;
    }

    public static int WordCount(Chars text, in PascalSet delimiters)
    {
        int count = 0;
        while (!text.IsEmpty)
            count += TakeField(ref text, delimiters).IsEmpty ? 0 : 1;
        return count;
    }

    public static int WordPosition(long number, Chars text, in PascalSet delimiters) =>
        text.Overlaps(Field(number, text, delimiters, countEmpty: false), out int start) ? start + 1 : 0;

    public static PascalString ExtractWord(long number, Chars text, in PascalSet delimiters, Run? run, Site site) =>
        PascalString.FromSpan(Field(number, text, delimiters, countEmpty: false), run, site);

    public static PascalString ExtractDelimited(long number, Chars text, in PascalSet delimiters, Run? run, Site site) =>
        PascalString.FromSpan(Field(number, text, delimiters, countEmpty: true), run, site);

    private static int IndexOf(Chars text, ReadOnlySpan<PascalString> others, bool ignoreCase)
    {
        for (int i = 0; i < others.Length; i++)
        {
            if (ignoreCase ? SameText(text, others[i].Span) : text.SequenceEqual(others[i].Span))
                return i;
        }
        return -1;
    }

    private static Chars Field(long number, Chars text, scoped in PascalSet delimiters, bool countEmpty)
    {
        for (long count = 0; !text.IsEmpty;)
        {
            Chars field = TakeField(ref text, delimiters);
            if ((countEmpty || !field.IsEmpty) && ++count == number)
                return field;
        }
        return default;
    }

    /// <summary>Gives the text up to the next delimiter, and moves past that.</summary>
    private static Chars TakeField(scoped ref Chars text, scoped in PascalSet delimiters)
    {
        int length = 0;
        while (length < text.Length && !PascalSet.Contains(delimiters, text[length]))
            length++;
        Chars field = text[..length];
        text = text[Math.Min(length + 1, text.Length)..];
        return field;
    }
}
