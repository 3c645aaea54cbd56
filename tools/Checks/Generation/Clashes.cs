using static PascalMinus.Checks.Generation.Layout;

namespace PascalMinus.Checks.Generation;

/// <summary>
/// Writes statements in which a variable is sure to be stirred while its value or its place is waiting to be used. Calls in
/// random expressions do that too, but seldom for a string, a set or a structure.
/// </summary>
internal sealed class Clashes(Expressions expressions)
{
    private Dice Dice => expressions.Dice;

    private Scope Scope => expressions.Scope;

    /// <summary>Procedures that mix the arguments on both sides of an integer, passed in each way.</summary>
    public static string Declare(PascalType type)
    {
        string t = type.Name, body = Compound(TypeRoutines.Mix("x", type), "Mix(k)", TypeRoutines.Mix("y", type));
        return $"procedure Pair{t}(x: {t}; k: integer; y: {t});\n{body};\n\n"
            + $"procedure Lend{t}(const x: {t}; k: integer; var y: {t});\n"
            + $"{Compound($"Mix(Stir{t}(y, k))", $"Pair{t}(x, k, y)")};\n\n";
    }

    public string? Any()
    {
        PascalType type = Dice.Pick<PascalType>(Scope.Types);
        if (!Scope.CanAfford(8L * type.Size))
            return null;
        int mentioned = Scope.Block.Mentioned.Count;
        if (expressions.Target(other => other == type, 0) is not { } place)
            return null;
        Scope.Spend(8L * type.Size);

        // The access starts with its variable. Stirring that changes the part too, or the pointer that leads to it.
        Place root = Scope.Block.Mentioned.Skip(mentioned).First();
        Number Stir(Int128 result) => Stirring.Call(Dice.OneIn(2) ? root : place with { Stirrer = null }, result);
        string x = OperandCopies.Mark(place).Text;
        return Dice.Choose<string>(
            (2, () => $"Pair{type.Name}({x}, {Stir(1)}, {x})"),
            (1, () => $"Lend{type.Name}({x}, {Stir(1)}, {place.Text})"),
            (5, () => Operation(place, x, Stir)));
    }

    private static string Test(string condition) => $"if {condition} then Mix(1) else Mix(2)";

    private string? Operation(Place place, string x, Func<Int128, Number> stir)
    {
        string target = place.Text, relation = Dice.Pick("=", "<>", "<=", ">=");
        switch (place.Type)
        {
            case StringType:
                string later = Dice.Pick($"copy({x}, {stir(1)}, 9)", $"ifthen({stir(1)} = 1, {x}, 'b')", $"Letters[{stir(2)}]");
                return Dice.Pick(
                    $"writeln({x}, '|', {later}, '|', {x})",
                    $"MixString({x} + {later} + {x})",
                    $"if length({target}) < 10 then {target} := {x} + {later}",
                    $"MixString(copy({x}, {stir(1)}, {stir(3)}))",
                    $"Mix(pos({x}, {later}))",
                    $"if length({target}) < 10 then insert({x}, {target}, {stir(1)})",
                    Compound($"{target} := 'abc'", $"{target}[1] := Letters[{stir(1)}]", $"MixString({target})"),
                    Test($"{x} {relation} {later}"));
            case SetType { Element: var element }:
                string member = element.From(stir(element.Range.Low));
                return Dice.Pick(
                    $"{target} := {x} {Dice.Pick('+', '-')} [{member}]",
                    Test($"{x} {relation} [{member}] + {x}"),
                    Test($"{member} in {x}"),
                    $"include({target}, {member})");
            case ArrayType { Index: var index, Element: var type }:
                string first = $"{target}[{index.Literal(index.Range.Low)}]";
                string stirred = $"{target}[{index.From(stir(index.Range.High))}]";
                string waiting = OperandCopies.Mark(place with { Text = first, Type = type }).Text;
                return Dice.Pick($"{first} := {stirred}", $"{stirred} := {first}", $"Pair{type.Name}({waiting}, 0, {stirred})");
            case OrdinalType type:
                Number other = stir(expressions.Integers.Constant(type.Range));
                return Dice.Pick(
                    $"{target} := {type.From(other)}",
                    type.Kind == OrdinalKind.Integer ? Dice.Pick($"inc({target}, {stir(0)})", $"{target} -= {stir(0)}") : null,
                    $"writeln({x}:{stir(4)}, ' ', {x})",
                    $"writeln({type.Ordinal(x) - other - type.Ordinal(x)})",
                    Test($"{x} {relation} {type.From(other)}"));
            case RealType:
                return Dice.Pick($"{target} := Tame({x} * {stir(2)} - {x})", $"writeln({x}:{stir(9)}:{stir(2)})");
            default:
                return null;
        }
    }
}
