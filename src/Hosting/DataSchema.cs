using System.Text.Json;
using PascalMinus.Binding;
using PascalMinus.Data;

namespace PascalMinus;

/// <summary>
/// The names and types of values that come as data: in a dictionary, a JSON object or a data row. A formula that is compiled
/// against a schema uses those names, and can then be evaluated for any number of such records.
/// </summary>
public sealed class DataSchema
{
    internal Dictionary<string, Declaration> Members { get; } = [];

    /// <summary>
    /// Reads a schema that looks like its data: <c>{"price": "decimal", "due": "date?", "lines": [{"count": "integer"}]}</c>.
    /// The types are integer, decimal, real, boolean, string, date, datetime, instant and duration. A question mark makes a
    /// value optional, and <c>{"*": "decimal"}</c> is a dictionary.
    /// </summary>
    /// <exception cref="ArgumentException">The JSON is not such a description.</exception>
    public static DataSchema FromJson(JsonElement description) =>
        (JsonDeclarations.Read(description, "") as RecordDeclaration)?.Schema
            ?? throw new ArgumentException("A schema is a JSON object of names and their types.", nameof(description));

    /// <summary>Declares a value of a type that a formula's parameter could have.</summary>
    /// <param name="name">Any text. A formula puts it in backquotes unless it is a Pascal name.</param>
    /// <param name="type">The type. Data may have any other that holds the same value, such as JSON's text for a date.</param>
    /// <param name="isOptional">Whether it may be null or absent. Then it is nil, or for a list empty.</param>
    public DataSchema Add(string name, Type type, bool isOptional = false)
    {
        ArgumentNullException.ThrowIfNull(type);
        return Add(name, new ValueDeclaration(type) { IsOptional = isOptional || Nullable.GetUnderlyingType(type) is not null });
    }

    /// <summary>Declares a nested record.</summary>
    public DataSchema AddRecord(string name, DataSchema members, bool isOptional = false)
    {
        ArgumentNullException.ThrowIfNull(members);
        return Add(name, new RecordDeclaration(members) { IsOptional = isOptional });
    }

    /// <summary>Declares a list of records.</summary>
    public DataSchema AddList(string name, DataSchema members, bool isOptional = false)
    {
        ArgumentNullException.ThrowIfNull(members);
        return Add(name, new ListDeclaration(new RecordDeclaration(members)) { IsOptional = isOptional });
    }

    internal DataSchema Add(string name, Declaration declaration)
    {
        PascalNames.Require(name, nameof(name));
        return Members.TryAdd(name, declaration)
            ? this
            : throw new ArgumentException($"The name '{name}' is declared twice.", nameof(name));
    }
}
