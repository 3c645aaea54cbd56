using System.Collections.Concurrent;
using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Types;

/// <summary>
/// The host application's .NET types as Pascal sees them. One instance serves many compilations, on any threads.
/// </summary>
/// <param name="added">The types whose methods and setters the host has opened to Pascal code.</param>
internal sealed class HostTypes(IReadOnlyList<Type> added)
{
    public static readonly Type[] Integers =
        [typeof(byte), typeof(sbyte), typeof(short), typeof(ushort), typeof(int), typeof(uint), typeof(long)];

    /// <summary>Holds .NET's own simple types, so that a date is one type for the built-in routines and for every host.</summary>
    public static readonly HostTypes Shared = new([]);

    private readonly ConcurrentDictionary<Type, PascalType?> known = [];

    // A plug-in's types are held weakly, so that it can unload. Others must not be: an entry whose value refers to its table
    // keeps that table alive for as long as the key lives.
    private readonly ConditionalWeakTable<Type, StrongBox<PascalType?>> collectible = [];

    public static PascalType? Primitive(Type type) => type.IsEnum ? null : Type.GetTypeCode(type) switch
    {
        TypeCode.Boolean => OrdinalType.Boolean,
        TypeCode.Char => OrdinalType.Char,
        TypeCode.Byte => OrdinalType.Byte,
        TypeCode.SByte => OrdinalType.ShortInt,
        TypeCode.Int16 => OrdinalType.SmallInt,
        TypeCode.UInt16 => OrdinalType.Word,
        TypeCode.Int32 => OrdinalType.Integer,
        TypeCode.UInt32 => OrdinalType.Cardinal,
        TypeCode.Int64 => OrdinalType.Int64,
        TypeCode.Single => PascalType.Single,
        TypeCode.Double => PascalType.Real,
        TypeCode.Decimal => PascalType.Decimal,
        TypeCode.String => StringType.Unbounded,
        _ => type == typeof(void) ? PascalType.Void : null,
    };

    /// <summary>The value that a host's enum has under a name, which is given exactly.</summary>
    public static OrdinalConstant Member(OrdinalType enumeration, string name, TextSpan span) =>
        new(Convert.ToInt64(Enum.Parse(enumeration.Clr!, name), CultureInfo.InvariantCulture), enumeration, span);

    /// <summary>Why Pascal code cannot use a value of a type, as a sentence without its subject.</summary>
    public static string Objection(Type type)
    {
        Type value = Nullable.GetUnderlyingType(type) ?? type;
        string reason = value switch
        {
            _ when value == typeof(object) => "it says nothing of the value, and types are checked before a run",
            { IsPrimitive: true } or { IsEnum: true } => "no integer type of Pascal has its range",
            { IsArray: true } => "an array must have one dimension",
            { IsByRef: true } or { IsPointer: true } or { IsFunctionPointer: true } or { IsByRefLike: true } =>
                "it is a reference into memory",
            _ when value.IsAssignableTo(typeof(Delegate)) => "a delegate can be called only if it is added as a routine",
            _ => "the types of .NET itself are hidden, except for small values such as dates, and collections",
        };
        return $"has the type {value.Name.Split('`')[0]}, which Pascal code cannot use: {reason}";
    }

    /// <summary>A value of the host's as a constant of the type that it maps to. Null if that type has no constants.</summary>
    public static Constant? ConstantOf(object value, PascalType type) => type switch
    {
        { IsInteger: true } => OrdinalConstant.Integer(Convert.ToInt64(value, CultureInfo.InvariantCulture)),
        OrdinalType ordinal => new OrdinalConstant(Convert.ToInt64(value, CultureInfo.InvariantCulture), ordinal, default),
        { IsReal: true } => new RealConstant(Convert.ToDouble(value, CultureInfo.InvariantCulture), default),
        { IsDecimal: true } => new DecimalConstant(Convert.ToDecimal(value, CultureInfo.InvariantCulture), default),
        StringType => new StringConstant((string)value, default),
        _ => value is DateTime date ? new DateConstant(date, default) : null,
    };

