namespace PascalMinus.Runtime;

/// <summary>Cuts a text at each of some characters and strings, under the run's limits on memory and time.</summary>
internal readonly ref struct Splitter(
    ReadOnlySpan<char> characters, ReadOnlySpan<PascalString> strings, TStringSplitOptions options, Run? run, Site site)
{
    private readonly ReadOnlySpan<char> characters = characters;
    private readonly ReadOnlySpan<PascalString> strings = strings;

    public DynamicArray? Split(ReadOnlySpan<char> text)
    {
        int count = Cut(text, parts: null);
        long bytes = Allocation.Overhead + ((long)count * Unsafe.SizeOf<PascalString>());
        Allocation.Reserve(bytes, run, site);
        var parts = new PascalString[count];
        run?.Track(parts, bytes, site);
        Cut(text, parts);
        return DynamicArray.Of(parts, count, count);
    }

    /// <summary>Counts the parts, and stores them if there is an array for them.</summary>
    private int Cut(ReadOnlySpan<char> text, PascalString[]? parts)
    {
        int count = 0;
        for (int start = 0, end = 0; end <= text.Length;)
        {
            run?.Poll(site);
            int separator = end == text.Length ? 1 : SeparatorLength(text[end..]);
            if (separator == 0)
            {
                end++;
                continue;
            }
            if (end > start || options != TStringSplitOptions.ExcludeEmpty)
            {
                parts?[count] = PascalString.FromSpan(text[start..end], run, site);
                count++;
            }
            start = end += separator;
        }
        return count;
    }

    /// <summary>The length of the first separator that a text starts with, or else 0.</summary>
    private int SeparatorLength(ReadOnlySpan<char> text)
    {
        foreach (PascalString separator in strings)
        {
            if (separator.Length > 0 && text.StartsWith(separator.Span))
                return separator.Length;
        }
        return characters.Contains(text[0]) ? 1 : 0;
    }
}
