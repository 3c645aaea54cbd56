namespace PascalMinus.Checks.Generation;

/// <summary>Writes conditions.</summary>
internal sealed class BooleanExpressions(Expressions expressions)
{
    private Dice Dice => expressions.Dice;

    private IntegerExpressions Integers => expressions.Integers;

    public string Any(int depth)
    {
        int nested = depth > 0 ? 1 : 0, extended = expressions.Extended(nested);
        return Dice.Choose<string>(
            (1, () => Dice.Pick("true", "false")),
            (4, () => expressions.Operand(type => type == PascalType.Boolean, depth)?.Text),
            (depth >= 0 ? 8 : 0, () => $"{Integers.Any(depth - 1)} {Relation()} {Integers.Any(depth - 1)}"),
            (nested * 4, () => NearAnEdge(Integers.Any(depth - 1))),
            (nested * 6, () => $"{Factor(depth)} {Dice.Pick("and", "or")} {Factor(depth)}"),
            (nested, () => $"{Factor(depth)} or {Factor(depth)} and {Factor(depth)}"),
            (nested * 2, () => $"not {Factor(depth)}"),
            (nested, () => $"{Factor(depth)} {Relation()} {Factor(depth)}"),
            (nested * 2, () => GuardedDivision(depth - 1)),
            (extended, () => $"{Factor(depth)} xor {Factor(depth)}"),
            (extended, () => $"odd({Integers.Within(Interval.Int32, depth - 1)})"),
            (extended * 10, () => Comparison(Dice.Pick<PascalType>(expressions.Scope.Types), depth - 1)));
    }

    private string Factor(int depth) => Any(depth - 1) is var text && text.Contains(' ') ? $"({text})" : text;

    private string Relation() => Dice.Pick("<", "<=", "=", "<>", ">", ">=");

    private string NearAnEdge(Number x) => $"{x} {Relation()} {Dice.Choose<Number>(
        (1, () => Int128.Clamp(Dice.Pick(x.Range.Low, x.Range.High), -int.MaxValue, int.MaxValue)),
        (1, () => Dice.Pick(0, 0, int.MaxValue, -int.MaxValue)))}";

    // Faults unless "and" stops early.
    private string? GuardedDivision(int depth) => expressions.Target(IntegerExpressions.IsInteger, -1) is { } divisor
        ? $"({divisor.Text} <> 0) and ({Integers.Any(depth).As(Precedence.Term)} mod {divisor.Text} {Relation()} 1)"
        : null;

    private string? Comparison(PascalType type, int depth) => type switch
    {
        SetType set when Dice.OneIn(3) =>
            $"{expressions.Set(set, depth)} {Dice.Pick("=", "<>", "<=", ">=")} {expressions.Set(set, depth)}",
        SetType set => $"{expressions.Ordinal(set.Element, depth)} in {expressions.Set(set, depth)}",
        OrdinalType { Kind: OrdinalKind.Boolean } or ArrayType or RecordType => null,
        _ => expressions.Value(type, depth) is { } left && expressions.Value(type, depth) is { } right
            ? $"{left} {(type is PointerType ? Dice.Pick("=", "<>") : Relation())} {right}"
            : null,
    };
}
