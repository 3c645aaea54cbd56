using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Lowering;

/// <summary>Converts between Pascal's values and the types that .NET methods declare.</summary>
internal sealed class Marshalling(RuntimeCalls runtime, StringLowering strings)
{
    /// <summary>A value, or any text for a span, as a .NET type that it fits.</summary>
    public IrExpression ToClr(Type type, IrExpression value, TextSpan span) => type switch
    {
        { IsByRef: true } when type.GetElementType() is var inner => new IrAddress(
            Ir.Stored(ToClr(inner!, value, span), IrTypes.Of(inner!)), isWritable: false),
        _ when type == IrTypes.Span.Clr => strings.Span(value),
        _ when value.Type == IrTypes.String => value,
        _ when type == typeof(string) =>
            runtime.Call(span, typeof(PascalString), nameof(PascalString.ToString), Ir.AddressOf(value)),
        _ when type == typeof(float) => runtime.Call(span, typeof(HostValues), nameof(HostValues.ToSingle), value),
        { IsValueType: false } when IrTypes.ClrOf(value.Type) is { IsValueType: true } boxed => new IrBox(value, boxed),
        _ => value,
    };

    /// <summary>A value from .NET in Pascal's form.</summary>
    public IrExpression FromClr(IrExpression value) => (value.Type as DotNetType)?.Clr switch
    {
        var type when type == typeof(string) => strings.Value(value, default),
        var type when type == typeof(float) => new IrUnary(IrUnaryOperator.ToReal, value, PascalType.Real),
        _ => value,
    };

    /// <summary>The same, but a script copies the host's string, which then counts against its memory limit.</summary>
    public IrExpression Receive(IrExpression value, TextSpan span) => value.Type == IrTypes.String && runtime.HasRun
        ? runtime.Call(span, typeof(HostValues), nameof(HostValues.Keep), value)
        : FromClr(value);
}
