using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Lowering;

/// <summary>
/// The characters of strings. As with an array, one is fetched after its index has been evaluated. A short string, and any
/// string where Free Pascal would have one, has characters past its length, and the length itself at index 0.
/// <code>
/// s[i]        =>   PascalString.Element(span(s), i)
/// s[i] := c   =>   PascalString.ElementRef(ref s, i)^ := c
/// s[0] := c   =>   ShortStrings.Store(ref s, 0, c, capacity)
/// </code>
/// </summary>
internal sealed class CharacterLowering(ITreeLowerer lowerer, RuntimeCalls runtime, StringLowering strings)
{
    /// <summary>True for a target that may be the length, which has no address.</summary>
    public static bool MayBeLength(Expression target) =>
        target is ElementAccess { IsLoose: true, Index: not OrdinalConstant { Value: > 0 } };

    public IrExpression Lower(ElementAccess access, Purpose purpose)
    {
        IrExpression whole = purpose == Purpose.Read ? strings.Text(access.Whole) : lowerer.LowerPlace(access.Whole, purpose);
        IrExpression index = lowerer.Lower(access.Index);
        var spiller = new Spiller();
        if (index.HasCall)
            (whole, index) = (whole.IsPlace ? spiller.Pin(whole) : spiller.Spill(whole), spiller.Spill(index));
        return spiller.Then(At(access, whole, index, purpose));
    }

    /// <summary>The character of an access, but with these operands.</summary>
    public IrExpression At(ElementAccess access, IrExpression whole, IrExpression index, Purpose purpose)
    {
        TextSpan span = access.Index.Span;
        return (CapacityOf(access), purpose) switch
        {
            (null, Purpose.Read) => Call(nameof(PascalString.Element), strings.Span(whole), index),
            (null, _) => new IrIndirect(Call(nameof(PascalString.ElementRef), Ir.Lend(whole), index)),
            ({ } room, Purpose.Read) when access.IsLoose =>
                runtime.Call(span, typeof(ShortStrings), nameof(ShortStrings.Element), Ir.AddressOf(strings.Value(whole, span)),
                    index, room),
            ({ } room, Purpose.Read) => Call(nameof(PascalString.ShortElement), Ir.AddressOf(whole), index, room),
            ({ } room, _) => new IrIndirect(Call(nameof(PascalString.ShortElementRef), Ir.Lend(whole), index, room)),
        };

        IrNativeCall Call(string name, params ReadOnlySpan<IrExpression> arguments) =>
            runtime.Call(span, typeof(PascalString), name, arguments);
    }

    /// <summary>
    /// Sets a character that <see cref="MayBeLength"/>. An update gets the old one; an assignment's call comes first.
    /// </summary>
    public IrStatement Store(ElementAccess target, Expression value, bool isUpdate, TextSpan span)
    {
        var spiller = new Spiller();
        IrExpression? character = isUpdate ? null : spiller.Spill(lowerer.Lower(value));
        IrExpression whole = spiller.Pin(lowerer.LowerPlace(target.Whole, Purpose.Write));
        IrExpression index = spiller.Spill(lowerer.Lower(target.Index));
        character ??= spiller.Spill(lowerer.Lower(value, At(target, whole, index, Purpose.Read)));
        IrExpression[] arguments = [Ir.Lend(whole), index, character, CapacityOf(target)!];
        return spiller.Then(
            new IrEvaluate(runtime.Call(target.Index.Span, typeof(ShortStrings), nameof(ShortStrings.Store), arguments)), span);
    }

    private static IrInteger? CapacityOf(ElementAccess access) =>
        (StringType)access.Whole.Type is var type && (access.IsLoose || type.Capacity is not null)
        ? new IrInteger(type.StoredCapacity)
        : null;
}
