namespace PascalMinus.Runtime;

/// <summary>One of the values between the brackets of a call of <c>format</c>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct FormatArgument
{
    private readonly long bits;

    private FormatArgument(ArgumentKind kind, long bits, PascalString text = default) =>
        (Kind, this.bits, Text) = (kind, bits, text);

    internal enum ArgumentKind
    {
        Integer,
        Int64,
        Unsigned,
        Real,
        String,
        Boolean,
    }

    internal ArgumentKind Kind { get; }

    internal PascalString Text { get; }

    internal double Real => BitConverter.Int64BitsToDouble(bits);

    internal long Signed => bits;

    /// <summary>The bits, of which an <c>integer</c> has 32.</summary>
    internal ulong Unsigned => Kind == ArgumentKind.Integer ? (uint)bits : (ulong)bits;

    internal string Description => Kind switch
    {
        ArgumentKind.Real => "a real",
        ArgumentKind.String => "a string",
        ArgumentKind.Boolean => "a Boolean",
        _ => "an integer",
    };

    public static FormatArgument From(int value) => new(ArgumentKind.Integer, value);

    public static FormatArgument From(long value) => new(ArgumentKind.Int64, value);

    public static FormatArgument From(double value) => new(ArgumentKind.Real, BitConverter.DoubleToInt64Bits(value));

    public static FormatArgument From(bool value) => new(ArgumentKind.Boolean, value ? 1 : 0);

    /// <summary>A string, or a char.</summary>
    public static FormatArgument From(ReadOnlySpan<char> value, Run? run, Site site) =>
        new(ArgumentKind.String, 0, PascalString.FromSpan(value, run, site));

    /// <summary>A <c>qword</c>, which travels as the bits of a long.</summary>
    public static FormatArgument FromUnsigned(long bits) => new(ArgumentKind.Unsigned, bits);
}
