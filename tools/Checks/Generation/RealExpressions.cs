namespace PascalMinus.Checks.Generation;

/// <summary>
/// Writes real expressions that Free Pascal computes in double precision throughout: every operator has an operand that is
/// not constant, and every literal is a short binary fraction.
/// </summary>
internal sealed class RealExpressions(Expressions expressions)
{
    /// <summary>What the program's function Tame brings a value within, and so the most that a variable holds.</summary>
    public const int Limit = 1_000_000;

    private Dice Dice => expressions.Dice;

    public string Storable(int depth) => Any(depth) is var x && x.Bound <= Limit ? x.Text : $"Tame({x.Text})";

    public Number Rounded(int depth) =>
        new($"{Dice.Pick("trunc", "round")}({Storable(depth)} * 64)", new Interval(-64 * Limit, 64 * Limit));

    private Real Any(int depth)
    {
        Real Inner() => Any(depth - 1);
        Real Other() => Dice.Choose<Real>((3, Inner), (2, Literal), (1, () => Whole(depth - 1)));
        int nested = depth > 0 ? 1 : 0;
        return Dice.Choose<Real>(
            (4, () => expressions.Operand(type => type is RealType, depth) is { } place ? new Real(place.Text, Limit) : null),
            (1, () => new Real($"Tame({Dice.Choose<Real>((1, Literal), (1, () => Whole(depth - 1))).Text})", Limit)),
            (nested * 4, () => (Inner(), Other()) is var (x, y)
                ? new Real($"({x.Text} {Dice.Pick('+', '-')} {y.Text})", x.Bound + y.Bound)
                : null),
            (nested * 2, () => (Inner(), Other()) is var (x, y) ? new Real($"({y.Text} * {x.Text})", x.Bound * y.Bound) : null),
            (nested * 2, () => (Other(), Inner()) is var (x, y) ? x with { Text = $"({x.Text} / (abs({y.Text}) + 1))" } : null),
            (nested, () => Inner() is var x ? x with { Text = $"(-{x.Text})" } : null),
            (nested, () => Inner() is var x ? new Real($"sqr({x.Text})", x.Bound * x.Bound) : null),
            (nested, () => Inner() is var x ? new Real($"sqrt(abs({x.Text}))", x.Bound + 1) : null));
    }

    private Real Literal() => new($"{Dice.Between(0, 99)}.{Dice.Pick("5", "25", "75", "125")}", 100);

    private Real Whole(int depth) =>
        expressions.Integers.Within(new Interval(-Limit, Limit), depth) is var x && x.Range.Count > 1
            ? new Real(x.As(Precedence.Factor), Limit)
            : Literal();

    private sealed record Real(string Text, double Bound);
}
