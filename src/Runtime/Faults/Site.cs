namespace PascalMinus.Runtime;

/// <summary>A place in the source, packed so that generated code passes it as one constant.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public enum Site : long
{
    None = 0,
}

/// <summary>Packs and unpacks a <see cref="Site"/>. A part that is too large for its bits is clamped.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Sites
{
    private const int LengthBits = 8;
    private const int PlaceBits = 27;
    private const int MaxLength = (1 << LengthBits) - 1;
    private const int MaxPlace = (1 << PlaceBits) - 1;

    public static Site Pack(int line, int column, int length) => (Site)(
        ((long)Math.Clamp(line, 0, MaxPlace) << (PlaceBits + LengthBits))
        | ((long)Math.Clamp(column, 0, MaxPlace) << LengthBits)
        | (long)Math.Clamp(length, 0, MaxLength));

    internal static int Line(this Site site) => (int)((long)site >> (PlaceBits + LengthBits));

    internal static int Column(this Site site) => (int)((long)site >> LengthBits) & MaxPlace;

    internal static int Length(this Site site) => (int)site & MaxLength;
}
