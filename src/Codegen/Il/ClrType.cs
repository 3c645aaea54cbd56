namespace PascalMinus.Codegen.Il;

/// <summary>
/// A .NET type as generated code names it: one that exists already, one that is being defined, or one built on those.
/// </summary>
internal abstract class ClrType
{
    public static readonly ClrType Void = Of(typeof(void));
    public static readonly ClrType Boolean = Of(typeof(bool));
    public static readonly ClrType Char = Of(typeof(char));
    public static readonly ClrType Int32 = Of(typeof(int));
    public static readonly ClrType Int64 = Of(typeof(long));
    public static readonly ClrType Double = Of(typeof(double));
    public static readonly ClrType Address = Of(typeof(nuint));

    public ClrType ByRef => field ??= new ConstructedType(this, isArray: false);

    public ClrType Array => field ??= new ConstructedType(this, isArray: true);

    public static ClrType Of(Type type) => new ImportedType(type);
}

internal sealed class ImportedType(Type type) : ClrType
{
    public Type Type { get; } = type;

    public override bool Equals(object? obj) => obj is ImportedType other && other.Type == Type;

    public override int GetHashCode() => Type.GetHashCode();
}

/// <summary>An array of another type, or a managed reference to one.</summary>
internal sealed class ConstructedType(ClrType element, bool isArray) : ClrType
{
    public ClrType Element { get; } = element;

    public bool IsArray { get; } = isArray;

    public override bool Equals(object? obj) =>
        obj is ConstructedType other && other.IsArray == IsArray && other.Element.Equals(Element);

    public override int GetHashCode() => (2 * Element.GetHashCode()) + (IsArray ? 1 : 0);
}
