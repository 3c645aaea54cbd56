namespace PascalMinus.Checks.Generation;

/// <summary>Writes expressions of any type, and the variable accesses and calls that all types share.</summary>
internal sealed class Expressions(Dice dice, Level level, Scope scope)
{
    public Dice Dice => dice;

    public Scope Scope => scope;

    public IntegerExpressions Integers => new(this);

    public BooleanExpressions Booleans => new(this);

    public RealExpressions Reals => new(this);

    public StringExpressions Strings => new(this);

    /// <summary>The weight of a choice that Pascal- lacks.</summary>
    public int Extended(int weight) => level == Level.Extended ? weight : 0;

    /// <summary>The weight of a choice that has a function with side effects, or is there for the sake of one.</summary>
    public int Impure(int weight) => scope.When(Traits.SideEffects, Extended(weight));

    public Expressions In(Scope inner) => new(dice, level, inner);

    /// <summary>A value that can be stored in the type, or null if it is structured and there is none in scope.</summary>
    public string? Value(PascalType type, int depth) => type switch
    {
        OrdinalType ordinal => Ordinal(ordinal, depth),
        RealType => Reals.Storable(depth),
        StringType text => Strings.Storable(text, depth),
        SetType set => Set(set, depth),
        _ => scope.CanAfford(type.Size / 8) ? Operand(other => other == type, depth)?.Text : null,
    };

    public string Ordinal(OrdinalType type, int depth)
    {
        if (type.Kind == OrdinalKind.Integer)
            return $"{Integers.Within(type.Range, depth)}";
        if (type.Kind == OrdinalKind.Boolean)
            return Booleans.Any(depth);
        bool canStep = type.Range.Count > 1 && depth > 0;
        return dice.Choose<string>(
            (2, () => type.Literal(Integers.Constant(type.Range))),
            (3, () => Operand(other => other == type, depth)?.Text),
            (depth > 0 ? 3 : 0, () => type.From(Integers.Within(type.Range, depth - 1))),
            (canStep ? 1 : 0, () => $"succ({Ordinal(type with { Range = type.Range + new Interval(0, -1) }, depth - 1)})"),
            (canStep ? 1 : 0, () => $"pred({Ordinal(type with { Range = type.Range + new Interval(1, 0) }, depth - 1)})"));
    }

    public string Set(SetType type, int depth)
    {
        string Element() => Ordinal(type.Element, depth - 1);
        string Bound() => type.Element.Kind == OrdinalKind.Integer ? $"byte({Element()})" : Element();

        // Free Pascal refuses a constant that stands twice in one constructor.
        string Constants() => string.Join(
            ", ", Enumerable.Range(0, 4).Select(_ => type.Element.Literal(Integers.Constant(type.Element.Range))).Distinct());
        return dice.Choose<string>(
            (3, () => Operand(other => other == type, depth)?.Text),
            (1, () => $"[{Constants()}]"),
            (1, () => $"[{Element()}]"),
            (1, () => $"[{Bound()}..{Bound()}]"),
            (Impure(2), () => $"[{Element()}, {Bound()}..{Bound()}, {Element()}]"),
            (depth > 0 ? 4 : 0, () => $"({Set(type, depth - 1)} {dice.Pick("+", "+", "-", "*")} {Set(type, depth - 1)})"));
    }

    /// <summary>A variable access or a function call.</summary>
    public Place? Operand(Func<PascalType, bool> wanted, int depth)
    {
        if (depth > 0 && dice.OneIn(3)
            && dice.PickOrNull(scope.Callable.Where(routine => routine.Result is { } result && wanted(result))) is { } function
            && Call(function, depth - 1) is { } call)
        {
            return new Place(call, function.Result!, scope.Depth, IsReadOnly: true);
        }
        if (depth > 0 && scope.Traits.HasFlag(Traits.Extras) && dice.OneIn(8)
            && ArrayRoutines.Pick(this, wanted, depth) is { } item)
        {
            return item;
        }
        Place? place = Variable(wanted, depth);
        return place is { IsReadOnly: false } && Impure(1) > 0 ? OperandCopies.Mark(place) : place;
    }

    public Place? Variable(Func<PascalType, bool> wanted, int depth) => Access(scope.Places, wanted, depth);

    /// <summary>A variable access that may be changed.</summary>
    public Place? Target(Func<PascalType, bool> wanted, int depth) =>
        Access(scope.Places.Where(scope.CanChange), wanted, depth) is { } place && scope.CanChange(place) ? place : null;

    public string? Call(Routine routine, int depth, string? firstArgument = null)
    {
        List<string> arguments = firstArgument is null ? [] : [firstArgument];
        Place? shared = null;
        scope.Spend(routine.Cost);
        foreach (Parameter parameter in routine.Parameters.Skip(arguments.Count))
        {
            // Two var parameters often get the same variable.
            if (parameter.IsVar && (shared?.Type != parameter.Type || dice.OneIn(2)))
                shared = Target(type => type == parameter.Type, depth);
            bool overlaps = scope.Traits.HasFlag(Traits.SideEffects) && shared?.Type == parameter.Type && dice.OneIn(2);
            if ((parameter.IsVar || overlaps ? shared?.Text : Value(parameter.Type, depth)) is not { } argument)
                return null;
            arguments.Add(argument);
        }
        return routine.HasVariable ? Indirection.Call(routine, arguments, dice) : routine.Name + Layout.Arguments(arguments);
    }

    private Place? Access(IEnumerable<Place> roots, Func<PascalType, bool> wanted, int depth)
    {
        // At the bottom of an expression only plain names will do, as an index is an expression too.
        Place[] candidates = [.. roots.Where(root => depth < 0 ? wanted(root.Type) : root.Type.Reaches(wanted))];
        if (candidates.Length == 0)
            return null;

        // The innermost names come last, and are favoured.
        Place place = candidates[Math.Max(dice.Between(0, candidates.Length - 1), dice.Between(0, candidates.Length - 1))];
        if (scope.Traits.HasFlag(Traits.SideEffects) && dice.OneIn(3))
            place = dice.PickOrNull(scope.Mentioned.Intersect(candidates)) ?? place;
        scope.Block.Mentioned.Add(place);
        while (!wanted(place.Type))
            place = Select(place, wanted, depth);
        scope.Spend(place.Type.Size / 8);
        return place;
    }

    private Place Select(Place whole, Func<PascalType, bool> wanted, int depth)
    {
        if (whole.Type is ArrayType array)
        {
            string text = $"{whole.Text}[{Ordinal(array.Index, depth - 1)}]";
            return array.IsDynamic
                ? new Place(text, array.Element, Place.Heap)
                : whole with { Text = text, Type = array.Element };
        }
        if (whole.Type is PointerType pointer)
            return new Place($"{whole.Text}^", pointer.Target, Place.Heap);
        Field field = dice.PickOrNull(((RecordType)whole.Type).Fields.Where(field => field.Type.Reaches(wanted)))!;
        return whole with { Text = $"{whole.Text}.{field.Name}", Type = field.Type };
    }
}
