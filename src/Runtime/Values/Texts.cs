using System.Runtime.InteropServices;

namespace PascalMinus.Runtime;

/// <summary>Searching and replacing in strings. Where case is ignored, that holds for all letters, in any culture.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Texts
{
    public static bool Contains(ReadOnlySpan<char> text, ReadOnlySpan<char> part) => TextSearch.IndexOf(part, text) >= 0;

    public static bool StartsWith(ReadOnlySpan<char> text, ReadOnlySpan<char> part) => text.StartsWith(part);

    public static bool EndsWith(ReadOnlySpan<char> text, ReadOnlySpan<char> part) => text.EndsWith(part);

    public static bool SameText(ReadOnlySpan<char> left, ReadOnlySpan<char> right) =>
        left.Equals(right, StringComparison.OrdinalIgnoreCase);

    // .NET's search without case is quadratic at worst, so a long part is found in copies that are in upper case.
    public static bool ContainsText(ReadOnlySpan<char> text, ReadOnlySpan<char> part, Run? run, Site site) => part.Length <= 64
        ? text.Contains(part, StringComparison.OrdinalIgnoreCase)
        : Contains(InUpperCase(text, run, site), InUpperCase(part, run, site));

    /// <summary>Replaces every occurrence, from the left. An empty part occurs nowhere.</summary>
    public static PascalString Replace(
        ReadOnlySpan<char> text, ReadOnlySpan<char> part, ReadOnlySpan<char> replacement, Run? run, Site site)
    {
        PascalString result = default;
        while (!part.IsEmpty && TextSearch.IndexOf(part, text) is >= 0 and int at)
        {
            PascalString.Append(ref result, text[..at], run, site);
            PascalString.Append(ref result, replacement, run, site);
            text = text[(at + part.Length)..];
        }
        PascalString.Append(ref result, text, run, site);
        return result;
    }

    /// <summary>True for a host's string that is null. It reads as empty, but its span points nowhere.</summary>
    public static bool IsNull(ReadOnlySpan<char> text) => Unsafe.IsNullRef(ref MemoryMarshal.GetReference(text));

    private static Span<char> InUpperCase(ReadOnlySpan<char> text, Run? run, Site site)
    {
        Span<char> upper = Allocation.Array<char>(text.Length, run, site);
        text.ToUpperInvariant(upper);
        return upper;
    }
}
