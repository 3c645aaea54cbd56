using System.Globalization;
using System.Reflection;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Runtime;

namespace PascalMinus.Scripts;

/// <summary>A global variable as the host reads and sets it. Reflection deals in boxed values, so this class does too.</summary>
internal sealed class Global(string name, PascalType type, FieldInfo field, FieldInfo? marks)
{
    private readonly PascalType leaf = LeafOf(type);

    public bool HoldsObject => type is HostType { Clr.IsValueType: false };

    // An array with one element is stored as that element.
    private bool IsArrayOfLeaves => @field.FieldType.IsArray && @field.FieldType != (leaf as HostType)?.Clr;

    public T Read<T>(Run run)
    {
        object? stored = field.GetValue(run);
        if (type is not ArrayType)
            return (T)ToHost(stored, typeof(T))!;
        Type element = typeof(T).IsSZArray ? typeof(T).GetElementType()! : throw Misfit(typeof(T));
        Array leaves = IsArrayOfLeaves ? (Array)stored! : new[] { stored }, copy = Array.CreateInstance(element, leaves.Length);
        for (int i = 0; i < leaves.Length; i++)
            copy.SetValue(ToHost(leaves.GetValue(i), element), i);
        return (T)(object)copy;
    }

    public void Write(Run run, object? value)
    {
        Store(run, value);
        if (marks?.GetValue(run) is byte[] all)
            Array.Fill(all, (byte)ValueMark.Set);
        else
            marks?.SetValue(run, (byte)ValueMark.Set);
    }

    private void Store(Run run, object? value)
    {
        if (type is not ArrayType)
        {
            field.SetValue(run, ToPascal(value, field.FieldType));
            return;
        }
        Array? leaves = IsArrayOfLeaves ? (Array)field.GetValue(run)! : null;
        Array given = value as Array ?? throw Misfit(value?.GetType() ?? typeof(string));
        int length = leaves?.Length ?? 1;
        if (given.Length != length)
            throw new ArgumentException($"'{name}' has {length} elements, but the array has {given.Length}.", nameof(value));

        // All are checked before any is stored.
        Type storage = IsArrayOfLeaves ? field.FieldType.GetElementType()! : field.FieldType;
        object?[] converted = [.. given.Cast<object?>().Select(item => ToPascal(item, storage))];
        if (leaves is null)
            field.SetValue(run, converted[0]);
        else
            Array.Copy(converted, leaves, converted.Length);
    }

    private static PascalType LeafOf(PascalType type) => type is ArrayType array ? LeafOf(array.Element) : type;

    // An enumeration that the script defines has no .NET type, so its values are given as numbers.
    private static bool Takes(OrdinalType ordinal, Type given)
    {
        if (ordinal.Host.Clr is { } clr)
            return clr == given;
        OrdinalKind kind = ordinal.Kind == OrdinalKind.Enumeration ? OrdinalKind.Integer : ordinal.Kind;
        return HostTypes.Primitive(given) is OrdinalType other && other.Kind == kind;
    }

    private object? ToHost(object? stored, Type wanted)
    {
        if (leaf is HostType host)
            return wanted.IsAssignableFrom(host.Clr) || wanted.IsInstanceOfType(stored) ? stored : throw Misfit(wanted);
        Type natural = IrTypes.ExportedAs(leaf) ?? throw Misfit(wanted);
        bool widens = natural == typeof(int)
            ? wanted == typeof(long) || wanted == typeof(double) || wanted == typeof(decimal)
            : natural == typeof(long) && wanted == typeof(decimal);
        if (wanted != natural && wanted != typeof(object) && !widens)
            throw Misfit(wanted);
        if (stored is PascalString text)
            return text.ToString();
        if (natural.IsEnum)
            return Enum.ToObject(natural, stored!);
        return Convert.ChangeType(stored, widens ? wanted : natural, CultureInfo.InvariantCulture);
    }

    private object? ToPascal(object? value, Type storage)
    {
        if (leaf is HostType { Clr: var clr })
        {
            bool fits = value is null ? !clr.IsValueType : clr.IsInstanceOfType(value);
            return fits ? value : throw Misfit(value?.GetType() ?? typeof(object));
        }
        value ??= "";
        if (leaf is StringType text && value is string or char)
            return PascalString.Truncate(PascalString.FromString(value.ToString()), text.Capacity ?? int.MaxValue);
        if (leaf.IsReal && HostTypes.Primitive(value.GetType()) is { IsNumber: true })
            return Convert.ToDouble(value, CultureInfo.InvariantCulture);
        if (leaf.IsDecimal && HostTypes.Primitive(value.GetType()) is { IsInteger: true } or { IsDecimal: true })
            return Convert.ToDecimal(value, CultureInfo.InvariantCulture);
        if (leaf is not OrdinalType ordinal || !Takes(ordinal, value.GetType()))
            throw Misfit(value.GetType());
        long number = Convert.ToInt64(value, CultureInfo.InvariantCulture);
        if (ordinal.Values.Contains(number))
            return Convert.ChangeType(number, storage, CultureInfo.InvariantCulture);
        string message = $"'{name}' cannot hold {number}, which is outside {ordinal.Low}..{ordinal.High}.";
        throw new ArgumentOutOfRangeException(nameof(value), message);
    }

    private ArgumentException Misfit(Type other) => new($"'{name}' has the type {type}, which {other.Name} does not fit.");
}
