using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Data;

/// <summary>A dictionary, a JSON object or a data row, which reads both as a record and as a dictionary.</summary>
/// <param name="path">Where it lies in the data, for messages.</param>
/// <param name="names">The members' names.</param>
/// <param name="shapeOf">Gives a member's shape, and is asked only when the member is needed.</param>
/// <param name="entry">Gives the shape of any member, for a key that is known only at run time.</param>
/// <param name="types">The engine's types.</param>
internal sealed class DataRecordType(
    string path, IReadOnlyCollection<string> names, Func<string, DataShape> shapeOf, Func<DataShape> entry, HostTypes types)
    : HostType(typeof(object), types)
{
    private readonly Dictionary<string, HostMember> members = [];

    /// <summary>True when it is known to hold nothing.</summary>
    public bool IsKnownEmpty { get; init; }

    /// <summary>False for JSON, which has no enums, so that nobody needs to look through all of it for them.</summary>
    public bool MayHoldEnums { get; init; } = true;

    public override IEnumerable<string> Names => names;

    public override IEnumerable<PascalType> Parts => MayHoldEnums ? base.Parts : [];

    public override HostIndexer Indexer => new(StringType.Unbounded, EntryFor, Contains);

    public static string Join(string path, string name) => path == "" ? name : $"{path}.{name}";

    public override HostMember Member(string name)
    {
        if (members.TryGetValue(name, out HostMember? known))
            return known;
        DataShape shape = shapeOf(name);
        string whole = Join(path, name);
        Expression isOptional = OrdinalConstant.Boolean(shape.IsOptional);
        return members[name] = path == "" && !shape.IsOptional
            ? Reader(shape, whole, nameof(DataRecords.Value), [Text(name)])
            : Reader(shape, whole, nameof(DataRecords.Member), [Text(name), Text(whole), isOptional]);
    }

    public override bool Includes(HostType other) => other is DataRecordType;

    protected override string Describe() => $"record '{path}'";

    private static StringConstant Text(string text) => new(text, default);

    private static HostMember Reader(DataShape shape, string whole, string method, Expression[] arguments) => shape.Type switch
    {
        null => HostMember.Unusable(shape.Problem!),
        var type when type == PascalType.Nil => new(type, (_, span) => new NilConstant(span) { Origin = whole }),
        var type => new(type, Caller(method, shape.Clr, type, arguments)),
    };

    // Finding a generic method is slow, so each member does it once.
    private static Func<Expression, TextSpan, Expression> Caller(string name, Type clr, PascalType type, Expression[] arguments)
    {
        NativeMethod? method = null;
        return (record, span) =>
        {
            Expression[] all = [record, .. arguments];
            method ??= NativeMethod.Call(typeof(DataRecords), name, [clr], type, span, all).Method;
            return new NativeCall(method, all, type, span);
        };
    }

    private HostMember EntryFor(Expression key) => key is StringConstant { Value: var name } && names.Contains(name)
        ? Member(name)
        : Reader(entry(), $"{path}[]", nameof(DataRecords.Entry), [key, Text(path)]);

    private Expression Contains(Expression record, Expression key, TextSpan span) => IsKnownEmpty
        ? OrdinalConstant.Boolean(false, span)
        : NativeMethod.Call(
            typeof(DataRecords), nameof(DataRecords.HasEntry), [], OrdinalType.Boolean, span, record, key, Text(path));
}
