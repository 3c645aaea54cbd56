using System.Collections;
using System.Data;
using System.Text.Json;
using PascalMinus.Analyzer.Types;
using PascalMinus.Runtime;

namespace PascalMinus.Data;

/// <summary>
/// The shapes of data as the data itself shows them. Each comes from samples: all the values at one path, such as the price of
/// every line.
/// </summary>
internal sealed class InferredShapes(HostTypes types)
{
    // A list may hold itself.
    private const int DeepestLists = 32;

    public DataRecordType RecordOf(IReadOnlyList<object> records, string path)
    {
        Dictionary<string, List<object?>> samples = [];
        foreach ((string name, object? value) in records.SelectMany(record => DataRecords.MembersOf(record)!))
        {
            samples.TryAdd(name, []);
            samples[name].Add(value);
        }
        return new DataRecordType(path, samples.Keys, MemberShape, EntryShape, types)
        {
            IsKnownEmpty = samples.Count == 0,
            MayHoldEnums = !records.All(record => record is JsonElement),
        };

        DataShape MemberShape(string name) => Of(samples[name], DataRecordType.Join(path, name));

        DataShape EntryShape() => Of([.. samples.Values.SelectMany(values => values)], $"{path}[]");
    }

    private static Type? CommonType(Type[] kinds)
    {
        if (kinds.Length > 1 && kinds.All(kind => HostTypes.Primitive(kind) is { IsNumber: true }))
        {
            bool hasReals = kinds.Any(kind => HostTypes.Primitive(kind)!.IsReal);
            return hasReals ? typeof(double) : kinds.Contains(typeof(decimal)) ? typeof(decimal) : typeof(long);
        }
        Type common = kinds[0];
        while (!kinds.All(common.IsAssignableFrom))
            common = common.BaseType!;
        return kinds.Length > 1 && HostTypes.IsOfFramework(common) ? null : common;
    }

    private DataShape Of(List<object?> samples, string path, int depth = 0)
    {
        object[] present = [.. samples.Select(DataConversions.Unwrap).OfType<object>()];
        if (present is [])
            return new DataShape(typeof(object), PascalType.Nil);
        if (present.All(IsRecord))
            return DataShape.Of(RecordOf(present, path));
        if (present.All(value => DataConversions.ItemsOf(value) is not null) && present.Any(value => IsUntyped(value.GetType())))
            return depth < DeepestLists ? ListOf(present, path, depth) : DataShape.Unusable("is nested too deeply");
        Type[] kinds = [.. present.Select(value => value.GetType()).Distinct()];
        return CommonType(kinds) is { } common
            ? DataShape.Of(common, mayBeNull: present.Length < samples.Count, types)
            : DataShape.Unusable($"has values of different types, such as {kinds[0].Name} and {kinds[1].Name}");
    }

    private DataShape ListOf(object[] lists, string path, int depth)
    {
        List<object?> items = [.. lists.SelectMany(list => DataConversions.ItemsOf(list)!).Take(DataConversions.LongestList)];
        DataShape element = Of(items, $"{path}[]", depth + 1);
        if (element.Type == PascalType.Nil)
            element = DataShape.Of(typeof(int), mayBeNull: true, types);
        return element.List(types, isKnownEmpty: items is []);
    }

    private bool IsRecord(object value) => DataRecords.MembersOf(value) is not null
        && (IsUntyped(value.GetType()) || types.Map(value.GetType()) is HostType { Indexer.Key: StringType });

    /// <summary>True when the type does not tell what a value holds, so that only the value can.</summary>
    private bool IsUntyped(Type type) => types.Map(type) switch
    {
        null => type == typeof(object) || type == typeof(JsonElement) || type == typeof(DataRow)
            || type.IsAssignableTo(typeof(IEnumerable)) || type.IsAssignableTo(typeof(IDataRecord)),
        HostDictionaryType { ClrOfElement.GenericTypeArguments: [_, var value] } => value == typeof(object)
            || (HostTypes.IsOfFramework(type) && IsUntyped(value)),
        HostListType list => (type.IsArray || HostTypes.IsOfFramework(type)) && IsUntyped(list.ClrOfElement),
        _ => type.IsAssignableTo(typeof(DataRow)),
    };
}
