using PascalMinus.Analyzer.Tree;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Codegen.Lowering;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Strict;

/// <summary>Makes the code that reads and writes marks. A null address stands for a value that is always set.</summary>
internal sealed class MarkCode(RuntimeCalls runtime)
{
    public RuntimeCalls Runtime => runtime;

    public static IrInteger Constant(ValueMark mark) => new((int)mark);

    public static IrCompare IsNotSet(IrExpression mark) => new(Operator.NotEqual, mark, Constant(ValueMark.Set));

    public IrNativeCall Call(string name, params ReadOnlySpan<IrExpression> arguments) => Call(default, name, arguments);

    public IrNativeCall Call(TextSpan span, string name, params ReadOnlySpan<IrExpression> arguments) =>
        runtime.Call(span, typeof(Marks), name, arguments);

    public IrStatement Do(TextSpan span, Type owner, string name, params ReadOnlySpan<IrExpression> arguments) =>
        new IrEvaluate(runtime.Call(span, owner, name, arguments));

    public IrExpression AddressOf(MarkAddress? marks) => marks switch
    {
        null => Call(nameof(Marks.None)),
        { Offset: IrInteger { Value: 0 } } => marks.First,
        _ => Call(nameof(Marks.At), marks.First, marks.Offset),
    };

    public IrExpression Get(MarkAddress marks) =>
        marks.Variable ?? (IrExpression)Call(nameof(Marks.Get), marks.First, marks.Offset);

    public IrStatement Fill(MarkAddress? marks, long count, ValueMark mark) => marks switch
    {
        _ when marks is null || count == 0 => IrBlock.Empty,
        { Variable: { } own } => new IrAssign(own, Constant(mark)),
        _ when count == 1 => new IrEvaluate(Call(nameof(Marks.Put), marks.First, marks.Offset, Constant(mark))),
        _ => new IrEvaluate(Call(nameof(Marks.Fill), AddressOf(marks), new IrInteger(count), Constant(mark))),
    };

    public IrStatement Copy(MarkAddress? target, MarkAddress? source, long count) => target is null || source is null
        ? Fill(target, count, ValueMark.Set)
        : new IrEvaluate(Call(nameof(Marks.Copy), AddressOf(target), AddressOf(source), new IrInteger(count)));

    /// <summary>Faults unless a simple value is set.</summary>
    public IrStatement Require(MarkAddress marks, PlaceName name, TextSpan span) =>
        new IrIf(IsNotSet(Get(marks)), Fault(marks, name, span));

    public IrThrow Fault(MarkAddress marks, PlaceName name, TextSpan span) =>
        runtime.Fault(span, nameof(Faults.NotSet), Get(marks), name.Spell(this));

    public MarkAddress? OfCell(IrExpression cell, long count, TextSpan span) => Of(typeof(StrictCell), cell, count, span);

    public MarkAddress? OfBuffer(IrExpression file, long count, TextSpan span) => Of(typeof(StrictBuffer), file, count, span);

    private MarkAddress? Of(Type owner, IrExpression holder, long count, TextSpan span) => count > 0 && count <= Array.MaxLength
        ? new MarkAddress(runtime.Call(span, owner, nameof(StrictCell.MarksOf), holder, new IrInteger(count)))
        : null;
}
