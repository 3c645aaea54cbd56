using System.Collections;
using System.Globalization;
using System.Text.Json;

namespace PascalMinus.Runtime;

/// <summary>
/// Gives a value from the host's data the type that a formula expects. Nothing is guessed: '5' is no number, and 2.5 no integer.
/// The type <see cref="object"/> stands for a record, and an array for any list.
/// </summary>
internal static class DataConversions
{
    /// <summary>A list is copied, so an endless one must end somewhere.</summary>
    public const int LongestList = 10_000_000;

    public static T To<T>(object? value, string path, Site site) => (T)To(typeof(T), value, path, site)!;

    /// <summary>A simple JSON value as .NET has it, with numbers as exact as they can be. Any kind of null gives null.</summary>
    public static object? Unwrap(object? value) => value switch
    {
        DBNull or JsonElement { ValueKind: JsonValueKind.Null or JsonValueKind.Undefined } => null,
        JsonElement { ValueKind: JsonValueKind.True } => true,
        JsonElement { ValueKind: JsonValueKind.False } => false,
        JsonElement { ValueKind: JsonValueKind.String } json => json.GetString(),
        JsonElement { ValueKind: JsonValueKind.Number } json when json.TryGetInt64(out long integer) => integer,
        JsonElement { ValueKind: JsonValueKind.Number } json when json.TryGetDecimal(out decimal exact)
            && (exact != 0 || json.GetDouble() == 0) => exact,
        JsonElement { ValueKind: JsonValueKind.Number } json => json.GetDouble(),
        ulong large => (decimal)large,
        _ => value,
    };

    /// <summary>Null if the value is not a list.</summary>
    public static IEnumerable<object?>? ItemsOf(object? value) => value switch
    {
        JsonElement { ValueKind: JsonValueKind.Array } json => json.EnumerateArray().Cast<object?>(),
        IEnumerable items and not string when DataRecords.MembersOf(value) is null => items.Cast<object?>(),
        _ => null,
    };

    private static object? To(Type type, object? given, string path, Site site)
    {
        object? value = Unwrap(given);
        Type plain = Nullable.GetUnderlyingType(type) ?? type;
        if (value is null && (plain != type || !(type.IsValueType || type.IsArray)))
            return null;
        object? converted = value switch
        {
            null => null,
            _ when type == typeof(object) => DataRecords.MembersOf(value) is null ? null : value,
            _ when type == typeof(object[]) || (type.IsSZArray && value.GetType() != type) => ToArray(type, value, path, site),
            _ when plain.IsInstanceOfType(value) => value,
            string text => FromText(plain, text),
            char c when type == typeof(string) => c.ToString(),
            DateOnly day when plain == typeof(DateTime) => Dates.ToMidnight(day),
            DateTime { TimeOfDay.Ticks: 0 } day when plain == typeof(DateOnly) => DateOnly.FromDateTime(day),
            DateTime { Kind: not DateTimeKind.Unspecified } date when plain == typeof(DateTimeOffset) => new DateTimeOffset(date),
            _ => IsNumber(value.GetType()) ? FromNumber(plain, (IConvertible)value) : null,
        };
        return converted ?? throw Faults.BadData(path, $"should be {Describe(plain)}, but is {Show(value)}", site);
    }

    private static Array? ToArray(Type type, object value, string path, Site site)
    {
        if (ItemsOf(value)?.Take(LongestList + 1).ToList() is not { } items)
            return null;
        if (items.Count > LongestList)
            throw Faults.BadData(path, $"has more than {LongestList} elements", site);
        var array = Array.CreateInstanceFromArrayType(type, items.Count);
        for (int i = 0; i < items.Count; i++)
            array.SetValue(To(type.GetElementType()!, items[i], $"{path}[{i}]", site), i);
        return array;
    }

    // JSON has only strings for these types.
    private static object? FromText(Type type, string text)
    {
        if (type.IsEnum)
        {
            string[] names = Array.FindAll(Enum.GetNames(type), name => name.Equals(text, StringComparison.OrdinalIgnoreCase));
            return names.Contains(text) ? Enum.Parse(type, text) : names is [var only] ? Enum.Parse(type, only) : null;
        }
        if (type == typeof(DateTimeOffset))
            return DateText.TryParse(text, out DateTimeOffset instant) ? instant : null;
        if (type == typeof(DateTime))
            return DateText.TryParse(text, out DateTime date) ? date : null;
        if (type == typeof(DateOnly))
            return DateText.TryParse(text, out DateTime day) && day == day.Date ? DateOnly.FromDateTime(day) : null;
        if (type == typeof(TimeOnly))
            return TimeOnly.TryParse(text, CultureInfo.InvariantCulture, out TimeOnly time) ? time : null;
        if (type == typeof(TimeSpan))
            return text.Contains(':') && TimeSpan.TryParse(text, CultureInfo.InvariantCulture, out TimeSpan span) ? span : null;
        if (type == typeof(Guid))
            return Guid.TryParse(text, out Guid guid) ? guid : null;
        return type == typeof(char) && text is [char c] ? c : null;
    }

    private static object? FromNumber(Type type, IConvertible number)
    {
        Type storage = type.IsEnum ? type.GetEnumUnderlyingType() : type;
        bool hasFraction = number is decimal exact ? !decimal.IsInteger(exact) : !double.IsInteger(number.ToDouble(null));
        if (!IsNumber(storage) || (IsInteger(storage) && hasFraction))
            return null;
        try
        {
            object converted = number.ToType(storage, CultureInfo.InvariantCulture);
            bool isLost = converted is float.PositiveInfinity or float.NegativeInfinity || (converted is 0m && hasFraction);
            return isLost ? null : type.IsEnum ? Enum.ToObject(type, converted) : converted;
        }
        catch (OverflowException)
        {
            return null;
        }
    }

    private static bool IsNumber(Type type) =>
        !type.IsEnum && Type.GetTypeCode(type) is >= TypeCode.SByte and <= TypeCode.Decimal;

    private static bool IsInteger(Type type) => IsNumber(type) && Type.GetTypeCode(type) <= TypeCode.UInt64;

    private static string Describe(Type type) => type switch
    {
        { IsArray: true } => "a list",
        { IsEnum: true } => $"one of {string.Join(", ", Enum.GetNames(type))}",
        _ when type == typeof(object) => "a record",
        _ when IsInteger(type) => $"an integer ({type.Name})",
        _ => $"a {type.Name}",
    };

    private static string Show(object? value) => value switch
    {
        null => "null",
        string text => $"the string {Faults.Quote(text)}",
        bool truth => truth ? "true" : "false",
        _ when IsNumber(value.GetType()) => Convert.ToString(value, CultureInfo.InvariantCulture)!,
        _ when DataRecords.MembersOf(value) is not null => "a record",
        _ => ItemsOf(value) is null ? $"a {value.GetType().Name}" : "a list",
    };
}
