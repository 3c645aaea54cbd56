namespace PascalMinus.Checks.Generation;

/// <summary>The constant and type definitions of one block, each built from the types before it.</summary>
internal sealed class TypeDefinitions(Dice dice, Level level, IEnumerable<PascalType> known, Func<string, string> freshName)
{
    private const int LargestSize = 12_000;

    public bool HasDynamicArrays { get; init; }

    public List<PascalType> Types { get; } = [.. known];

    public List<Place> Constants { get; } = [];

    public List<string> ConstantLines { get; } = [];

    public List<string> TypeLines { get; } = [];

    public List<PascalType> Added { get; } = [];

    public void Add()
    {
        string name = freshName("T");
        int extended = level == Level.Extended ? 1 : 0;
        Definition definition = dice.Choose<Definition>(
            (5, () => Array(name)),
            (4, () => Record(name)),
            (HasDynamicArrays ? 5 : 0, () => DynamicArray(name, dice.Pick(1, 3, 8, 40))),
            (extended * 2, () => IntegerRange(name, dice.Pick(1, 9, 200, 70_000)) is var type ? new(type, type.Bounds) : null),
            (extended * 2, () => Enumeration(name)),
            (extended * 2, () => Set(name)),
            (extended, () => ShortString(name, dice.Between(1, 20))),
            (extended * 2, () => Part(200) is var target ? new(new PointerType(name, target), $"^{target.Name}") : null));
        Add(definition);
    }

    /// <summary>Adds the arrays that <see cref="Sweeps"/> needs: of integers, of rows of them, and of records of reals.</summary>
    public void AddTables()
    {
        AddTable(AddTable(PascalType.Integer));
        if (level == Level.Extended)
        {
            var body = new RecordType(freshName("T"), [.. "xyz".Select(axis => new Field($"v{axis}", PascalType.Real))]);
            AddTable(Add(new Definition(body, "record vx, vy, vz: real end")));
        }
    }

    private PascalType AddTable(PascalType element)
    {
        OrdinalType index = IntegerRange("integer", dice.Pick(3, 7, 16, 37));
        return Add(new Definition(new ArrayType(freshName("T"), index, element), $"array [{index.Bounds}] of {element.Name}"));
    }

    private PascalType Add(Definition definition)
    {
        Types.Add(definition.Type);
        Added.Add(definition.Type);
        TypeLines.Add($"{definition.Type.Name} = {definition.Text};");
        return definition.Type;
    }

    // The latest types are favoured, so that structures nest.
    private PascalType Part(int largest)
    {
        PascalType[] small = [.. Types.Where(type => type.Size <= largest)];
        return dice.OneIn(4) ? PascalType.Integer : dice.Pick<PascalType>(dice.OneIn(2) ? [.. small.TakeLast(3)] : small);
    }

    private OrdinalType IntegerRange(string name, int span)
    {
        int low = dice.Pick(0, 1, 1, 5, 250, 2_000_000_000, level == Level.Extended ? -4 : 2);
        return new OrdinalType(name, OrdinalKind.Integer, new Interval(low, low + span));
    }

    private Definition Array(string name)
    {
        OrdinalType index = dice.Choose<OrdinalType>(
            (6, () => IntegerRange("integer", dice.Between(0, 8))),
            (2, () => IntegerRange("integer", dice.Pick(63, 300, 5000)) is var range && SuitsFreePascal(range) ? range : null),
            (1, () => PascalType.Boolean),
            (level == Level.Extended ? 1 : 0, () => PascalType.Char with { Range = new Interval('a', 'f') }),
            (2, SomeEnumeration));
        string bounds = index.Bounds;
        if (index.Kind == OrdinalKind.Integer && dice.OneIn(2))
        {
            string last = freshName("last");
            ConstantLines.Add($"{last} = {index.Range.High};");
            Constants.Add(new Place(last, index with { Range = Interval.Around(index.Range.High) }, 0, IsReadOnly: true));
            bounds = $"{index.Range.Low}..{last}";
        }
        PascalType element = Part(LargestSize / (int)index.Range.Count);
        return new(new ArrayType(name, index, element), $"array [{bounds}] of {element.Name}");
    }

    private Definition DynamicArray(string name, int length)
    {
        PascalType element = Part(LargestSize / 4 / length);
        OrdinalType index = PascalType.Integer with { Range = new Interval(0, length - 1) };
        return new(new ArrayType(name, index, element) { IsDynamic = true }, $"array of {element.Name}");
    }

    // Where the bounds take in negatives, Free Pascal 3.2.2 reads a byte index above 127 as negative.
    private static bool SuitsFreePascal(OrdinalType index) => index.Range.Low >= 0 || index.Range.High <= sbyte.MaxValue;

    private Definition Record(string name)
    {
        Field[] fields = [.. Names.Distinct(dice, dice.Between(1, 4)).Select(field => new Field(field, Part(LargestSize / 2)))];
        string text = string.Join("; ", fields.Select(field => $"{field.Name}: {field.Type.Name}"));
        return new(new RecordType(name, fields), $"record {text} end");
    }

    private Definition Enumeration(string name)
    {
        int count = dice.Between(2, 7);
        var type = new OrdinalType(name, OrdinalKind.Enumeration, new Interval(0, count - 1));
        return new(type, $"({string.Join(", ", Enumerable.Range(0, count).Select(value => type.Literal(value)))})");
    }

    private Definition Set(string name)
    {
        OrdinalType element = dice.Choose<OrdinalType>(
            (3, () => PascalType.Integer with { Range = new Interval(dice.Pick(0, 0, 3), dice.Pick(7, 31, 32, 63, 64, 255)) }),
            (1, () => PascalType.Char),
            (2, SomeEnumeration));
        return new(
            new SetType(name, element), $"set of {(element.Kind == OrdinalKind.Integer ? element.Bounds : element.Name)}");
    }

    private static Definition ShortString(string name, int capacity) =>
        new(new StringType(name, capacity, Truncates: true), $"string[{capacity}]");

    private OrdinalType? SomeEnumeration() =>
        dice.PickOrNull(Types.OfType<OrdinalType>().Where(type => type.Kind == OrdinalKind.Enumeration));

    private sealed record Definition(PascalType Type, string Text);
}
