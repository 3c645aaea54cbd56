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

    public override Constant At(TextSpan span) => new RealConstant(Value, span);

    public override string ToString() => Value.ToString(CultureInfo.InvariantCulture);
}

internal sealed class StringConstant(string value, TextSpan span) : Constant(StringType.Unbounded, span)
{
    public string Value { get; } = value;

    public override Constant At(TextSpan span) => new StringConstant(Value, span);

    public override string ToString() => $"'{Value}'";
}

internal sealed class NilConstant(TextSpan span) : Constant(PascalType.Nil, span)
{
    public override Constant At(TextSpan span) => new NilConstant(span);
}
