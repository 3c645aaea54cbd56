using System.Collections.Immutable;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Types;

/// <summary>An array, a list or any other enumerable. Those that have an index count it from 0, as the host does.</summary>
internal class HostListType(Type clr, Type element, HostTypes types) : HostType(clr, types)
{
    public Type ClrOfElement => element;

    /// <summary>Null when Pascal cannot see the elements, though it can count them.</summary>
    public PascalType? ElementType
    {
        get => field ?? Types.Map(element);
        init;
    }

    /// <summary>True for a list in data that is known to have no elements, which therefore have no type.</summary>
    public bool IsKnownEmpty { get; init; }

    public bool HasIndex => Is(typeof(IReadOnlyList<>)) || Is(typeof(IList<>));

    public bool IsSet => Is(typeof(IReadOnlySet<>)) || Is(typeof(ISet<>));

    public override IEnumerable<PascalType> Parts => ElementType is { } type ? base.Parts.Append(type) : base.Parts;

    // Arrays and List<T> are read directly, and any other through its interface.
    private (Type Owner, string Count, Type ElementOwner, string Element) Readers => this switch
    {
        _ when Clr.IsArray || IsImmutableArray =>
            (typeof(HostLists), nameof(HostLists.ArrayCount), typeof(HostValues), nameof(HostValues.ArrayElement)),
        _ when Clr.IsGenericType && Clr.GetGenericTypeDefinition() == typeof(List<>) =>
            (typeof(HostLists), nameof(HostLists.ListCount), typeof(HostLists), nameof(HostLists.ListElement)),
        _ when Is(typeof(IReadOnlyList<>)) =>
            (typeof(HostValues), nameof(HostValues.Count), typeof(HostValues), nameof(HostValues.Element)),
        _ => (typeof(HostLists), nameof(HostLists.CollectionCount), typeof(HostLists), nameof(HostLists.CollectionElement)),
    };

    private bool IsImmutableArray => Clr.IsGenericType && Clr.GetGenericTypeDefinition() == typeof(ImmutableArray<>);

    /// <summary>Only for a list that <see cref="HasIndex"/>.</summary>
    public Expression Element(Expression list, Expression index, TextSpan span) =>
        NativeMethod.Call(Readers.ElementOwner, Readers.Element, [element], ElementType!, span, Unwrapped(list), index);

    /// <inheritdoc cref="Element"/>
    public Expression Count(Expression list, TextSpan span) =>
        NativeMethod.Call(Readers.Owner, Readers.Count, [element], OrdinalType.Integer, span, Unwrapped(list));

    // Apart from lists, .NET's own enumerables may be anything, such as a database's table, so they show little.
    protected override bool Shows(string member) =>
        !HostTypes.IsOfFramework(Clr) || Is(typeof(IReadOnlyList<>)) || member is "Count" or "Key" or "Keys" or "Values";

    protected override string Describe() => Clr.IsArray || HostTypes.IsOfFramework(Clr)
        ? $"list of {(element == typeof(object) && ElementType is not null ? "records" : element.Name)}"
        : base.Describe();

    private bool Is(Type generic) => Clr.GetInterfaces().Prepend(Clr).Any(type =>
        type.IsGenericType && type.GetGenericTypeDefinition() == generic && type.GenericTypeArguments[0] == element);

    // An interface would box the struct at each call.
    private Expression Unwrapped(Expression list) => IsImmutableArray
        ? NativeMethod.Call(
            typeof(HostLists), nameof(HostLists.ArrayOf), [element], Types.Map(element.MakeArrayType())!, list.Span, list)
        : list;
}

/// <summary>A dictionary. As a list, its elements are pairs of a key and a value.</summary>
internal sealed class HostDictionaryType(Type clr, Type[] keyAndValue, HostTypes types)
    : HostListType(clr, typeof(KeyValuePair<,>).MakeGenericType(keyAndValue), types)
{
    public override HostIndexer? Indexer => Types.Map(keyAndValue[0]) is { } key ? new(key, EntryFor, HasKey) : null;

    protected override string Describe() => $"dictionary of {keyAndValue[1].Name}";

    private HostMember EntryFor(Expression key) => Types.Map(keyAndValue[1]) is { } value
        ? new(value, (owner, span) => Call(nameof(HostLists.Lookup), value, span, owner, key))
        : HostMember.Unusable(HostTypes.Objection(keyAndValue[1]));

    private NativeCall HasKey(Expression dictionary, Expression key, TextSpan span) =>
        Call(nameof(HostLists.HasKey), OrdinalType.Boolean, span, dictionary, key);

    private NativeCall Call(string name, PascalType result, TextSpan span, params Expression[] arguments) =>
        NativeMethod.Call(typeof(HostLists), name, keyAndValue, result, span, arguments);
}
