using System.Collections.Concurrent;
using System.Globalization;
using System.Reflection;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Types;

/// <summary>
/// The host application's .NET types as Pascal sees them. One instance serves many compilations, on any threads.
/// </summary>
internal sealed class HostTypes
{
    private readonly ConcurrentDictionary<Type, PascalType?> known = [];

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
        TypeCode.Single or TypeCode.Double or TypeCode.Decimal => PascalType.Real,
        TypeCode.String => StringType.Unbounded,
        _ => type == typeof(void) ? PascalType.Void : null,
    };

    /// <summary>The value that a host's enum has under a name, in any case of letters.</summary>
    public static OrdinalConstant? Member(OrdinalType enumeration, string name, TextSpan span)
    {
        bool exists = Enum.TryParse(enumeration.Clr!, name, ignoreCase: false, out object? value)
            || Enum.TryParse(enumeration.Clr!, name, ignoreCase: true, out value);
        return exists ? new OrdinalConstant(Convert.ToInt64(value, CultureInfo.InvariantCulture), enumeration, span) : null;
    }

    /// <summary>Null for a type that Pascal code must not or cannot see.</summary>
    public PascalType? Map(Type type) => Primitive(type) ?? known.GetOrAdd(type, Create);

    /// <summary>
    /// Null if a parameter or the result has no Pascal type. The object of an instance method is found in a slot.
    /// </summary>
    public NativeMethod? Map(MethodInfo method, int targetSlot)
    {
        List<NativeParameter> parameters = [];
        foreach (ParameterInfo parameter in method.GetParameters())
        {
            Type declared = parameter.ParameterType, type = declared.IsByRef ? declared.GetElementType()! : declared;
            bool isVar = declared.IsByRef && !parameter.IsIn;
            if (Map(type) is not { } mapped)
                return null;
            if (isVar && (mapped is HostType || type == typeof(float) || type == typeof(decimal)))
                return null;
            parameters.Add(new NativeParameter(type, mapped, isVar));
        }
        return !method.ContainsGenericParameters && Map(method.ReturnType) is { } result
            ? new NativeMethod(method, [.. parameters], result) { TargetSlot = targetSlot }
            : null;
    }

    // The framework's classes lead to reflection, files and processes. Its small values, such as dates, are harmless.
    private static bool IsOpaque(Type type) =>
        type.IsByRef || type.IsPointer || type.IsFunctionPointer || type.IsByRefLike || type.IsPrimitive || type.IsArray
        || type.IsAssignableTo(typeof(Delegate)) || type.IsAssignableTo(typeof(MemberInfo))
        || (IsOfFramework(type) && !(type.IsValueType && type.Namespace is "System" or "System.Collections.Generic"));

    private static bool IsOfFramework(Type type) => type.Namespace?.Split('.')[0] is "System" or "Microsoft";

    private static bool IsReadOnlyList(Type type) =>
        type.IsGenericType && type.GetGenericTypeDefinition() == typeof(IReadOnlyList<>);

    private static Type? ListElement(Type type) => type.IsSZArray
        ? type.GetElementType()
        : type.GetInterfaces().Prepend(type).FirstOrDefault(IsReadOnlyList)?.GenericTypeArguments[0];

    private PascalType? Create(Type type)
    {
        if (type.IsEnum)
        {
            var storage = Primitive(type.GetEnumUnderlyingType()) as OrdinalType;
            return storage is null ? null : OrdinalType.Enumeration(type, storage.Values);
        }
        if (ListElement(type) is { } element)
            return new HostListType(type, element, this);
        return IsOpaque(type) ? null : new HostType(type, this);
    }
}
