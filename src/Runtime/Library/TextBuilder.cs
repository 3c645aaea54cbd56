namespace PascalMinus.Runtime;

/// <summary>A string that a library routine builds, under the run's limits on memory and time.</summary>
internal sealed class TextBuilder(Run? run, Site site)
{
    private PascalString text;

    public PascalString Result => text;

    public TextBuilder Add(ReadOnlySpan<char> part)
    {
        run?.Poll(site);
        PascalString.Append(ref text, part, run, site);
        return this;
    }

    /// <summary>Adds nothing if the count is not positive.</summary>
    public TextBuilder Add(char c, long times = 1)
    {
        run?.Poll(site);
        if (times > 0)
            PascalString.Extend(ref text, times, run, site).Fill(c);
        return this;
    }

    /// <summary>Adds a number that is not negative, with zeros before it up to so many digits.</summary>
    public TextBuilder AddNumber(long value, long digits = 1) =>
        AddPadded(IntegerLayout.Of(value, stackalloc char[IntegerLayout.Longest]), digits, '0');

    /// <summary>Adds the part at the right of a field, which it may overrun.</summary>
    public TextBuilder AddPadded(ReadOnlySpan<char> part, long width, char filler) =>
        Add(filler, Math.Max(width, 0) - part.Length).Add(part);
}
