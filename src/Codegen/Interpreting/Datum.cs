using System.Runtime.CompilerServices;

namespace PascalMinus.Codegen.Interpreting;

/// <summary>Computes a value from the variables of one call.</summary>
internal delegate Datum Step(Datum[] frame);

/// <summary>
/// Any value of the lowered tree. An ordinal or a real is held as its bits, and all else as an object. A span of characters is
/// held as the string that it shows, and an address as the value that is there.
/// </summary>
internal readonly struct Datum(long bits, object? reference)
{
    public long Ordinal => bits;

    public double Real => BitConverter.Int64BitsToDouble(bits);

    public bool IsTrue => bits != 0;

    public object? Reference => reference;

    public static Datum Of(long ordinal) => new(ordinal, null);

    public static Datum Of(bool truth) => new(truth ? 1 : 0, null);

    public static Datum Of(double real) => new(BitConverter.DoubleToInt64Bits(real), null);

    public static Datum OfObject(object? value) => new(0, value);

    /// <summary>What a variable of the type starts as.</summary>
    public static Datum Zero(Type type) => type.IsValueType && !IsBits(type) && Nullable.GetUnderlyingType(type) is null
        ? OfObject(RuntimeHelpers.GetUninitializedObject(type))
        : default;

    /// <summary>Takes over a value that .NET declares with the given type. An enum unboxes as its number.</summary>
    public static Func<object?, Datum> Unboxing(Type type) => Type.GetTypeCode(type) switch
    {
        TypeCode.Boolean => static value => Of((bool)value!),
        TypeCode.Char => static value => Of((long)(char)value!),
        TypeCode.SByte => static value => Of((sbyte)value!),
        TypeCode.Byte => static value => Of((byte)value!),
        TypeCode.Int16 => static value => Of((short)value!),
        TypeCode.UInt16 => static value => Of((ushort)value!),
        TypeCode.Int32 => static value => Of((int)value!),
        TypeCode.UInt32 => static value => Of((uint)value!),
        TypeCode.Int64 => static value => Of((long)value!),
        TypeCode.UInt64 => static value => Of((long)(ulong)value!),
        TypeCode.Double => static value => Of((double)value!),
        _ => OfObject,
    };

    /// <summary>Hands a value to .NET as the given type, which it is known to fit.</summary>
    public static Func<Datum, object?> Boxing(Type type) => type.IsEnum ? EnumBoxing(type) : Type.GetTypeCode(type) switch
    {
        TypeCode.Boolean => static value => value.IsTrue,
        TypeCode.Char => static value => (char)value.Ordinal,
        TypeCode.SByte => static value => (sbyte)value.Ordinal,
        TypeCode.Byte => static value => (byte)value.Ordinal,
        TypeCode.Int16 => static value => (short)value.Ordinal,
        TypeCode.UInt16 => static value => (ushort)value.Ordinal,
        TypeCode.Int32 => static value => (int)value.Ordinal,
        TypeCode.UInt32 => static value => (uint)value.Ordinal,
        TypeCode.Int64 => static value => value.Ordinal,
        TypeCode.UInt64 => static value => (ulong)value.Ordinal,
        TypeCode.Double => static value => value.Real,
        _ => static value => value.Reference,
    };

    private static Func<Datum, object?> EnumBoxing(Type type) => value => Enum.ToObject(type, value.Ordinal);

    private static bool IsBits(Type type) =>
        Type.GetTypeCode(type) is (>= TypeCode.Boolean and <= TypeCode.UInt64) or TypeCode.Double;
}
