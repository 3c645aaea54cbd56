using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;

namespace PascalMinus.Analyzer.Types;

/// <summary>A host's <c>T?</c>: a value, or nil. Two of them are the same type if their .NET types are.</summary>
internal sealed class NullableType : HostType
{
    private NullableType(PascalType value, Type clr)
        : base(typeof(Nullable<>).MakeGenericType(clr), (value as HostType)?.Types ?? HostTypes.Shared) => WithoutNil = value;

    public override PascalType WithoutNil { get; }

    public Type ClrOfValue => Clr.GenericTypeArguments[0];

    public override IEnumerable<string> Names => [nameof(Nullable<>.HasValue), nameof(Nullable<>.Value)];

    /// <summary>Null if .NET has no nullable form of the type.</summary>
    public static NullableType? Of(PascalType type) =>
        type as NullableType ?? (ValueTypeFor(type) is { } clr ? new NullableType(type, clr) : null);

    public override HostMember Member(string name)
    {
        PascalType type = name == nameof(Nullable<>.Value) ? WithoutNil : OrdinalType.Boolean;
        var getter = new NativeMethod(Clr.GetProperty(name)!.GetMethod!, [new NativeParameter(Clr, this, IsVar: false)], type);
        return new HostMember(type, (owner, span) => new NativeCall(getter, [owner], type, span));
    }

    protected override string Describe() => $"{WithoutNil}?";

    private static Type? ValueTypeFor(PascalType type) => type switch
    {
        OrdinalType { IsBoolean: true } => typeof(bool),
        OrdinalType { IsChar: true } => typeof(char),
        OrdinalType { IsInteger: true, Storage: var storage } =>
            Array.Find(HostTypes.Integers, clr => HostTypes.Primitive(clr) == storage),
        OrdinalType enumeration => enumeration.Host.Clr,
        HostType { Clr.IsValueType: true } host => host.Clr,
        { IsDecimal: true } => typeof(decimal),
        { IsReal: true } => type == Single ? typeof(float) : typeof(double),
        _ => null,
    };
}
