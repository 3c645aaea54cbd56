using static PascalMinus.Checks.Generation.Layout;

namespace PascalMinus.Checks.Generation;

/// <summary>Writes hashes, whose arithmetic and stores wrap because overflow and range checks are turned off.</summary>
internal static class Wrapping
{
    private static readonly string[] Types =
        ["int64", "qword", "int64", "qword", "longint", "cardinal", "word", "smallint", "byte", "shortint"];

    public static string? Statement(Expressions expressions, int depth)
    {
        (Dice dice, Scope scope) = (expressions.Dice, expressions.Scope);
        if (!scope.HasEffects || !scope.CanAfford(200))
            return null;
        scope.Spend(200);
        string h = scope.Block.Temporary(dice.Pick<string>(Types)), i = scope.Block.Temporary("integer");
        string x = scope.Block.Temporary("int64");
        string Step() => dice.Pick(
            $"{h} := {h} * {dice.Pick(31L, 131, 16_777_619, 2_654_435_761, 1_099_511_628_211, 6_364_136_223_846_793_005)} + {i}",
            $"{h} := {h} * {h} - {x}",
            $"{h} := ({h} xor {i}) * 33",
            $"{h} := {h} xor ({h} shl {dice.Between(1, 15)})",
            $"{h} := {h} xor ({h} shr {dice.Between(1, 7)})",
            $"{h} := -{h} - 1",
            $"{h} := {h} + {x} * {x}",
            $"inc({h}, {x})",
            $"dec({h}, 100 * {i})");

        // Only these types hold whatever a store leaves, as far as the generator's intervals go.
        Place? target = expressions.Target(type => PascalType.SizedIntegers.SkipLast(1).Contains(type), -1);
        return Compound(
            $"{x} := {expressions.Integers.Any(depth)}",
            $"{{$Q-}}{{$R-}} {h} := {x}",
            Under($"for {i} := 1 to {dice.Between(1, 20)} do", Compound(Step(), Step(), Step())),
            target is null ? "" : $"{target.Text} := {h}",
            $"writeln({h})",
            "{$Q+}{$R+}");
    }
}
