namespace PascalMinus.Checks.Generation;

/// <summary>Writes ASCII strings that stay within 255 characters, where Free Pascal would cut a sum of short strings.</summary>
internal sealed class StringExpressions(Expressions expressions)
{
    private const int Longest = 255;

    private Dice Dice => expressions.Dice;

    public string Storable(StringType type, int depth) =>
        Any(depth) is var x && (type.Truncates || x.Length <= type.Capacity) ? x.Text : $"copy({x.Text}, 1, {type.Capacity})";

    public Number Measured(int depth)
    {
        string text = Dice.OneIn(2) ? $"length({Any(depth).Text})" : $"pos({Any(-1).Text}, {Any(depth).Text})";
        return new Number(text, new Interval(0, Longest)) { Signedness = Signedness.Unsigned };
    }

    /// <summary>A position or a count, which may lie past the end.</summary>
    public Number Position(int depth) => expressions.Integers.Within(new Interval(1, 12), depth);

    private Phrase Any(int depth)
    {
        int nested = depth > 0 ? 1 : 0;
        return Dice.Choose<Phrase>(
            (2, () => new Phrase(Dice.Pick("''", "'ab'", "'ba'", "'it''s'", "'Pascal'", "' x '", "'abcabc'", "'10'"), 6)),
            (5, () => expressions.Operand(type => type is StringType, depth) is { Type: StringType type } place
                ? new Phrase(place.Text, type.Capacity)
                : null),
            (nested * 4, () => Join(Any(depth - 1), Any(depth - 1))),
            (nested * 2, () => Join(Any(depth - 1), new Phrase(expressions.Ordinal(PascalType.Char, depth - 1), 1))),
            (nested * 2, () => new Phrase($"copy({Any(depth - 1).Text}, {Position(depth - 1)}, {Position(depth - 1)})", 12)),
            (nested, () => Apply(Dice.Pick("upcase", "lowercase", "trim"), Any(depth - 1))),
            (nested, () => new Phrase($"inttostr({expressions.Integers.Any(depth - 1)})", 20)),
            (expressions.Impure(nested), () => Either(expressions.Booleans.Any(depth - 1), Any(depth - 1), Any(depth - 1))),
            (expressions.Impure(nested * 2), () => Any(depth - 1) is var x
                ? Join(x, new Phrase($"copy('xyz', {Position(depth - 1)}, 3)", 3))
                : null));
    }

    private static Phrase Apply(string function, Phrase x) => x with { Text = $"{function}({x.Text})" };

    private static Phrase Either(string condition, Phrase x, Phrase y) =>
        new($"ifthen({condition}, {x.Text}, {y.Text})", Math.Max(x.Length, y.Length));

    private static Phrase? Join(Phrase x, Phrase y) =>
        x.Length + y.Length <= Longest ? new Phrase($"{x.Text} + {y.Text}", x.Length + y.Length) : null;

    private sealed record Phrase(string Text, int Length);
}
