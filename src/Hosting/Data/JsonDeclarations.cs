using System.Text.Json;

namespace PascalMinus.Data;

/// <summary>Reads the description that <see cref="DataSchema.FromJson"/> takes.</summary>
internal static class JsonDeclarations
{
    private static readonly Dictionary<string, Type> Types = new(StringComparer.OrdinalIgnoreCase)
    {
        ["integer"] = typeof(long),
        ["decimal"] = typeof(decimal),
        ["real"] = typeof(double),
        ["boolean"] = typeof(bool),
        ["string"] = typeof(string),
        ["date"] = typeof(DateOnly),
        ["datetime"] = typeof(DateTime),
        ["instant"] = typeof(DateTimeOffset),
        ["duration"] = typeof(TimeSpan),
    };

    public static Declaration Read(JsonElement description, string path) => description.ValueKind switch
    {
        JsonValueKind.String when description.GetString()! is var name && Types.TryGetValue(name.TrimEnd('?'), out Type? type) =>
            new ValueDeclaration(type) { IsOptional = name.EndsWith('?') },
        JsonValueKind.Array when description.GetArrayLength() == 1 => new ListDeclaration(Read(description[0], path)),
        JsonValueKind.Object when description.GetPropertyCount() == 1 && description.TryGetProperty("*", out JsonElement value) =>
            new DictionaryDeclaration(Read(value, path)),
        JsonValueKind.Object => ReadRecord(description, path),
        _ => throw new ArgumentException(
            $"The type of '{path}' must be an object, an array of one type, or one of {string.Join(", ", Types.Keys)}.",
            nameof(description)),
    };

    private static RecordDeclaration ReadRecord(JsonElement description, string path)
    {
        var schema = new DataSchema();
        foreach (JsonProperty member in description.EnumerateObject())
            schema.Add(member.Name, Read(member.Value, DataRecordType.Join(path, member.Name)));
        return new RecordDeclaration(schema);
    }
}
