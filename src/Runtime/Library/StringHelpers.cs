using Chars = System.ReadOnlySpan<char>;

namespace PascalMinus.Runtime;

/// <summary>What <c>Split</c> leaves out.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public enum TStringSplitOptions
{
    None,
    ExcludeEmpty,
}

/// <summary>The methods of strings that no other routine stands for. Unlike those, they count places from 0.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class StringHelpers
{
    public static bool IsEmpty(Chars text) => text.IsEmpty;

    public static int IndexOf(Chars text, Chars part) => Strings.Pos(part, text) - 1;

    public static int IndexOf(Chars text, Chars part, long start) => Strings.Pos(part, text, start + 1) - 1;

    public static int LastIndexOf(Chars text, Chars part, Run? run, Site site) => StrUtils.RPos(part, text, run, site) - 1;

    public static int CountChar(Chars text, char c) => text.Count(c);

    public static PascalString Substring(Chars text, int start, Run? run, Site site) =>
        Strings.Copy(text, start + 1L, (long)text.Length - start, run, site);

    public static PascalString Substring(Chars text, int start, long count, Run? run, Site site) =>
        Strings.Copy(text, start + 1L, count, run, site);

    public static PascalString PadLeft(Chars text, long width, Run? run, Site site) => PadLeft(text, width, ' ', run, site);

    public static PascalString PadLeft(Chars text, long width, char filler, Run? run, Site site) =>
        StrUtils.AddChar(filler, text, width, run, site);

    public static PascalString PadRight(Chars text, long width, Run? run, Site site) => PadRight(text, width, ' ', run, site);

    public static PascalString PadRight(Chars text, long width, char filler, Run? run, Site site) =>
        StrUtils.AddCharR(filler, text, width, run, site);

    public static PascalString Join(Chars separator, ReadOnlySpan<PascalString> parts, Run? run, Site site)
    {
        var text = new TextBuilder(run, site);
        for (int i = 0; i < parts.Length; i++)
            text.Add(i == 0 ? default : separator).Add(parts[i].Span);
        return text.Result;
    }

    /// <summary>Each of the characters is a separator.</summary>
    public static DynamicArray? Split(Chars text, Chars separators, Run? run, Site site) =>
        Split(text, separators, TStringSplitOptions.None, run, site);

    public static DynamicArray? Split(Chars text, Chars separators, TStringSplitOptions options, Run? run, Site site) =>
        new Splitter(separators, [], options, run, site).Split(text);

    public static DynamicArray? Split(Chars text, ReadOnlySpan<PascalString> separators, Run? run, Site site) =>
        Split(text, separators, TStringSplitOptions.None, run, site);

    public static DynamicArray? Split(
        Chars text, ReadOnlySpan<PascalString> separators, TStringSplitOptions options, Run? run, Site site) =>
        new Splitter([], separators, options, run, site).Split(text);
}
