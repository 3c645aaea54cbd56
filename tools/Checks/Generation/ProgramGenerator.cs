using System.Text;
using static PascalMinus.Checks.Generation.Layout;

namespace PascalMinus.Checks.Generation;

/// <summary>
/// Writes well-typed programs that end, and read no unset variable. Without <see cref="Traits.Hazards"/> they have no fault,
/// and their output does not depend on the order of evaluation. Equal arguments give the same text.
/// </summary>
internal sealed class ProgramGenerator
{
    /// <summary>In a program that may fault: the procedure that prints the globals, which a host can call afterwards.</summary>
    public const string Report = "Report";

    private const int DeepestNesting = 3;
    private const int RoutinesInView = 12;
    private const long RoutineBudget = 60_000;
    private const long MainBudget = 2_000_000;

    private readonly Dice _dice;
    private readonly Level _level;
    private readonly Traits _traits;
    private readonly int _expressionDepth;
    private int _names;

    private ProgramGenerator(int seed, Level level, Traits traits, int expressionDepth) =>
        (_dice, _level, _traits, _expressionDepth) = (new Dice(seed), level, traits, expressionDepth);

    private bool IsExtended => _level == Level.Extended;

    private bool HasExtras => _traits.HasFlag(Traits.Extras);

    private bool HasImpureFunctions => IsExtended && _traits.HasFlag(Traits.SideEffects);

    /// <summary>A program of a few hundred lines, with involved expressions.</summary>
    public static string Generate(int seed, Level level) =>
        GenerateMarked(seed, level, level == Level.Extended ? Traits.Extras : Traits.None);

    /// <summary>The same with chosen traits. If it has side effects, it bears the marks of <see cref="OperandCopies"/>.</summary>
    public static string GenerateMarked(int seed, Level level, Traits traits) =>
        new ProgramGenerator(seed, level, traits, (Prelude.IsTame(traits) ? 2 : 1) + (seed & 1)).Program(seed, 0);

    /// <summary>A program of about the given size: many routines, with expressions as short as people write them.</summary>
    public static string Generate(int seed, Level level, int bytes) =>
        new ProgramGenerator(seed, level, Traits.None, 1).Program(seed, bytes);

    private string Program(int seed, int bytes)
    {
        PascalType[] standard = [PascalType.Integer, PascalType.Boolean];
        if (IsExtended)
            standard = [.. standard, .. PascalType.SizedIntegers, PascalType.Char, PascalType.Real, PascalType.String];
        TypeDefinitions types = DefineTypes(standard, IsExtended ? _dice.Between(6, 10) : _dice.Between(3, 6));
        if (_traits.HasFlag(Traits.Faults))
            types.AddTables();
        PascalType[] needed = [PascalType.Integer, PascalType.Integer, .. types.Added, .. IsExtended ? standard : standard[1..]];
        Place[] globals = [.. Names.Distinct(_dice, needed.Length).Zip(needed, (name, type) => Variable(name, type, 0))];
        var scope = new Scope(new Block(MainBudget), [.. types.Constants, .. globals], [.. types.Types], []) { Traits = _traits };

        var routines = new StringBuilder();
        List<string> parts = [];
        do
        {
            for (int count = _dice.Between(4, 7); count > 0; count--)
                routines.Append(DeclareRoutine(ref scope));
            parts.Add(FreshName("Part"));
            routines.Append(Part(parts[^1], scope));
        }
        while (routines.Length < bytes - 10_000);

        string[] report =
            [.. globals.Select(place => $"{TypeRoutines.Mix(place.Text, place.Type)}; {Prelude.PrintChecksum(_level)}")];
        if (_traits.HasFlag(Traits.Faults))
            routines.Append("procedure " + Report + ";\n").Append(Compound(report)).Append(";\n\n");
        string body = Compound(
        [
            .. Prelude.Start(_traits), .. globals.Select(Fill), .. parts, .. StatementsIn(scope).Several(_dice.Between(3, 8), 3),
            .. report,
        ]);
        string heading = $"program Generated{(uint)seed}";
        return (_traits.HasFlag(Traits.IsoChecks) ? $"{{$mode iso}}\n{heading}(output);\n" : $"{heading};\n")
            + Prelude.Uses(_level)
            + Section("const", [.. Prelude.Constants(_traits, _level), .. types.ConstantLines])
            + Section("type", [.. Prelude.Types(_traits, _level), .. types.TypeLines])
            + Section("var", [.. Prelude.Variables(_traits), .. globals.Select(Declaration), .. scope.Block.Temporaries])
            + $"\n{Prelude.Routines(_traits, _level)}{RoutinesOf(types.Types, globals)}{routines}{body}.\n";
    }

