namespace PascalMinus.Runtime;

/// <summary>What Turbo Pascal's layout of a <c>string[capacity]</c> allows: the length is character 0, and can be set.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ShortStrings
{
    internal const int Longest = byte.MaxValue;

    /// <summary><c>s[index]</c> as a value, for any index from 0 to the capacity.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static char Element(in PascalString s, long index, long capacity, Site site) =>
        index == 0 ? LengthAsChar(s.Length, site) : PascalString.ShortElement(s, index, capacity, site);

    /// <summary><c>s[index] := c</c>, for any index from 0 to the capacity.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(ref PascalString s, long index, char c, long capacity, Run? run, Site site)
    {
        if (index == 0)
            SetLength(ref s, c, capacity, run, site);
        else
            PascalString.ShortElementRef(ref s, index, capacity, run, site) = c;
    }

    /// <summary>Changes no character, so that those which were cut off or stored past the length come back.</summary>
    public static void SetLength(ref PascalString s, long length, long capacity, Run? run, Site site) =>
        PascalString.MoveEnd(ref s, (int)Math.Clamp(length, 0, capacity), run, site);

    /// <summary><c>fillchar</c>, which sets the length too.</summary>
    public static void Fill(ref PascalString s, long c, long capacity, Run? run, Site site)
    {
        s = Strings.StringOfChar((char)c, capacity, run, site);
        SetLength(ref s, c, capacity, run, site);
    }

    private static char LengthAsChar(int length, Site site) =>
        length <= char.MaxValue ? (char)length : throw Faults.Range(length, 0, char.MaxValue, site);
}
