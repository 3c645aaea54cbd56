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

        // A host's enum may have names that differ only in case.
        return Find(wanted, names, StringComparison.Ordinal) ?? Find(wanted, names, StringComparison.OrdinalIgnoreCase)
            ?? throw Faults.BadNumber(wanted, $"one of {Faults.Quote(names)}", file.Title, site);
    }

    private static int? Find(string wanted, ReadOnlySpan<char> names, StringComparison comparison)
    {
        int ordinal = 0;
        foreach (Range name in names.Split(' '))
        {
            if (names[name].Equals(wanted, comparison))
                return ordinal;
            ordinal++;
        }
        return null;
    }
}