    /// <summary>A procedure that calls the latest routines, so that nearly all of them run.</summary>
    private string Part(string name, Scope outer)
    {
        Scope scope = outer with { Block = new Block(MainBudget), Depth = 1 };
        string body = Compound([.. CallEach(scope, scope.Routines.TakeLast(7)), Prelude.PrintChecksum(_level)]);
        return $"procedure {name};\n{body};\n\n";
    }

    private IEnumerable<string> CallEach(Scope scope, IEnumerable<Routine> routines)
    {
        var expressions = new Expressions(_dice, _level, scope);
        foreach (Routine routine in routines)
        {
            string? target = routine.Result is null ? "" : expressions.Target(type => type == routine.Result, 1)?.Text;
            if (target is not null && expressions.Call(routine, _expressionDepth - 1) is { } call)
                yield return target == "" ? call : $"{target} := {call}";
        }
    }

    private string DeclareRoutine(ref Scope outer)
    {
        string[] names = Names.Distinct(_dice, 9);
        Routine routine = Heading(outer, names[..4]);
        int depth = outer.Depth + 1;
        TypeDefinitions types = DefineTypes(outer.Types, _dice.OneIn(5) ? 1 : 0);
        PascalType[] localTypes = [PascalType.Integer, .. types.Added, SomeType(outer), SomeType(outer), SomeType(outer)];
        Place[] locals = [.. names[4.._dice.Between(6, 9)].Zip(localTypes, (name, type) => Variable(name, type, depth))];
        Place[] parameters = [.. routine.Parameters.Select(p => p.IsConst || p.Type == Routine.Fuel
            ? new Place(p.Name, p.Type, depth, IsReadOnly: true)
            : Variable(p.Name, p.Type, depth))];
        Place[] result = routine.Result is null ? [] : [new Place("result", routine.Result, depth)];
        Scope scope = outer.With([.. types.Constants, .. parameters, .. locals, .. result]) with
        {
            Block = new Block(RoutineBudget / depth),
            Types = [.. types.Types],
            Depth = depth,
            PureDepth = routine.Result is null || HasImpureFunctions ? outer.PureDepth : depth,
        };

        string nested = RoutinesOf(types.Added, [.. parameters, .. locals]);
        int inner = depth < DeepestNesting ? _dice.Pick(0, 0, 0, 1, 1, 2) : 0;
        for (int i = 0; i < inner; i++)
            nested += DeclareRoutine(ref scope);

        scope.Spend(scope.Places.Where(place => place.Depth == depth).Sum(place => 2L * place.Type.Size));
        List<string> body = [.. locals.Concat(result).Select(Fill), .. Body(routine, scope, scope.Routines.TakeLast(inner))];
        if (scope.HasEffects)
            body.AddRange(parameters.Concat(locals).Where(CanMix).Select(place => TypeRoutines.Mix(place.Text, place.Type)));

        long cost = (scope.Block.Cost + 1) * (routine.IsRecursive ? (long)Routine.Fuel.Range.Count : 1);

        // Only a routine of the program's own block has an address.
        routine = routine with { Cost = cost, HasVariable = HasExtras && depth == 1 && _dice.OneIn(2) };
        outer = outer with { Routines = [.. outer.Routines.TakeLast(RoutinesInView), routine] };
        return $"{routine.Keyword} {routine.Name}{routine.Signature()};\n"
            + Section("const", types.ConstantLines)
            + Section("type", types.TypeLines)
            + Section("var", [.. locals.Select(Declaration), .. scope.Block.Temporaries])
            + (nested == "" ? "" : $"\n{Indent(nested.TrimEnd())}\n\n")
            + $"{Compound(body)};\n\n"
            + (routine.HasVariable ? Indirection.Declare(routine) : "");
    }

