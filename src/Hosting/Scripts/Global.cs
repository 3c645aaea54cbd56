using System.Globalization;
using System.Reflection;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Programs;
using PascalMinus.Runtime;

namespace PascalMinus.Scripts;

/// <summary>A global variable as the host reads and sets it. Reflection deals in boxed values, so this class does too.</summary>
internal sealed class Global(string name, PascalType type, FieldInfo field)
{
    private readonly PascalType leaf = LeafOf(type);

    public T Read<T>(Run run)
    {
        object stored = field.GetValue(run)!;
        if (type is not ArrayType)
            return (T)ToHost(stored, typeof(T));
        Type element = typeof(T).IsSZArray ? typeof(T).GetElementType()! : throw Misfit(typeof(T));
        Array leaves = stored as Array ?? new[] { stored }, copy = Array.CreateInstance(element, leaves.Length);
        for (int i = 0; i < leaves.Length; i++)
            copy.SetValue(ToHost(leaves.GetValue(i)!, element), i);
        return (T)(object)copy;
    }

    public void Write(Run run, object value)
    {
        if (type is not ArrayType)
        {
            field.SetValue(run, ToPascal(value, field.FieldType));
            return;
        }
        var leaves = field.GetValue(run) as Array;
        Array given = value as Array ?? throw Misfit(value.GetType());
        if (given.Length != (leaves?.Length ?? 1))
            throw new ArgumentException(
                $"'{name}' has {leaves?.Length ?? 1} elements, but the array has {given.Length}.", nameof(value));

        // All are checked before any is stored.
        object[] converted =
            [.. given.Cast<object?>().Select(item => ToPascal(item ?? "", field.FieldType.GetElementType() ?? field.FieldType))];
        if (leaves is null)
            field.SetValue(run, converted[0]);
        else
            Array.Copy(converted, leaves, converted.Length);
    }

    private static PascalType LeafOf(PascalType type) => type is ArrayType array ? LeafOf(array.Element) : type;

    private object ToHost(object stored, Type wanted)
    {
        Type natural = Exports.ClrTypeOf(leaf) ?? throw Misfit(wanted);
        bool widens = natural == typeof(int) && (wanted == typeof(long) || wanted == typeof(double));
        if (wanted != natural && wanted != typeof(object) && !widens)
            throw Misfit(wanted);
        return stored is PascalString text ? text.ToString()
            : natural.IsEnum ? Enum.ToObject(natural, stored)
            : Convert.ChangeType(stored, widens ? wanted : natural, CultureInfo.InvariantCulture);
    }

    private object ToPascal(object value, Type storage)
    {
        PascalType? given = HostTypes.Primitive(value.GetType());
        if (leaf is StringType text && value is string or char)
            return PascalString.Truncate(PascalString.FromString(value.ToString()), text.Capacity ?? int.MaxValue);
        if (leaf.IsReal && given is { IsNumber: true })
            return Convert.ToDouble(value, CultureInfo.InvariantCulture);

        // An enumeration that the script defines has no .NET type, so its values are given as numbers.
        if (leaf is not OrdinalType ordinal || !(ordinal.Host.Clr is { } clr ? clr == value.GetType()
            : given is OrdinalType { Kind: var kind }
                && kind == (ordinal.Kind == OrdinalKind.Enumeration ? OrdinalKind.Integer : ordinal.Kind)))
        {
            throw Misfit(value.GetType());
        }
        long number = Convert.ToInt64(value, CultureInfo.InvariantCulture);
        return ordinal.Values.Contains(number)
            ? Convert.ChangeType(number, storage, CultureInfo.InvariantCulture)
            : throw new ArgumentOutOfRangeException(
                nameof(value), $"'{name}' cannot hold {number}, which is outside {ordinal.Low}..{ordinal.High}.");
    }

    private ArgumentException Misfit(Type other) => new($"'{name}' has the type {type}, which {other.Name} does not fit.");
}
