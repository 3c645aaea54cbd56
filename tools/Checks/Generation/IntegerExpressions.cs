namespace PascalMinus.Checks.Generation;

/// <summary>Writes integer expressions that often pass 32 bits on the way, and whose intervals rule out every fault.</summary>
internal sealed class IntegerExpressions(Expressions expressions)
{
    private static readonly int[] Edges = [127, 128, 255, 256, 32767, 32768, 46340, 46341, 65535, 65536, 1 << 30, int.MaxValue];
    private static readonly Interval Natural = new(0, int.MaxValue);

    private Dice Dice => expressions.Dice;

    public static bool IsInteger(PascalType type) => type is OrdinalType { Kind: OrdinalKind.Integer };

    public Number Any(int depth) => Dice.Choose<Number>(
        (1, Literal),
        (4, () => expressions.Operand(IsInteger, depth) is { Type: OrdinalType type } place ? type.Ordinal(place.Text) : null),
        (depth > 0 ? 10 : 0, () => Arithmetic(depth - 1) is var result && Interval.Exact.Contains(result.Range) ? result : null),
        (depth > 0 ? expressions.Extended(2) : 0, () => Bitwise(depth - 1)),
        (depth > 0 ? expressions.Extended(3) : 0, () => Standard(depth - 1)),
        (expressions.Impure(3), () => Stirring.Call(expressions, depth)),
        (depth > 0 ? expressions.Impure(1) : 0, () => IfThen(depth - 1)));

    public Number Within(Interval range, int depth) =>
        depth < 0 && Dice.OneIn(2) ? Constant(range) : Fit(Any(depth), range);

    /// <summary>A value of the range, often one of its ends.</summary>
    public Int128 Constant(Interval range)
    {
        long low = (long)Int128.Max(range.Low, -int.MaxValue), high = (long)Int128.Min(range.High, int.MaxValue);
        return Dice.OneIn(3) ? Dice.Pick(low, high) : Dice.Between(low, high);
    }

    /// <summary>Brings a value into a range, as tightly as it can, so that an analysis that is off by one shows.</summary>
    public Number Fit(Number x, Interval range)
    {
        if (range.Contains(x.Range))
            return x;
        if (x.Range.Count == 1 || range.Count == 1)
            return Constant(range);

        // Now and then a program that may fault misses by one, which the generator's own intervals do not record.
        if (expressions.Scope.Traits.HasFlag(Traits.Faults) && Dice.OneIn(300))
            return Fit(x, range + Dice.Pick(new Interval(-1, 0), new Interval(0, 1))) with { Range = range };

        Int128 count = Int128.Min(range.Count, int.MaxValue), low = Int128.Max(range.Low, -int.MaxValue);
        Int128 reach = Int128.Min(Int128.Min(-range.Low, range.High), int.MaxValue - 1);
        Number Shifted(Number y) => low == 0 ? y : low < 0 ? y - -low : y + low;
        return Dice.Choose<Number>(
            (reach > 0 ? 6 : 0, () => x % (reach + 1)),
            (reach > 0 && x.Range.Magnitude / reach < int.MaxValue ? 2 : 0, () => x / ((x.Range.Magnitude / reach) + 1)),
            (expressions.Extended(1), () => Cast(x) is var cast && range.Contains(cast.Range) ? cast : null),
            (x.Range.Low >= 0 ? 6 : 0, () => Shifted(x % count)),
            (1, () => Shifted(((x % count) + count) % count)),
            (expressions.Extended(1), () => Shifted(Abs(x) % count)),
            (expressions.Extended(1), () => Shifted(Bits($"({Factor(x)} and {count - 1})", new Interval(0, count - 1)))));
    }

    private static string Factor(Number x) => x.As(Precedence.Factor);

    private static Number Bits(string text, Interval range) => new(text, range) { Signedness = Signedness.Unsigned };

    // The abs of the least longint does not fit its type.
    private static Number Abs(Number x) =>
        new(x.Range.Contains(int.MinValue) ? $"abs(int64({x}))" : $"abs({x})", new Interval(0, x.Range.Magnitude));

