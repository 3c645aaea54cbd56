using System.Text;

namespace PascalMinus.Runtime;

/// <summary>The values of an enumeration by name. The names come as one text, separated by blanks.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Enumerations
{
    private const int LongestName = 255;

    public static PascalString NameOf(long value, ReadOnlySpan<char> names, Run? run, Site site)
    {
        long ordinal = 0;
        foreach (Range name in names.Split(' '))
        {
            if (ordinal++ == value)
                return PascalString.FromSpan(names[name], run, site);
        }
        throw Faults.Range(value, 0, ordinal - 1, site);
    }

    public static int Read(TextFile file, ReadOnlySpan<char> names, Site site)
    {
        if (TextReading.SeekEof(file, site))
            throw Faults.PastEnd(file.Title, site);
        TextInput input = file.Reader(site);
        var word = new StringBuilder();
        while (input.Peek(site) > ' ' && word.Length < LongestName)
            word.Append((char)input.Read(site));

        string wanted = word.ToString();
        int ordinal = 0;
        foreach (Range name in names.Split(' '))
        {
            if (names[name].Equals(wanted, StringComparison.OrdinalIgnoreCase))
                return ordinal;
            ordinal++;
        }
        throw Faults.BadNumber(wanted, $"one of {Faults.Quote(names)}", file.Title, site);
    }
}
