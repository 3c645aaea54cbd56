using static PascalMinus.Checks.Generation.Layout;

namespace PascalMinus.Checks.Generation;

/// <summary>Writes the statements that change a variable or print.</summary>
internal sealed class SimpleStatements(Expressions expressions, int depth)
{
    private Dice Dice => expressions.Dice;

    private Scope Scope => expressions.Scope;

    private IntegerExpressions Integers => expressions.Integers;

    public string Any() => Dice.Choose<string>(
        (10, () => Assignment(IntegerExpressions.IsInteger)),
        (12, () => Dice.Pick<PascalType>(Scope.Types) is var chosen ? Assignment(type => type == chosen) : null),
        (3, () => Assignment(type => type.IsComposite)),
        (10, () => Dice.PickOrNull(Scope.Callable.Where(routine => routine.Result is null)) is { } procedure
            ? expressions.Call(procedure, depth - 1)
            : null),
        (3, Step),
        (Scope.HasEffects ? 4 : 0, () => $"Mix({Integers.Within(Interval.Int32, depth)})"),
        (Scope.HasEffects && Scope.CanAfford(100) ? 4 : 0, Write),
        (expressions.Extended(1), Renew),
        (expressions.Extended(4), EditString),
        (1, () => ""));

    private string? Assignment(Func<PascalType, bool> wanted) =>
        expressions.Target(wanted, depth - 1) is { } target && expressions.Value(target.Type, depth) is { } value
            ? $"{target.Text} := {value}"
            : null;

    // Moves a variable up to the very end of its range.
    private string? Step()
    {
        if (expressions.Target(IntegerExpressions.IsInteger, 0) is not { Type: OrdinalType type, Text: var x })
            return null;
        int by = (int)Int128.Min(Dice.Pick(1, 1, 2, 7, 100), type.Range.Count - 1);
        bool up = Dice.OneIn(2);
        char sign = up ? '+' : '-';
        string hasRoom = up ? $"{x} <= {type.Range.High - by}" : $"{x} >= {type.Range.Low + by}";
        return Under($"if {hasRoom} then", Dice.Choose<string>(
            (1, () => $"{x} := {x} {sign} {by}"),
            (expressions.Extended(1), () => $"{x} {sign}= {by}"),
            (expressions.Extended(2), () => $"{(up ? "inc" : "dec")}({x}{(by == 1 ? "" : $", {by}")})")));
    }

    private string Write()
    {
        Scope.Spend(100);
        string format = Dice.Pick("", ":14", ":0:2", ":12:4");
        return Dice.Choose<string>(
            (4, () => $"{(expressions.Extended(1) > 0 ? "writeln" : "write")}({Integers.Any(depth)})"),
            (expressions.Extended(2), () => $"writeln({expressions.Reals.Storable(depth)}{format})"),
            (expressions.Extended(4), () => Dice.Pick<PascalType>(Scope.Types) is var type and (OrdinalType or StringType)
                ? $"writeln('[', {expressions.Value(type, depth)}{Dice.Pick("", "", ":9")}, ']')"
                : null));
    }

    private string? Renew()
    {
        if (expressions.Target(type => type is PointerType, depth - 1) is not { } pointer || !Scope.CanAfford(pointer.Type.Size))
            return null;
        Scope.Spend(pointer.Type.Size);
        return TypeRoutines.Fill(pointer.Text, pointer.Type, Dice.Between(0, 999));
    }

    private string? EditString()
    {
        if (expressions.Target(type => type is StringType, 0) is not { Type: StringType type, Text: var s })
            return null;
        int at = Dice.Between(1, Math.Min(type.Capacity, 6));
        string Letter() => expressions.Ordinal(PascalType.Char, depth - 1);
        return Dice.Choose<string>(
            (2, () => Under($"if length({s}) >= {at} then", $"{s}[{at}] := {Letter()}")),
            (1, () => Under($"if length({s}) >= {at} then", $"{s}[1] := upcase({s}[{at}])")),
            (2, () => Under($"if length({s}) < {type.Capacity} then", $"{s} := {s} + {Letter()}")),
            (1, () => Under($"if length({s}) < {type.Capacity} then", $"insert({Letter()}, {s}, {at})")),
            (1, () => $"delete({s}, {at}, {expressions.Strings.Position(depth - 1)})"),
            (1, () => $"str({Integers.Any(depth - 1)}, {s})"));
    }
}