    private List<string> Body(Routine routine, Scope scope, IEnumerable<Routine> nested)
    {
        var expressions = new Expressions(_dice, _level, scope);
        List<string> body = [.. StatementsIn(scope).Several(_dice.Between(2, 4), 2), .. CallEach(scope, nested)];
        if (routine.IsRecursive && expressions.Call(routine, 1, "fuel - 1") is { } call)
        {
            string again = routine.Result is null ? call : $"result := {call}";
            body.Insert(_dice.Between(0, body.Count), Under("if fuel > 0 then", again));
        }
        if (routine.Result is { } type && !routine.IsRecursive && expressions.Value(type, _expressionDepth) is { } value)
            body.Add(_dice.Pick($"{routine.Name} := {value}", $"result := {value}", $"exit({value})"));
        return body;
    }

    private Routine Heading(Scope scope, string[] names)
    {
        PascalType? result = IsExtended && _dice.OneIn(2) ? SomeType(scope) : null;
        List<Parameter> parameters = _dice.OneIn(4) ? [new Parameter("fuel", Routine.Fuel)] : [];
        PascalType type = SomeType(scope);
        foreach (string name in names[.._dice.Between(0, names.Length)])
        {
            bool isVar = (result is null || HasImpureFunctions) && _dice.OneIn(2);

            // A const array or record is a reference, as in Free Pascal, so a copy of the argument would behave otherwise.
            bool isConst = !isVar && HasImpureFunctions && type is not (ArrayType or RecordType) && _dice.OneIn(4);
            parameters.Add(new Parameter(name, type, isVar, isConst));
            type = _dice.OneIn(2) ? type : SomeType(scope);
        }
        return new Routine(FreshName(result is null ? "Update" : "Compute"), [.. parameters], result, scope.Depth);
    }

    private TypeDefinitions DefineTypes(PascalType[] known, int count)
    {
        var types = new TypeDefinitions(_dice, _level, known, FreshName) { HasDynamicArrays = HasExtras };
        while (types.Added.Count < count)
            types.Add();
        return types;
    }

    private PascalType SomeType(Scope scope) => _dice.OneIn(3) ? PascalType.Integer : _dice.Pick<PascalType>(scope.Types);

    private Statements StatementsIn(Scope scope) => new(new Expressions(_dice, _level, scope), _expressionDepth);

    private string FreshName(string stem) => $"{stem}{++_names}";

    private string Fill(Place place) => TypeRoutines.Fill(place.Text, place.Type, _dice.Between(0, 9999));

    private Place Variable(string name, PascalType type, int depth) =>
        new(name, type, depth) { Stirrer = HasImpureFunctions && _dice.OneIn(2 + depth) ? FreshName("Stir") : null };

    /// <summary>The routines that come with the types and the variables of one block.</summary>
    private string RoutinesOf(List<PascalType> types, Place[] variables) => string.Concat(
    [
        .. types.Where(type => type.IsComposite).Select(TypeRoutines.Declare),
        .. types.OfType<ArrayType>().Where(_ => HasExtras).Select(ArrayRoutines.Declare),
        .. types.Where(_ => HasImpureFunctions)
            .Select(type => Stirring.Declare(type, _traits) + OperandCopies.Declare(type) + Clashes.Declare(type)),
        .. variables.Where(place => place.Stirrer is not null).Select(place => Stirring.Declare(place, _traits)),
    ]);

    // A composite is mixed through a var parameter.
    private static bool CanMix(Place place) => !place.IsReadOnly || !place.Type.IsComposite;

    private static string Declaration(Place place) => $"{place.Text}: {place.Type.Name};";
}
