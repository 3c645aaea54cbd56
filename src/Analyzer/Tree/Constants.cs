using System.Globalization;
using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Tree;

internal abstract class Constant(PascalType type, TextSpan span) : Expression(type, span)
{
    /// <summary>The same value at another place, where a constant's name is used.</summary>
    public abstract Constant At(TextSpan span);
}

internal sealed class OrdinalConstant(long value, OrdinalType type, TextSpan span) : Constant(type, span)
{
    public long Value { get; } = value;

    public static OrdinalConstant Integer(long value, TextSpan span = default) =>
        new(value, value == (int)value ? OrdinalType.Integer : OrdinalType.Int64, span);

    public static OrdinalConstant Boolean(bool value, TextSpan span = default) => new(value ? 1 : 0, OrdinalType.Boolean, span);

    public override Constant At(TextSpan span) => new OrdinalConstant(Value, (OrdinalType)Type, span);

    public override string ToString() => ((OrdinalType)Type).Show(Value);
}

internal sealed class RealConstant(double value, TextSpan span) : Constant(PascalType.Real, span)
{
    public double Value { get; } = value;

    /// <summary>If it is made of literals and integers only: what they give in decimal arithmetic, unless that fails.</summary>
    public decimal? AsDecimal { get; init; }

    public static RealConstant Of(long integer, TextSpan span) => new(integer, span) { AsDecimal = integer };

    public override Constant At(TextSpan span) => new RealConstant(Value, span) { AsDecimal = AsDecimal };

    public override string ToString() => Value.ToString(CultureInfo.InvariantCulture);
}

internal sealed class DecimalConstant(decimal value, TextSpan span) : Constant(PascalType.Decimal, span)
{
    public decimal Value { get; } = value;

    public override Constant At(TextSpan span) => new DecimalConstant(Value, span);

    public override string ToString() => Value.ToString(CultureInfo.InvariantCulture);
}

internal sealed class DateConstant(DateTime value, TextSpan span) : Constant(DateTypes.Moment, span)
{
    public DateTime Value { get; } = value;

    public override Constant At(TextSpan span) => new DateConstant(Value, span);
}

internal sealed class DurationConstant(TimeSpan value, TextSpan span) : Constant(DateTypes.Duration, span)
{
    public TimeSpan Value { get; } = value;

    public override Constant At(TextSpan span) => new DurationConstant(Value, span);
}

internal sealed class StringConstant(string value, TextSpan span) : Constant(StringType.Unbounded, span)
{
    public string Value { get; } = value;

    public override Constant At(TextSpan span) => new StringConstant(Value, span);

    public override string ToString() => $"'{Value}'";
}

internal sealed class NilConstant(TextSpan span) : Constant(PascalType.Nil, span)
{
    /// <summary>Set when this is not the word <c>nil</c>, but a null in the host's data: the path of that value.</summary>
    public string? Origin { get; init; }

    public override Constant At(TextSpan span) => new NilConstant(span) { Origin = Origin };
}