    private Number Literal() => Dice.Choose<Number>(
        (6, () => Dice.Between(0, 20)),
        (2, () => Dice.Between(-100, 1000)),
        (2, () => Dice.Pick<int>(Edges) * Dice.Pick(1, 1, -1)),
        (1, () => Constant(Interval.Int32)));

    private Number Arithmetic(int depth) => Dice.Choose<Number>(
        (4, () => Any(depth) + Any(depth)),
        (4, () => Any(depth) - Any(depth)),
        (5, () => Within(Interval.Int32, depth) * Any(depth)),
        (2, () => Any(depth) / Divisor(depth)),
        (2, () => Any(depth) % Divisor(depth)),
        (1, () => -Any(depth)));

    private Number IfThen(int depth)
    {
        (string condition, Number x, Number y) = (expressions.Booleans.Any(depth), Any(depth), Any(depth));
        var range = Interval.Around(x.Range.Low, x.Range.High, y.Range.Low, y.Range.High);
        return new Number($"ifthen({condition}, {x}, {y})", range);
    }

    private Number Divisor(int depth)
    {
        Number x = Dice.OneIn(2) ? Dice.Pick(2, 3, 4, 7, 8, 10, 256, 1000, 65536, -2, -3, -16) : Any(depth);
        if (x.Range.Contains(0))
            x = Fit(x, Dice.Pick(new Interval(1, 9), new Interval(1, 100_000), new Interval(-50, -1)));
        if (expressions.Scope.Traits.HasFlag(Traits.IsoChecks))
            x = Fit(x, new Interval(1, 100_000));

        // Free Pascal folds "mod 1" to a zero of the dividend's type, which a subrange may lack.
        return x.Range.Magnitude == 1 ? 5 : x;
    }

    // Free Pascal shifts and inverts in the width of the operand's type, so these keep to cases where width does not show.
    private Number Bitwise(int depth)
    {
        Number x = Any(depth);
        int shift = Dice.Between(0, 20);
        Number scale = 1 << shift;
        Number Shift(Number y, string text, bool left) =>
            Bits($"({text} {(left ? "shl" : "shr")} {shift})", (left ? y * scale : y / scale).Range);
        return Dice.Choose<Number>(
            (4, () => Combine(x, Any(depth))),
            (1, () => Fit(x, Natural) is var y ? Shift(y, Factor(y), left: false) : null),
            (1, () => Fit(x, Natural / scale.Range) is var y ? Shift(y, Factor(y), left: true) : null),
            (1, () => Fit(x, Interval.Int32) is var y ? Shift(y, $"int64({y})", left: true) : null),
            (1, () => Fit(x, Interval.Int32) is var y ? new Number($"not longint({y})", (-1 - y).Range) : null));
    }

    private Number Combine(Number x, Number y)
    {
        Int128 power = Int128.One << ((int)Int128.Log2(Int128.Max(x.Range.Magnitude, y.Range.Magnitude)) + 1);
        var range = new Interval(x.Range.Low < 0 || y.Range.Low < 0 ? -power : 0, power - 1);
        return Interval.Exact.Contains(range) ? Bits($"({Factor(x)} {Dice.Pick("and", "or", "xor")} {Factor(y)})", range) : x;
    }

    private Number Cast(Number x)
    {
        OrdinalType type = Dice.Pick<OrdinalType>(PascalType.SizedIntegers);
        bool keepsValue = type.Range.Contains(x.Range) || type.Name == "int64";
        return type.Ordinal($"{type.Name}({x})") with { Range = keepsValue ? x.Range : type.Range };
    }

    private Number Standard(int depth) => Dice.Choose<Number>(
        (3, () => Cast(Any(depth))),
        (2, () => Abs(Any(depth))),
        (1, () => new Number($"sqr({Within(new Interval(-46340, 46340), depth)})", new Interval(0, 46340 * 46340))),
        (1, () => PascalType.Boolean.Ordinal(expressions.Booleans.Any(depth))),
        (2, () => expressions.Operand(type => type is OrdinalType, depth) is { Type: OrdinalType type } place
            ? type.Ordinal(place.Text)
            : null),
        (2, () => expressions.Reals.Rounded(depth)),
        (2, () => expressions.Strings.Measured(depth)));
}
