using PascalMinus.Analyzer.Types;
using PascalMinus.Runtime;

namespace PascalMinus.Codegen.Lowered;

/// <summary>A managed reference to a variable.</summary>
internal sealed class AddressType(PascalType target) : PascalType
{
    public PascalType Target { get; } = target;

    public override long Size => 8;

    protected override string Describe() => $"ref {Target}";
}

/// <summary>A .NET type that no Pascal variable has, such as a span, which only travels between .NET methods.</summary>
internal sealed class DotNetType(Type clr) : PascalType
{
    public Type Clr { get; } = clr;

    public override long Size => 16;

    protected override string Describe() => Clr.Name.Split('`')[0];
}

/// <summary>The correspondence between the lowered tree's types and those that .NET already has.</summary>
internal static class IrTypes
{
    public static readonly DotNetType Span = new(typeof(ReadOnlySpan<char>));
    public static readonly DotNetType String = new(typeof(string));
    public static readonly DotNetType Object = new(typeof(object));
    public static readonly DotNetType Site = new(typeof(Site));
    public static readonly DotNetType Run = new(typeof(Run));
    public static readonly DotNetType Exception = new(typeof(Exception));
    public static readonly SetType Set = new(OrdinalType.Int64, isPacked: null) { Name = "set" };

    /// <summary>The type of a .NET value as it is, before any conversion.</summary>
    public static PascalType Of(Type clr) => clr switch
    {
        _ when clr == typeof(Site) => Site,
        _ when clr == typeof(string) => String,
        _ when clr == typeof(PascalString) => StringType.Unbounded,
        _ when clr == typeof(PascalSet) => Set,
        _ when clr == Span.Clr => Span,
        { IsByRef: true } => new AddressType(Of(clr.GetElementType()!)),
        { IsEnum: true } when Enum.GetUnderlyingType(clr) is var number && number != typeof(ulong) => Of(number),

        // A single is held as a real, so a float must be converted.
        _ => (clr == typeof(float) ? null : HostTypes.Primitive(clr)) ?? new DotNetType(clr),
    };

    /// <summary>The .NET type that holds a value, or null if the program has to define one.</summary>
    public static Type? ClrOf(PascalType type) => type switch
    {
        OrdinalType { Kind: OrdinalKind.Boolean } => typeof(bool),
        OrdinalType { Kind: OrdinalKind.Char } => typeof(char),
        OrdinalType ordinal => (ordinal.Size, ordinal.Storage.Low < 0) switch
        {
            (1, false) => typeof(byte),
            (1, true) => typeof(sbyte),
            (2, false) => typeof(ushort),
            (2, true) => typeof(short),
            (4, false) => typeof(uint),
            (4, true) => typeof(int),
            _ => typeof(long),
        },
        DotNetType native => native.Clr,
        StringType => typeof(PascalString),
        DynamicArrayType => typeof(DynamicArray),
        SetType => typeof(PascalSet),
        FileType file => file.IsText ? typeof(TextFile) : typeof(TypedFile),
        HostType host => host.Clr,
        { IsReal: true } => typeof(double),
        { IsDecimal: true } => typeof(decimal),
        _ => type == PascalType.Void ? typeof(void) : null,
    };

    /// <summary>The .NET type that stands for a Pascal one in an export or for a global, or null if none does.</summary>
    public static Type? ExportedAs(PascalType type) => type switch
    {
        { IsQWord: true } => null,
        OrdinalType { IsBoolean: true } => typeof(bool),
        OrdinalType { IsChar: true } => typeof(char),
        OrdinalType ordinal => ordinal.Host.Clr ?? (ordinal.Values.FitsInt32 ? typeof(int) : typeof(long)),
        StringType => typeof(string),
        HostType host => host.Clr,
        { IsReal: true } => typeof(double),
        { IsDecimal: true } => typeof(decimal),
        _ => type == PascalType.Void ? typeof(void) : null,
    };

    /// <summary>True for a type whose values are changed in place until its method <c>Share</c> has marked them.</summary>
    public static bool IsShareable(PascalType type) => type is StringType or DynamicArrayType;

    /// <summary>True when a value of the type may point into a temporary, which must then outlive it.</summary>
    public static bool Borrows(PascalType type) => type is AddressType or DotNetType { Clr.IsByRefLike: true };
}
