using System.Collections;
using System.Data;
using System.Text.Json;

namespace PascalMinus.Runtime;

/// <summary>
/// Reads the values that a host gives as data. A record is a dictionary with string keys, a JSON object or a data row.
/// A path, such as <c>customer.name</c>, names a value in a fault.
/// </summary>
internal static class DataRecords
{
    /// <summary>A member by its exact name, or else by one that differs only in case. An optional one may be absent.</summary>
    public static T Member<T>(object? record, string name, string path, bool isOptional, Site site)
    {
        // A value of type object is a record, which may still be JSON's null.
        if (typeof(T) != typeof(object) && record is Dictionary<string, object?> common
            && common.TryGetValue(name, out object? value) && value is T typed)
        {
            return typed;
        }
        bool isThere = TryFind(record, name, path, site, out value) || TryFindWithoutCase(record!, name, path, site, out value);
        if (!isThere && !isOptional)
            throw Faults.BadData(path, "is missing", site);
        if (isOptional && typeof(T).IsArray)
            value = DataConversions.Unwrap(value) ?? Array.Empty<object>();
        return DataConversions.To<T>(value, path, site);
    }

    /// <summary>A required member at the top. With its few arguments, a new formula is quicker to prepare.</summary>
    public static T Value<T>(object? record, string name, Site site) => Member<T>(record, name, name, isOptional: false, site);

    /// <summary><c>record[key]</c>, where the path is that of the record.</summary>
    public static T Entry<T>(object? record, string key, string path, Site site) =>
        TryFind(record, key, $"{path}.{key}", site, out object? value)
            ? DataConversions.To<T>(value, $"{path}.{key}", site)
            : throw Faults.MissingKey(key, site);

    public static bool HasEntry(object? record, string key, string path, Site site) =>
        TryFind(record, key, $"{path}.{key}", site, out _);

    /// <summary>Null if the value is not a record.</summary>
    internal static IEnumerable<KeyValuePair<string, object?>>? MembersOf(object? value) => value switch
    {
        IEnumerable<KeyValuePair<string, object?>> dictionary => dictionary,
        JsonElement { ValueKind: JsonValueKind.Object } json => json.EnumerateObject().Select(p => Pair(p.Name, p.Value)),
        IDictionary dictionary => dictionary.Keys.OfType<string>().Select(key => Pair(key, dictionary[key])),
        DataRow row => row.Table.Columns.Cast<DataColumn>().Select(column => Pair(column.ColumnName, row[column])),
        IDataRecord row => Enumerable.Range(0, row.FieldCount).Select(i => Pair(row.GetName(i), row.GetValue(i))),
        _ => null,
    };

    private static KeyValuePair<string, object?> Pair(string name, object? value) => new(name, value);

    private static bool TryFind(object? record, string name, string path, Site site, out object? value)
    {
        value = null;
        switch (record)
        {
            case null:
                throw Faults.BadData(path, "is missing, because what should hold it is null", site);
            case IReadOnlyDictionary<string, object?> dictionary:
                return dictionary.TryGetValue(name, out value);
            case JsonElement { ValueKind: JsonValueKind.Object } json:
                value = json.TryGetProperty(name, out JsonElement member) ? member : null;
                return value is not null;
            case IDictionary dictionary:
                value = dictionary.Contains(name) ? dictionary[name] ?? DBNull.Value : null;
                return value is not null;
            case DataRow row:
                value = row.Table.Columns[name] is { } column ? row[column] : null;
                return value is not null;
            case IDataRecord row:
                for (int i = 0; i < row.FieldCount && value is null; i++)
                    value = row.GetName(i) == name ? row.GetValue(i) : null;
                return value is not null;
            default:
                KeyValuePair<string, object?> found = MembersOf(record)!.FirstOrDefault(pair => pair.Key == name);
                value = found.Value;
                return found.Key is not null;
        }
    }

    private static bool TryFindWithoutCase(object record, string name, string path, Site site, out object? value)
    {
        KeyValuePair<string, object?>[] found =
            [.. MembersOf(record)!.Where(pair => pair.Key.Equals(name, StringComparison.OrdinalIgnoreCase))];
        if (found is [var first, var second, ..])
            throw Faults.BadData(path, $"could be {Faults.Quote(first.Key)} or {Faults.Quote(second.Key)}", site);
        value = found is [var only] ? only.Value : null;
        return found.Length > 0;
    }
}
