using System.Globalization;

namespace PascalMinus.Analyzer.Types;

internal enum OrdinalKind
{
    Integer, Boolean, Char, Enumeration,

    /// <summary><c>qword</c>. Its values here are its 64 bits read with a sign, so no rule for integers may touch it.</summary>
    QWord,
}

/// <summary>The integers, Boolean, char, an enumeration, or a subrange of one of them.</summary>
internal sealed class OrdinalType : PascalType
{
    public static readonly OrdinalType Integer = new(OrdinalKind.Integer, int.MinValue, int.MaxValue) { Name = "integer" };
    public static readonly OrdinalType Boolean = new(OrdinalKind.Boolean, 0, 1) { Name = "Boolean" };
    public static readonly OrdinalType Char = new(OrdinalKind.Char, 0, char.MaxValue) { Name = "char" };
    public static readonly OrdinalType Byte = IntegerRange("byte", 0, byte.MaxValue);
    public static readonly OrdinalType ShortInt = IntegerRange("shortint", sbyte.MinValue, sbyte.MaxValue);
    public static readonly OrdinalType SmallInt = IntegerRange("smallint", short.MinValue, short.MaxValue);
    public static readonly OrdinalType Word = IntegerRange("word", 0, ushort.MaxValue);
    public static readonly OrdinalType Cardinal = IntegerRange("cardinal", 0, uint.MaxValue);
    public static readonly OrdinalType Int64 = IntegerRange("int64", long.MinValue, long.MaxValue);

    public static readonly OrdinalType QWord = new(OrdinalKind.QWord, long.MinValue, long.MaxValue) { Name = "qword" };

    /// <summary>An <c>int64</c> that takes a real by rounding it, and is written as one.</summary>
    public static readonly OrdinalType Comp = IntegerRange("comp", long.MinValue, long.MaxValue);

    /// <summary>The type of integer arithmetic, which is exact to 64 bits until it is stored.</summary>
    public static readonly OrdinalType Exact = IntegerRange("integer", long.MinValue, long.MaxValue);

    // Each value in a gap takes a place among the members.
    private const int MostNamedGaps = 1024;

    private static readonly OrdinalType[] Storages = [Byte, ShortInt, Word, SmallInt, Integer, Cardinal, Int64];

    private OrdinalType(OrdinalKind kind, long low, long high, OrdinalType? host = null)
    {
        Kind = kind;
        Values = new Interval(low, high);
        Host = host ?? this;
    }

    public OrdinalKind Kind { get; }

    /// <summary>The type that this is a subrange of. Two ordinal types are compatible when they have one host.</summary>
    public OrdinalType Host { get; }

    public Interval Values { get; }

    public long Low => Values.Low;

    public long High => Values.High;

    /// <summary>
    /// The names of an enumeration's values, from its lowest on; a value in a gap has its number. Empty if the gaps are wide, and
    /// for a host's enum with gaps or flags.
    /// </summary>
    public IReadOnlyList<string> Members { get; private init; } = [];

    /// <summary>The members of an enumeration that the program declares.</summary>
    public IReadOnlyList<(string Name, long Value)> Declared { get; private init; } = [];

    public bool HasGaps => Host.Declared.Count > 0 && Host.Declared.Count < Host.Values.Count;

    /// <summary>The host application's enum that this stands for. One without members has every value of its storage.</summary>
    public Type? Clr { get; private init; }

    /// <summary>The smallest machine integer that holds the values. A variable can hold anything within it.</summary>
    public OrdinalType Storage
    {
        get => field ??= Kind == OrdinalKind.Char ? Word : Array.Find(Storages, s => s.Values.Contains(Values))!;
        private init;
    }

    public override Contents Contents => Contents.None;

    public override long Size => Storage.High switch
    {
        <= byte.MaxValue => 1,
        <= ushort.MaxValue => 2,
        <= uint.MaxValue => 4,
        _ => 8,
    };

    /// <summary>There is at least one member, and the values ascend.</summary>
    public static OrdinalType Enumeration(IReadOnlyList<(string Name, long Value)> declared)
    {
        (long low, long high) = (declared[0].Value, declared[^1].Value);
        List<string> members = [];
        foreach ((string name, long value) in high - low < declared.Count + MostNamedGaps ? declared : [])
        {
            while (low + members.Count < value)
                members.Add((low + members.Count).ToString(CultureInfo.InvariantCulture));
            members.Add(name);
        }
        return new(OrdinalKind.Enumeration, low, high) { Members = members, Declared = declared };
    }

    public static OrdinalType Enumeration(Type clr, OrdinalType storage, Interval values, IReadOnlyList<string> members) =>
        new(OrdinalKind.Enumeration, values.Low, values.High)
        {
            Name = clr.Name,
            Clr = clr,
            Storage = storage,
            Members = members,
        };

    public OrdinalType Subrange(long low, long high) => new(Kind, low, high, Host);

    /// <summary>A value as a program would write it.</summary>
    public string Show(long value) => Kind switch
    {
        OrdinalKind.Boolean when value is 0 or 1 => value == 0 ? "false" : "true",
        OrdinalKind.QWord => ((ulong)value).ToString(CultureInfo.InvariantCulture),
        OrdinalKind.Char => value is >= ' ' and < 127 ? $"'{(char)value}'" : $"chr({value})",
        OrdinalKind.Enumeration when Host.Members.Count > 0 && Host.Values.Contains(value) =>
            Host.Members[(int)(value - Host.Low)],
        _ => value.ToString(CultureInfo.InvariantCulture),
    };

    protected override string Describe()
    {
        if (Host != this)
            return $"{Show(Low)}..{Show(High)}";
        string[] names = [.. Declared.Select(member => member.Name)];
        return names.Length <= 3 ? $"({string.Join(", ", names)})" : $"({names[0]}, ..., {names[^1]})";
    }

    private static OrdinalType IntegerRange(string name, long low, long high) =>
        new(OrdinalKind.Integer, low, high, Integer) { Name = name };
}
