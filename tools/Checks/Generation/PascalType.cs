namespace PascalMinus.Checks.Generation;

/// <summary>A type of the generated program. Its size counts the steps that filling it takes.</summary>
internal abstract record PascalType(string Name, int Size = 1)
{
    public static readonly OrdinalType Integer = new("integer", OrdinalKind.Integer, Interval.Int32);
    public static readonly OrdinalType Boolean = new("Boolean", OrdinalKind.Boolean, new Interval(0, 1));
    public static readonly OrdinalType Char = new("char", OrdinalKind.Char, new Interval(' ', '~'));
    public static readonly RealType Real = new();
    public static readonly StringType String = new("string", Capacity: 40, Truncates: false);

    public static readonly OrdinalType[] SizedIntegers =
    [
        new("byte", OrdinalKind.Integer, new Interval(byte.MinValue, byte.MaxValue)),
        new("shortint", OrdinalKind.Integer, new Interval(sbyte.MinValue, sbyte.MaxValue)),
        new("word", OrdinalKind.Integer, new Interval(ushort.MinValue, ushort.MaxValue)),
        new("smallint", OrdinalKind.Integer, new Interval(short.MinValue, short.MaxValue)),
        new("cardinal", OrdinalKind.Integer, new Interval(uint.MinValue, uint.MaxValue)),
        new("longint", OrdinalKind.Integer, new Interval(int.MinValue, int.MaxValue)),
        new("int64", OrdinalKind.Integer, new Interval(-(1L << 60), 1L << 60)),
    ];

    /// <summary>Whether the program has a Fill and a Mix procedure for it.</summary>
    public bool IsComposite => this is ArrayType or RecordType or PointerType or SetType;

    /// <summary>Whether selectors lead from a variable of this type to one that is wanted.</summary>
    public bool Reaches(Func<PascalType, bool> wanted) => wanted(this) || this switch
    {
        ArrayType array => array.Element.Reaches(wanted),
        RecordType record => record.Fields.Any(field => field.Type.Reaches(wanted)),
        PointerType pointer => pointer.Target.Reaches(wanted),
        _ => false,
    };
}

internal enum OrdinalKind
{
    Integer,
    Boolean,
    Char,
    Enumeration,
}

/// <summary>The range is what the generator ever stores, which may be less than the type holds.</summary>
internal sealed record OrdinalType(string Name, OrdinalKind Kind, Interval Range) : PascalType(Name)
{
    public string Bounds => $"{Literal(Range.Low)}..{Literal(Range.High)}";

    public string Literal(Int128 value) => Kind switch
    {
        OrdinalKind.Integer => $"{value}",
        OrdinalKind.Boolean => value == 0 ? "false" : "true",
        OrdinalKind.Char => char.IsAsciiLetterOrDigit((char)value) ? $"'{(char)value}'" : $"#{value}",
        _ => $"{Name}v{value}",
    };

    /// <summary>The value with a given ordinal number, which must lie in the range.</summary>
    public string From(Number ordinal) => Kind switch
    {
        OrdinalKind.Integer => $"{ordinal}",
        OrdinalKind.Boolean => $"({ordinal} = 1)",
        OrdinalKind.Char => $"chr({ordinal})",
        _ => $"{Name}({ordinal})",
    };

    public Number Ordinal(string value)
    {
        if (Name == "integer")
            return new Number(value, Range);

        // Free Pascal folds "x * 0" and the like to a constant of the type of x, and refuses it if the type has no zero.
        if (Kind == OrdinalKind.Integer && !Range.Contains(0))
            return new Number($"int64({value})", Range);
        return new Number(Kind == OrdinalKind.Integer ? value : $"ord({value})", Range)
        {
            Signedness = Range.Low < 0 ? Signedness.Signed : Signedness.Unsigned,
        };
    }
}

internal sealed record RealType() : PascalType("real");

/// <summary>The generator keeps even a <c>string</c> within a capacity, so that loops cannot grow it without end.</summary>
internal sealed record StringType(string Name, int Capacity, bool Truncates) : PascalType(Name);

internal sealed record SetType(string Name, OrdinalType Element) : PascalType(Name, (int)Element.Range.Count);

internal sealed record ArrayType(string Name, OrdinalType Index, PascalType Element)
    : PascalType(Name, (int)Index.Range.Count * Element.Size)
{
    /// <summary>A dynamic array always has the elements of its index, and may have more.</summary>
    public bool IsDynamic { get; init; }
}

internal sealed record RecordType(string Name, Field[] Fields) : PascalType(Name, Fields.Sum(field => field.Type.Size));

internal sealed record Field(string Name, PascalType Type);

/// <summary>Its values are never nil and never disposed.</summary>
internal sealed record PointerType(string Name, PascalType Target) : PascalType(Name, Target.Size);
