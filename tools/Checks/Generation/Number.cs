namespace PascalMinus.Checks.Generation;

internal enum Precedence
{
    Sum,
    Term,
    Factor,
}

/// <summary>In Free Pascal a sum or product of unsigned operands is a qword, which faults if it meets a negative.</summary>
internal enum Signedness
{
    Signed,
    Unsigned,
    Qword,
}

/// <summary>An integer expression with the values that it can take. Operators add only the brackets that are needed.</summary>
internal sealed record Number(string Text, Interval Range, Precedence Precedence = Precedence.Factor)
{
    public Signedness Signedness { get; init; }

    private bool MayBeUnsigned => Signedness == Signedness.Unsigned || (Range.Count == 1 && Range.Low >= 0);

    public static implicit operator Number(Int128 value) =>
        new($"{value}", new Interval(value, value), value < 0 ? Precedence.Sum : Precedence.Factor);

    public static implicit operator Number(int value) => (Int128)value;

    public static Number operator -(Number x) => new($"-{x.As(Precedence.Term)}", -x.Range, Precedence.Sum);

    public static Number operator +(Number x, Number y) => Join(x, "+", y, x.Range + y.Range, Precedence.Sum);

    public static Number operator -(Number x, Number y) => Join(x, "-", y, x.Range - y.Range, Precedence.Sum);

    public static Number operator *(Number x, Number y) => Join(x, "*", y, x.Range * y.Range, Precedence.Term);

    public static Number operator /(Number x, Number y) => Join(x, "div", y, x.Range / y.Range, Precedence.Term);

    public static Number operator %(Number x, Number y) => Join(x, "mod", y, x.Range % y.Range, Precedence.Term);

    public string As(Precedence needed) =>
        Signedness == Signedness.Qword ? $"int64({Text})" : Precedence >= needed ? Text : $"({Text})";

    public override string ToString() => As(Precedence.Sum);

    private static Number Join(Number x, string symbol, Number y, Interval range, Precedence precedence)
    {
        bool isQword = symbol != "-" && x.MayBeUnsigned && y.MayBeUnsigned
            && (x.Signedness == Signedness.Unsigned || y.Signedness == Signedness.Unsigned);
        return new Number($"{x.As(precedence)} {symbol} {y.As(precedence + 1)}", range, precedence)
        {
            Signedness = isQword ? Signedness.Qword : Signedness.Signed,
        };
    }
}
