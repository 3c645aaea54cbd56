using System.Globalization;

namespace PascalMinus.HostingTests;

internal sealed record Inputs(
    decimal A, decimal B, decimal? C, int I, long J, int? K, DateTime S, DateTime? T, TimeSpan U, bool? P);

/// <summary>A formula, and the same expression in C#. There every value is nullable, which changes no result.</summary>
internal sealed record Twin<T>(string Text, Func<Inputs, T?> Value)
    where T : struct;

/// <summary>Makes random formulas over the members of an <see cref="Inputs"/> called <c>x</c>.</summary>
internal sealed class FormulaGenerator(int seed)
{
    private readonly Random random = new(seed);

    public Inputs NextInputs() => new(
        Amount(), Amount(), OrNull(Amount()), (int)Whole(), Whole(), OrNull((int)Whole()), Moment(), OrNull(Moment()),
        TimeSpan.FromMinutes(random.Next(-99_999, 99_999)), OrNull(random.Next(2) == 0));

    public Twin<decimal> Decimal(int depth) => random.Next(depth <= 0 ? 3 : 15) switch
    {
        0 => new("x.a", x => x.A),
        1 => new("x.b", x => x.B),
        2 => new("x.c", x => x.C),
        3 or 4 => Arithmetic(Decimal(depth - 1), Decimal(depth - 1)),
        5 or 6 => Arithmetic(Decimal(depth - 1), Plain(depth - 1)),
        7 => Arithmetic(Plain(depth - 1), Decimal(depth - 1)),
        8 => Of(Decimal(depth - 1), Decimal(depth - 1), "({0} mod {1})", (a, b) => a % b),
        9 => Of(Decimal(depth - 1), "(-abs({0}))", a => a is { } v ? -Math.Abs(v) : (decimal?)null),
        10 => Rounded(Decimal(depth - 1), random.Next(5), random.Next(2) == 0),
        11 => Of(Decimal(depth - 1), Decimal(depth - 1), "max({0}, {1})", (a, b) => a >= b ? a : a < b ? b : null),
        12 => Coalesce(Decimal(depth - 1), Plain(depth - 1)),
        _ => IfThen(depth, Decimal(depth - 1), Decimal(depth - 1)),
    };

    public Twin<long> Integer(int depth) => random.Next(depth <= 0 ? 4 : 12) switch
    {
        0 => new("x.i", x => x.I),
        1 => new("x.j", x => x.J),
        2 => new("x.k", x => x.K),
        3 when random.Next(20) is var n => new($"{n}", _ => n),
        4 => Of(Integer(depth - 1), Integer(depth - 1), "({0} + {1})", (a, b) => checked(a + b)),
        5 => Of(Integer(depth - 1), Integer(depth - 1), "({0} - {1})", (a, b) => checked(a - b)),
        6 => Of(Integer(depth - 1), Integer(depth - 1), "({0} * {1})", (a, b) => checked(a * b)),
        7 => Of(Integer(depth - 1), Integer(depth - 1), "({0} div {1})", (a, b) => a / b),
        8 => Of(Decimal(depth - 1), "trunc({0})", a => (long?)a),
        9 => Of(Decimal(depth - 1), "floor({0})", a => a is { } v ? (long)Math.Floor(v) : (long?)null),
        10 => Of(Duration(depth - 1), "{0}.days", a => (long?)a?.Days),
        _ => Coalesce(Integer(depth - 1), Integer(depth - 1)),
    };

    public Twin<DateTime> Date(int depth) => random.Next(depth <= 0 ? 3 : 7) switch
    {
        0 => new("x.s", x => x.S),
        1 => new("x.t", x => x.T),
        2 when Moment().Date is var d => new($"date({d.Year}, {d.Month}, {d.Day})", _ => d),
        3 => Of(Date(depth - 1), Duration(depth - 1), "({0} + {1})", (a, b) => a + b),
        4 => Of(Date(depth - 1), Duration(depth - 1), "({0} - {1})", (a, b) => a - b),
        5 => Coalesce(Date(depth - 1), Date(depth - 1)),
        _ => IfThen(depth, Date(depth - 1), Date(depth - 1)),
    };

