using static PascalMinus.Checks.Generation.Layout;

namespace PascalMinus.Checks.Generation;

/// <summary>
/// Writes functions that change ("stir") a variable and return their integer argument. A call of one fits wherever an
/// integer does: in an index, a set constructor, an argument or an operand.
/// </summary>
internal static class Stirring
{
    /// <summary>The global from which each stir takes its new value.</summary>
    public const string Turn = "turn";

    private static readonly Number Seed = new(Turn, new Interval(0, 9972));

    /// <summary>A function that stirs any variable of the type through a var parameter.</summary>
    public static string Declare(PascalType type, Traits traits) =>
        Function($"Stir{type.Name}(var x: {type.Name}; k: integer)", Change("x", type, traits));

    /// <summary>A function that stirs one variable by name, so that nothing in its call shows which.</summary>
    public static string Declare(Place variable, Traits traits) =>
        Function($"{variable.Stirrer}(k: integer)", Change(variable.Text, variable.Type, traits));

    /// <summary>A call that stirs a variable which the code has just mentioned, and whose value may thus be waiting.</summary>
    public static Number? Call(Expressions expressions, int depth)
    {
        Scope scope = expressions.Scope;
        if (expressions.Dice.PickOrNull(scope.Mentioned) is not { IsReadOnly: false } place || !scope.CanAfford(place.Type.Size))
            return null;
        scope.Spend(place.Type.Size);
        return Call(place, depth < 0 ? expressions.Dice.Between(0, 9) : expressions.Integers.Within(Interval.Int32, depth - 1));
    }

    public static Number Call(Place place, Number result) =>
        new(place.Stirrer is { } name ? $"{name}({result})" : $"Stir{place.Type.Name}({place.Text}, {result})", result.Range);

    private static string Function(string heading, string change) =>
        $"function {heading}: integer;\n{Compound($"{Turn} := ({Turn} * 13 + 7) mod 9973", change, "result := k")};\n\n";

    // A string or a pointer's variable changes in place as well as by assignment, since a copy may share its memory.
    private static string Change(string x, PascalType type, Traits traits) => type switch
    {
        StringType => OneOf(
            Renew(x, type),
            $"if length({x}) < 20 then {x} := {x} + 'def'",
            $"if {x} <> '' then {x}[1] := chr(65 + {Turn} mod 26)",
            $"delete({x}, 1, 1)"),
        PointerType pointer => OneOf(
            Renew(x, type),
            Renew($"{x}^", pointer.Target),
            traits.HasFlag(Traits.Faults) ? $"begin dispose({x}); if {Turn} mod 5 > 0 then {Renew(x, type)} end" : ""),
        _ => Renew(x, type),
    };

    private static string Renew(string x, PascalType type) => TypeRoutines.Fill(x, type, Seed);

    private static string OneOf(params string[] statements) =>
        $"case {Turn} mod {statements.Length} of\n{Sequence(statements.Select((text, i) => $"{i}: {text}"))}\nend";
}
