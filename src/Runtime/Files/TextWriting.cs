namespace PascalMinus.Runtime;

/// <summary>
/// <c>write</c>, <c>writeln</c> and <c>page</c> on text files, one item at a time, by the rules of the file's run.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[SkipLocalsInit]
public static class TextWriting
{
    private const int MinusWidth = 6;
    private const int IsoIntegerWidth = 11;
    private const int IsoBooleanWidth = 5;

    /// <summary>The <c>write</c> of Pascal-, which ends the line.</summary>
    public static void WriteMinus(TextFile file, long value, Site site)
    {
        Write(file, value, MinusWidth, site);
        WriteLine(file, site);
    }

    public static void WriteLine(TextFile file, Site site) => file.Writer(site).Write('\n', site);

    public static void Page(TextFile file, Site site)
    {
        TextOutput output = file.Writer(site);
        output.Write(output.Cursor.Column > 0 ? "\n\f" : "\f", site);
        output.Cursor = default;
    }

    public static void Write(TextFile file, long value, Site site) => Write(file, value, file.IsIso ? IsoIntegerWidth : 1, site);

    public static void Write(TextFile file, long value, long width, Site site) =>
        Field(file, width, site).WriteInteger(IntegerLayout.Magnitude(value), value < 0, width, site);

    /// <summary>A <c>qword</c>, which travels as the bits of a long.</summary>
    public static void WriteUnsigned(TextFile file, long bits, Site site) => WriteUnsigned(file, bits, 1, site);

    public static void WriteUnsigned(TextFile file, long bits, long width, Site site) =>
        Field(file, width, site).WriteInteger((ulong)bits, negative: false, width, site);

    public static void Write(TextFile file, char value, Site site) => file.Writer(site).Write(value, site);

    public static void Write(TextFile file, char value, long width, Site site) =>
        Field(file, width, site).Write(new ReadOnlySpan<char>(in value), width, site);

    public static void Write(TextFile file, bool value, Site site) => Write(file, value, file.IsIso ? IsoBooleanWidth : 1, site);

    public static void Write(TextFile file, bool value, long width, Site site) =>
        Write(file, file.IsIso ? (value ? "true" : "false") : (value ? "TRUE" : "FALSE"), width, site);

    public static void Write(TextFile file, ReadOnlySpan<char> value, Site site) => file.Writer(site).Write(value, site);

    public static void Write(TextFile file, ReadOnlySpan<char> value, long width, Site site) =>
        Field(file, width, site).Write(file.IsIso && width < value.Length ? value[..(int)width] : value, width, site);

    /// <summary>The name of an enumeration's value, which Free Pascal puts at the left of its field.</summary>
    public static void WriteName(TextFile file, ReadOnlySpan<char> name, long width, Site site)
    {
        Write(file, name, site);
        if (width > name.Length)
            file.Writer(site).Repeat(' ', width - name.Length, site);
    }

    public static void Write(TextFile file, double value, Site site) =>
        Write(file, value, file.IsIso ? RealLayout.IsoWidth : RealLayout.ExtendedWidth, site);

    public static void Write(TextFile file, double value, long width, Site site)
    {
        var layout = new RealLayout(stackalloc char[RealLayout.Room]);
        layout.Exponential(Reals.Finite(value, site), width, file.IsIso);
        Write(Field(file, width, site), layout, width, site);
    }

    public static void Write(TextFile file, double value, long width, long decimals, Site site)
    {
        TextOutput output = Field(file, width, site);
        if (decimals < 1 && file.IsIso)
            throw Faults.BelowOne("number of decimals", decimals, site);
        var layout = new RealLayout(stackalloc char[RealLayout.Room]);
        layout.Fixed(Reals.Finite(value, site), width, decimals, file.IsIso);
        Write(output, layout, width, site);
    }

    private static void Write(TextOutput output, in RealLayout layout, long width, Site site)
    {
        if (width > layout.Length)
            output.Repeat(' ', width - layout.Length, site);
        output.Write(layout.Head, site);
        if (layout.Length > layout.Head.Length)
        {
            output.Repeat('0', layout.Zeros, site);
            output.Write(layout.Tail, site);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TextOutput Field(TextFile file, long width, Site site) =>
        width >= 1 || !file.IsIso ? file.Writer(site) : throw Faults.BelowOne("field width", width, site);
}
