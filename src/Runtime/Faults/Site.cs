namespace PascalMinus.Runtime;

/// <summary>A place in the source, packed so that generated code passes it as one constant.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public enum Site : long
{
    None = 0,
}

/// <summary>Packs and unpacks a <see cref="Site"/>. A part that is too large for its bits is clamped.</summary>
/// <remarks>
/// From the high bits down, a site in the program's own file is 00, the line, the column and the length. One in a unit or an
/// included file is 01, the file's number in the <see cref="ProgramMap"/>, a shorter line and column, and the length.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Sites
{
    private const int LengthBits = 8;
    private const int PlaceBits = 27;
    private const int ShortPlaceBits = 20;
    private const int FileShift = LengthBits + (2 * ShortPlaceBits);
    private const int MaxLength = (1 << LengthBits) - 1;
    private const long InOtherFile = 1L << 62;
    private const int MaxFile = (1 << (62 - FileShift)) - 1;

    public static Site Pack(int line, int column, int length) => Pack(0, line, column, length);

    internal static Site Pack(int file, int line, int column, int length)
    {
        int bits = file == 0 ? PlaceBits : ShortPlaceBits, most = (1 << bits) - 1;
        return (Site)((file == 0 ? 0 : InOtherFile | ((long)Math.Min(file, MaxFile) << FileShift))
            | ((long)Math.Clamp(line, 0, most) << (bits + LengthBits))
            | ((long)Math.Clamp(column, 0, most) << LengthBits)
            | (long)Math.Clamp(length, 0, MaxLength));
    }

    internal static int File(this Site site) => (long)site < InOtherFile ? 0 : (int)((long)site >> FileShift) & MaxFile;

    internal static int Line(this Site site) => site.Place(index: 1);

    internal static int Column(this Site site) => site.Place(index: 0);

    internal static int Length(this Site site) => (int)site & MaxLength;

    private static int Place(this Site site, int index)
    {
        int bits = (long)site < InOtherFile ? PlaceBits : ShortPlaceBits;
        return (int)((long)site >> (LengthBits + (index * bits))) & ((1 << bits) - 1);
    }
}
