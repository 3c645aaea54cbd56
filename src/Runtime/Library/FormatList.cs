using System.Runtime.InteropServices;

namespace PascalMinus.Runtime;

/// <summary>The values in the square brackets of <c>format</c>, collected from the left.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class FormatList
{
    private readonly List<FormatArgument> values = [];

    public static FormatList Start() => new();

    public static FormatList Add(FormatList list, FormatArgument value)
    {
        list.values.Add(value);
        return list;
    }

    public static PascalString Format(ReadOnlySpan<char> pattern, FormatList list, Run? run, Site site) =>
        Formats.Format(pattern, CollectionsMarshal.AsSpan(list.values), run, site);
}
