using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Lowered;

internal abstract class IrLeaf(PascalType type, Interval? range = null, Traits traits = Traits.None)
    : IrExpression(type, traits, range)
{
    public sealed override IrExpression RewriteChildren(IrRewriter rewriter) => this;
}

/// <summary>A value that is the same wherever in a routine it is evaluated.</summary>
internal abstract class IrConstant(PascalType type, Interval? range = null) : IrLeaf(type, range);

/// <summary>An integer, or the number of any other ordinal.</summary>
internal sealed class IrInteger(long value) : IrConstant(OrdinalType.Int64, new Interval(value, value))
{
    public long Value => Range.Low;
}

internal sealed class IrReal(double value) : IrConstant(PascalType.Real)
{
    public double Value { get; } = value;
}

/// <summary>A .NET string.</summary>
internal sealed class IrText(string value) : IrConstant(IrTypes.String)
{
    public string Value { get; } = value;
}

internal sealed class IrNull(PascalType type) : IrConstant(type);

/// <summary>The bytes from one element of an array to the next, which for some types only .NET knows.</summary>
internal sealed class IrSizeOf(PascalType element) : IrConstant(OrdinalType.Int64, new Interval(1, uint.MaxValue))
{
    public PascalType Element { get; } = element;
}

/// <summary>A place in the source, as the runtime takes it.</summary>
internal sealed class IrSite(TextSpan span) : IrConstant(IrTypes.Site)
{
    public TextSpan Span { get; } = span;
}

/// <summary>The object that holds all state of the run.</summary>
internal sealed class IrRun() : IrConstant(IrTypes.Run)
{
    public static readonly IrRun Instance = new();
}

/// <summary>A number that tells the present activation of a routine, this one or one around it, from all others.</summary>
internal sealed class IrActivation(IrRoutine routine) : IrConstant(IrTypes.Of(typeof(nuint)))
{
    public IrRoutine Routine { get; } = routine;
}

/// <summary>A routine as a value: its code, and the frame of its parent.</summary>
internal sealed class IrClosure(IrRoutine routine, Signature type) : IrConstant(type)
{
    public IrRoutine Routine { get; } = routine;
}
