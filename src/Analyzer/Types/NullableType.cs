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

    /// <summary>Null if .NET has no nullable form of the type.</summary>
    public static NullableType? Of(PascalType type) =>
        type as NullableType ?? (ValueTypeFor(type) is { } clr ? new NullableType(type, clr) : null);

    // The type of "value" is the very one that this was made of, which another set of host types would not give.
    public override HostMember Member(string name)
    {
        if (name != nameof(Nullable<>.Value))
            return base.Member(name);
        var getter = new NativeMethod(Clr.GetProperty(name)!.GetMethod!, [new NativeParameter(Clr, this, false)], WithoutNil);
        return new HostMember(WithoutNil, (owner, span) => new NativeCall(getter, [owner], WithoutNil, span));
    }

    public override IEnumerable<string> Names => [nameof(Nullable<>.HasValue), nameof(Nullable<>.Value)];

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