    public Twin<bool> Condition(int depth) => random.Next(depth <= 0 ? 2 : 9) switch
    {
        0 => new("x.p", x => x.P),
        1 => new("(x.c = nil)", x => x.C == null),
        2 => Of(Decimal(depth - 1), Plain(depth - 1), "({0} <= {1})", (a, b) => (bool?)(a <= b)),
        3 => Of(Decimal(depth - 1), Decimal(depth - 1), "({0} = {1})", (a, b) => (bool?)(a == b)),
        4 => Of(Integer(depth - 1), Integer(depth - 1), "({0} <> {1})", (a, b) => (bool?)(a != b)),
        5 => Of(Date(depth - 1), Date(depth - 1), "({0} > {1})", (a, b) => (bool?)(a > b)),
        6 => Of(Condition(depth - 1), "(not {0})", a => !a),
        7 when (Condition(depth - 1), Condition(depth - 1)) is var (a, b) =>
            new($"({a.Text} and {b.Text})", x => a.Value(x) is var first && first == false ? false : first & b.Value(x)),
        _ when (Condition(depth - 1), Condition(depth - 1)) is var (a, b) =>
            new($"({a.Text} or {b.Text})", x => a.Value(x) is var first && first == true ? true : first | b.Value(x)),
        _ => null,
    };

    private static Twin<T> Of<TA, T>(Twin<TA> a, string form, Func<TA?, T?> compute)
        where TA : struct
        where T : struct => new(string.Format(null, form, a.Text), x => compute(a.Value(x)));

    private static Twin<T> Of<TA, TB, T>(Twin<TA> a, Twin<TB> b, string form, Func<TA?, TB?, T?> compute)
        where TA : struct
        where TB : struct
        where T : struct => new(string.Format(null, form, a.Text, b.Text), x => compute(a.Value(x), b.Value(x)));

    private static Twin<T> Coalesce<T>(Twin<T> a, Twin<T> b)
        where T : struct => new($"coalesce({a.Text}, {b.Text})", x => a.Value(x) ?? b.Value(x));

    private static Twin<decimal> Rounded(Twin<decimal> a, int places, bool isAway) => Of(
        a,
        $"{(isAway ? "roundaway" : "round")}({{0}}, {places})",
        v => v is null ? null : (decimal?)Math.Round(v.Value, places, isAway ? MidpointRounding.AwayFromZero : default));

    /// <summary>Made only of literals and integers, so that it is a decimal only because it meets one.</summary>
    private Twin<decimal> Plain(int depth) => random.Next(depth <= 0 ? 2 : 5) switch
    {
        0 => Literal(),
        1 => Of(Integer(depth - 1), "{0}", a => (decimal?)a),
        2 => Of(Integer(depth - 1), Integer(depth - 1), "({0} / {1})", (a, b) => (decimal?)a / b),
        3 => Arithmetic(Literal(), Plain(depth - 1)),
        _ => Arithmetic(Plain(depth - 1), Literal()),
    };

    private Twin<TimeSpan> Duration(int depth) => random.Next(depth <= 0 ? 1 : 4) switch
    {
        0 => new("x.u", x => x.U),
        1 => Of(Date(depth - 1), Date(depth - 1), "({0} - {1})", (a, b) => a - b),
        2 => Of(Duration(depth - 1), Duration(depth - 1), "({0} + {1})", (a, b) => a + b),
        _ => Of(new Twin<long>("x.k", x => x.K), "days({0})", n => n is { } v ? TimeSpan.FromDays((int)v) : (TimeSpan?)null),
    };

    private Twin<decimal> Arithmetic(Twin<decimal> left, Twin<decimal> right) => random.Next(4) switch
    {
        0 => Of(left, right, "({0} + {1})", (a, b) => a + b),
        1 => Of(left, right, "({0} - {1})", (a, b) => a - b),
        2 => Of(left, right, "({0} * {1})", (a, b) => a * b),
        _ => Of(left, right, "({0} / {1})", (a, b) => a / b),
    };

    private Twin<T> IfThen<T>(int depth, Twin<T> a, Twin<T> b)
        where T : struct
    {
        Twin<bool> test = Condition(depth - 1);
        return new($"ifthen({test.Text} = true, {a.Text}, {b.Text})", x => test.Value(x) == true ? a.Value(x) : b.Value(x));
    }

    private Twin<decimal> Literal()
    {
        var value = new decimal(random.Next(100_000), 0, 0, false, (byte)random.Next(1, 5));
        return new(value.ToString(CultureInfo.InvariantCulture), _ => value);
    }

    private T? OrNull<T>(T value)
        where T : struct => random.Next(3) == 0 ? null : value;

    private decimal Amount() => random.Next(10) switch
    {
        0 => 0,
        1 => new decimal(random.Next(), random.Next(), random.Next(), random.Next(2) == 0, (byte)random.Next(29)),
        2 => random.Next(2) == 0 ? decimal.MaxValue : decimal.MinValue,
        _ => random.Next(-99_999, 999_999) / 100m,
    };

    private long Whole() => random.Next(8) switch { 0 => 0, 1 => random.NextInt64(), _ => random.Next(-50, 500) };

    private DateTime Moment() => random.Next(10) switch
    {
        0 => DateTime.MinValue,
        1 => DateTime.MaxValue,
        _ => new DateTime(2026, 1, 1).AddMinutes(random.Next(999_999)),
    };
}