    public static bool CanBeVar(PascalType type) => type is not HostType && type != PascalType.Single;

    /// <summary>Null for a type that Pascal code must not or cannot see.</summary>
    public PascalType? Map(Type type) => Primitive(type) ?? type switch
    {
        { IsCollectible: true } => collectible.GetValue(type, key => new StrongBox<PascalType?>(Create(key))).Value,
        _ => this != Shared && IsShared(type) ? Shared.Map(type) : known.GetOrAdd(type, Create),
    };

    /// <summary>True when a value of one type, as one of an added type, has the members that another type declares.</summary>
    public bool Opens(Type value, Type declaring) =>
        added.Any(type => type.IsAssignableFrom(value) && declaring.IsAssignableFrom(type));

    // The framework's classes lead to reflection, files and processes. Its small values, such as dates, are harmless.
    private static bool IsOpaque(Type type) =>
        type.IsByRef || type.IsPointer || type.IsFunctionPointer || type.IsByRefLike || type.IsPrimitive || type.IsArray
        || type.IsAssignableTo(typeof(Delegate)) || type.IsAssignableTo(typeof(MemberInfo))
        || (IsOfFramework(type) && !(type.IsValueType && type.Namespace is "System" or "System.Collections.Generic"));

    public static bool IsOfFramework(Type type) => type.Namespace?.Split('.')[0] is "System" or "Microsoft";

    private static bool IsShared(Type type) =>
        type.Assembly == typeof(DateTime).Assembly && !type.IsGenericType && !type.HasElementType;

    /// <summary>The type arguments with which a type has a generic interface, or null if it lacks it.</summary>
    private static Type[]? ArgumentsOf(Type generic, Type type) => type.GetInterfaces().Prepend(type)
        .FirstOrDefault(other => other.IsGenericType && other.GetGenericTypeDefinition() == generic)?.GenericTypeArguments;

    // Only members without gaps make a Pascal enumeration. Flags combine into values that have no name.
    private static OrdinalType Enumeration(Type type, OrdinalType storage)
    {
        SortedDictionary<long, string> names = [];
        foreach (FieldInfo member in type.GetFields(BindingFlags.Public | BindingFlags.Static))
            names.TryAdd(Convert.ToInt64(member.GetRawConstantValue(), CultureInfo.InvariantCulture), member.Name);
        var values = new Interval(names.Keys.FirstOrDefault(), names.Keys.LastOrDefault());
        return values.Count == names.Count && !type.IsDefined(typeof(FlagsAttribute))
            ? OrdinalType.Enumeration(type, storage, values, [.. names.Values])
            : OrdinalType.Enumeration(type, storage, storage.Values, []);
    }

    private PascalType? Create(Type type)
    {
        if (type.IsEnum)
            return Primitive(type.GetEnumUnderlyingType()) is OrdinalType storage ? Enumeration(type, storage) : null;
        if (Nullable.GetUnderlyingType(type) is { } value)
            return Map(value) is { } mapped ? NullableType.Of(mapped) : new HostType(type, this);
        if (type.IsByRefLike)
            return null;
        Type[]? elements = ArgumentsOf(typeof(IReadOnlyList<>), type);
        if ((ArgumentsOf(typeof(IReadOnlyDictionary<,>), type) ?? ArgumentsOf(typeof(IDictionary<,>), type)) is { } keyAndValue
            && (elements is null || elements[0] == typeof(KeyValuePair<,>).MakeGenericType(keyAndValue)))
        {
            return new HostDictionaryType(type, keyAndValue, this);
        }
        elements ??= ArgumentsOf(typeof(IEnumerable<>), type);
        if (elements is [{ IsByRefLike: false } element])
            return new HostListType(type, type.IsSZArray ? type.GetElementType()! : element, this);
        return IsOpaque(type) ? null : new HostType(type, this);
    }
}
