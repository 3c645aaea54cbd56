using static PascalMinus.Checks.Generation.Layout;

namespace PascalMinus.Checks.Generation;

/// <summary>
/// Writes the plain loops over an array or a string that an optimizer takes checks out of. Some leave their bounds, on the
/// first round, a middle one or the last.
/// </summary>
internal sealed class Sweeps(Expressions expressions)
{
    private Dice Dice => expressions.Dice;

    private Scope Scope => expressions.Scope;

    public static bool IsTable(PascalType type) => type is ArrayType { Index.Kind: OrdinalKind.Integer };

    public string? Any() => Dice.Choose<string>((4, OverTable), (expressions.Extended(1), OverString), (1, () => ""));

    private string? OverTable()
    {
        if (expressions.Target(IsTable, 0) is not { Type: ArrayType array } table || !Scope.CanAfford(4L * array.Size))
            return null;
        Scope.Spend(4L * array.Size);
        return Sweep(table.Text, array, expressions.Target(type => type == array, 0)?.Text ?? table.Text);
    }

    private string Sweep(string table, ArrayType array, string other)
    {
        (Int128 low, Int128 high) = array.Index.Range;
        string i = Scope.Block.Temporary("integer");
        (int before, int after) = Overshoot();
        int shift = Dice.Pick(0, 0, 0, 1, -1, 2);
        string index = Dice.OneIn(6)
            ? $"{high} - ({i} - ({low + shift}))"
            : shift == 0 ? i : $"{i} {(shift > 0 ? '-' : '+')} {Math.Abs(shift)}";
        string work = Work($"{table}[{index}]", $"{other}[{index}]", array.Element, i);

        // A test in the body may keep a loop that runs too far from ever faulting.
        string body = Dice.Choose<string>(
            (8, () => work),
            (1, () => Compound($"Mix({i})", work)),
            (1, () => Compound($"write({i})", work)),
            (array.Element == PascalType.Integer ? 3 : 0, () => Under($"if {Lookups(table, other, index)} then", $"Mix({i})")),
            (1, () => Under($"if {index} > {low} then", $"{table}[{index}] := {other}[{index} - 1]")),
            (1, () => Under($"if {index} < {high} then", $"{table}[{index} + 1] := {other}[{index}]")),
            (expressions.Extended(1), () => Compound($"if {index} > {high} then break", work)));
        string last = array.IsDynamic && Dice.OneIn(2)
            ? Dice.Pick($"high({table}) + ({shift + after})", $"length({table}) - ({1 - shift - after})")
            : Bound(high + shift + after);
        return Loop(i, Bound(low + shift - before), last, body);
    }

    /// <summary>A condition that may end before it comes to an index out of bounds.</summary>
    private string Lookups(string table, string other, string index) => string.Join(
        Dice.Pick(" and ", " or "),
        ((string[])[$"{table}[{index}]", $"{other}[{index}]", $"{table}[{index}{(Dice.OneIn(4) ? " + 1" : "")}]"])
            .Select(element => $"{Dice.Pick("", "not ")}({element} {Dice.Pick("=", "<>", "<", ">")} {Dice.Pick(0, 1, 50)})"));

    private string Work(string element, string other, PascalType type, string counter) => Dice.Choose<string>(
        (2, () => $"{element} := {other}"),
        (1, () => TypeRoutines.Mix(element, type)),
        (2, () => expressions.Value(type, -1) is { } value ? $"{element} := {value}" : null),
        (IsTable(type) ? 12 : 0, () => Sweep(element, (ArrayType)type, other)),
        (type == PascalType.Integer ? 3 : 0, () => expressions.Target(whole => whole == type, -1) is { Text: var sum }
            ? $"{sum} := ({sum} + {element}) mod 1000003"
            : null),
        (type == PascalType.Integer ? 4 : 0, () => $"{element} := " + Dice.Pick(
            counter, $"{element} div 2 + {other} div 2", $"{element} + {counter} mod 7", $"{other} - {element}")),
        (type is RecordType record && record.Fields.All(field => field.Type is RealType) ? 12 : 0,
            () => Grow(element, other, (RecordType)type)));

    /// <summary>Scales the reals of a record, of which one may overflow if it is large enough.</summary>
    private string Grow(string element, string other, RecordType record)
    {
        Field culprit = Dice.Pick<Field>(record.Fields);
        string factor = Dice.OneIn(EdgeStatements.Odds) ? "1e306" : "3";
        return Under($"with {element} do", Compound(
        [
            .. record.Fields.Select(f => $"{f.Name} := {f.Name} * {(f == culprit ? factor : "0.5")} + {other}.{f.Name}"),
            .. record.Fields.Select(f => $"{f.Name} := Tame({f.Name})"),
        ]));
    }

    private string? OverString()
    {
        if (expressions.Target(type => type is StringType, 0)?.Text is not { } s || !Scope.CanAfford(100))
            return null;
        Scope.Spend(100);
        string i = Scope.Block.Temporary("integer");
        (int before, int after) = Overshoot();
        return Loop(i, $"{1 - before}", after == 0 ? $"length({s})" : $"length({s}) + {after}", Dice.Pick(
            $"checksum := checksum div 2 + ord({s}[{i}])",
            $"{s}[{i}] := upcase({s}[{i}])",
            $"{s}[{i}] := {s}[length({s}) + 1 - {i}]",
            $"if {s} {Dice.Pick("=", "<")} 'ba' then Mix(1) else if 'ba' {Dice.Pick("<", ">=")} {s} then {s}[{i}] := 'b'",
            $"if {s}[{i}] = 'c' then delete({s}, {i}, 1)"));
    }

    /// <summary>The rounds outside the bounds, at each end. The loop's direction decides which end it meets first.</summary>
    private (int Before, int After) Overshoot() =>
        Dice.OneIn(2 * EdgeStatements.Odds) ? Dice.Pick((1, 0), (0, 1), (3, 0), (0, 3)) : (0, 0);

    private string Bound(Int128 value) => Dice.OneIn(2) ? $"{value}" : $"{value} + {EdgeStatements.Nought}";

    private string Loop(string i, string low, string high, string body) => Dice.Choose<string>(
        (2, () => Compound($"{i} := {low}", Under($"while {i} <= {high} do", Compound(body, $"{i} := {i} + 1")))),
        (1, () => Compound($"{i} := {high}", Under($"while {i} >= {low} do", Compound(body, $"{i} := {i} - 1")))),
        (expressions.Extended(6), () => Under($"for {i} := {low} to {high} do", Compound(body))),
        (expressions.Extended(3), () => Under($"for {i} := {high} downto {low} do", Compound(body))));
}
