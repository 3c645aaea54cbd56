using System.Collections;
using System.Data;
using System.Text.Json;
using PascalMinus.Analyzer.Types;
using PascalMinus.Data;
using PascalMinus.Runtime;

namespace PascalMinus.Formulas;

/// <summary>
/// The names and .NET types of some values, where those alone decide how a formula sees them. One analysis then serves all data
/// that is equal in this, and holds on to none of it.
/// </summary>
internal sealed class PlainValues : IEquatable<PlainValues>
{
    private readonly HostTypes types;

    // Null is the type of a null.
    private readonly Dictionary<string, Type?> members = [];
    private int hash;

    private PlainValues(HostTypes types) => this.types = types;

    public bool IsJson { get; private set; }

    public bool IsCollectible => members.Values.Any(type => type is { IsCollectible: true });

    /// <summary>Null if only its content tells the type of some value, as for a nested dictionary.</summary>
    public static PlainValues? Of(object record, HostTypes types)
    {
        var plain = new PlainValues(types) { IsJson = record is JsonElement };
        foreach ((string name, object? value) in DataRecords.MembersOf(record)!)
        {
            Type? type = DataConversions.Unwrap(value)?.GetType();
            if ((type is not null && !plain.Tells(type)) || !plain.members.TryAdd(name, type))
                return null;
            plain.IsJson |= value is JsonElement;
            plain.hash ^= HashCode.Combine(name, type);
        }
        return plain;
    }

    /// <summary>It has all its members from the start, so that analyses on any threads can share it.</summary>
    public DataRecordType Record => field ??= MakeRecord();

    public bool Equals(PlainValues? other)
    {
        if (other is null || other.IsJson != IsJson || other.members.Count != members.Count)
            return false;
        foreach ((string name, Type? type) in members)
        {
            if (!other.members.TryGetValue(name, out Type? same) || same != type)
                return false;
        }
        return true;
    }

    public override bool Equals(object? obj) => Equals(obj as PlainValues);

    public override int GetHashCode() => hash;

    private DataRecordType MakeRecord()
    {
        var record = new DataRecordType("", members.Keys, ShapeOf, static () => DataShape.Unusable("has no name"), types)
        {
            IsKnownEmpty = members.Count == 0,
        };
        foreach (string name in members.Keys)
            record.Member(name);
        return record;
    }

    private DataShape ShapeOf(string name) =>
        members[name] is { } type ? DataShape.Of(type, mayBeNull: false, types) : new DataShape(typeof(object), PascalType.Nil);

    private bool Tells(Type type) => IsSingle(type)
        || (types.Map(type) is HostListType { Indexer: null, ClrOfElement: var element } && IsSingle(element)
            && !type.IsAssignableTo(typeof(IDictionary)));

    private bool IsSingle(Type type) => HostTypes.Primitive(type) is not null
        || (types.Map(type) is not null && !type.IsAssignableTo(typeof(IEnumerable))
            && !type.IsAssignableTo(typeof(DataRow)) && !type.IsAssignableTo(typeof(IDataRecord)));
}
