namespace PascalMinus.Checks.Generation;

/// <summary>A variable, a constant or a part of a variable. Its depth is that of the routine that owns it.</summary>
internal sealed record Place(string Text, PascalType Type, int Depth, bool IsReadOnly = false)
{
    /// <summary>The depth of what a pointer leads to, which every routine may share.</summary>
    public const int Heap = 0;

    /// <summary>The function that changes this variable by name, if it has one.</summary>
    public string? Stirrer { get; init; }
}

internal sealed record Parameter(string Name, PascalType Type, bool IsVar = false, bool IsConst = false)
{
    public string Declaration => $"{(IsVar ? "var " : IsConst ? "const " : "")}{Name}: {Type.Name}";
}

/// <summary>A procedure or a function. Its cost estimates the steps of one call.</summary>
internal sealed record Routine(string Name, Parameter[] Parameters, PascalType? Result, int Depth, long Cost = 0)
{
    /// <summary>The type of a first parameter that counts down the calls of a routine to itself.</summary>
    public static readonly OrdinalType Fuel = PascalType.Integer with { Range = new Interval(0, 3) };

    public bool IsRecursive => Parameters.Length > 0 && Parameters[0].Type == Fuel;

    /// <summary>True once the declarations of <see cref="Indirection"/> have followed it.</summary>
    public bool HasVariable { get; init; }

    public string Keyword => Result is null ? "procedure" : "function";

    /// <summary>What follows the name in its heading, with some more parameters in front.</summary>
    public string Signature(params string[] first) =>
        Layout.Arguments([.. first, .. Parameters.Select(parameter => parameter.Declaration)], "; ")
        + (Result is null ? "" : $": {Result.Name}");
}

/// <summary>What code may use. Without side effects a function changes nothing outside itself, so no order shows.</summary>
internal sealed record Scope(Block Block, Place[] Places, PascalType[] Types, Routine[] Routines)
{
    public Traits Traits { get; init; }

    public int Depth { get; init; }

    /// <summary>The depth of the innermost pure function's variables, or 0 outside all such functions.</summary>
    public int PureDepth { get; init; }

    /// <summary>How often the enclosing loops run this code, at most.</summary>
    public long Repeats { get; init; } = 1;

    public bool CanLeaveLoop { get; init; }

    public bool HasEffects => PureDepth == 0;

    public IEnumerable<Routine> Callable =>
        Routines.Where(routine => (routine.Result is not null || routine.Depth >= PureDepth) && CanAfford(routine.Cost));

    /// <summary>The variables that the latest code has named, unless other names now hide them.</summary>
    public IEnumerable<Place> Mentioned =>
        Block.Mentioned.TakeLast(3).Where(old => Places.Any(place => place.Text == old.Text && place.Type.Name == old.Type.Name));

    /// <summary>The weight of a choice that needs a trait.</summary>
    public int When(Traits trait, int weight) => Traits.HasFlag(trait) ? weight : 0;

    public bool CanChange(Place place) => !place.IsReadOnly && place.Depth >= PureDepth;

    public bool CanAfford(long cost) => Block.Cost + (cost * Repeats) <= Block.Budget;

    public void Spend(long cost) => Block.Cost += cost * Repeats;

    /// <summary>Adds names, which hide their namesakes.</summary>
    public Scope With(params Place[] added) =>
        this with { Places = [.. Places.Where(old => !added.Any(place => place.Text == old.Text)), .. added] };
}

/// <summary>What builds up while the statements of one routine are written.</summary>
internal sealed class Block(long budget)
{
    private readonly List<string> _temporaries = [];

    public long Budget => budget;

    public long Cost { get; set; }

    public List<Place> Mentioned { get; } = [];

    public IReadOnlyList<string> Temporaries => _temporaries;

    /// <summary>Declares a variable that only one statement knows, such as the counter of a loop.</summary>
    public string Temporary(string type)
    {
        string name = $"i{_temporaries.Count + 1}";
        _temporaries.Add($"{name}: {type};");
        return name;
    }
}
