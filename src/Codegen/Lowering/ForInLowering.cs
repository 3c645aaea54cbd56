using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Runtime;

namespace PascalMinus.Codegen.Lowering;

/// <summary>
/// <c>for ... in</c>. It goes through the string or the set as it was at the start, and through an array's own elements.
/// <code>
/// for x in a do X     =>   for k := 0 to count(a) - 1 { x := a[k]; X }
/// for x in set do X   =>   let s = set; let m = least;
///                          loop { if not PascalSet.FindFrom(in s, ref m) leave; x := m; X; m := m + 1 }
/// </code>
/// </summary>
internal sealed class ForInLowering(
    ITreeLowerer lowerer, RuntimeCalls runtime, SliceLowering slices, StringLowering strings, AssignmentLowering assignments,
    JumpLowering jumps)
{
    public IrStatement Lower(ForIn loop)
    {
        var spiller = new Spiller();
        var end = new IrLabel("break");
        PascalType type = loop.Collection.Type;
        IrExpression collection = lowerer.Lower(loop.Collection);
        if (type is SetType or StringType or DynamicArrayType)
            collection = spiller.Capture(collection, loop.Span);
        IrStatement rounds = type switch
        {
            SetType => Members(collection, spiller, end, Round),
            StringType => slices.Each(Call(typeof(Strings), nameof(Strings.Length), Text()), loop.Span, k => Round(Character(k))),
            _ => Elements(Flattened(slices.Of(collection, type, Purpose.Read, spiller), loop.Item.Target.Type)),
        };
        return new IrBlock([.. spiller.Take(), rounds], end, loop.Span);

        IrExpression Text() => strings.Span(collection);

        IrExpression Character(IrExpression offset) =>
            Call(typeof(PascalString), nameof(PascalString.Element), Text(), SliceLowering.Compute(offset, Operator.Add, Ir.One));

        IrStatement Elements(Slice slice) => slices.Each(slice.Count, loop.Span, k => Round(slices.At(slice, k, Purpose.Read)));

        IrStatement Round(IrExpression element)
        {
            IrStatement next = assignments.Store(
                lowerer.LowerPlace(loop.Item.Target, Purpose.Write), lowerer.Lower(loop.Item.Value, element), loop.Span);
            return new IrBlock([next, jumps.InLoop(end, loop.Body)]);
        }

        IrNativeCall Call(Type owner, string name, params ReadOnlySpan<IrExpression> arguments) =>
            runtime.Call(loop.Span, owner, name, arguments);
    }

    /// <summary>The slice with as many dimensions of its elements spelt out as the variable needs.</summary>
    private static Slice Flattened(Slice slice, PascalType variable)
    {
        while (slice.Element is ArrayType row && !Compatibility.AreSame(variable, row, Dialect.Extended)
            && variable is not StringType)
        {
            slice = new Slice(
                slice.First, SliceLowering.Compute(slice.Count, Operator.Multiply, new IrInteger(row.Length)), row.Element);
        }
        return slice;
    }

    private IrLoop Members(IrExpression set, Spiller spiller, IrLabel end, Func<IrExpression, IrStatement> round)
    {
        IrExpression member = spiller.Declare(Ir.Scratch(OrdinalType.Int64, new IrInteger(long.MinValue), "member")).Access;
        IrExpression isFound =
            runtime.Call(default, typeof(PascalSet), nameof(PascalSet.FindFrom), Ir.AddressOf(set), Ir.Lend(member));
        return new IrLoop(new IrBlock(
        [
            new IrIf(Ir.Not(isFound), new IrLeave(end)),
            runtime.Poll(default),
            round(member),
            new IrIf(new IrCompare(Operator.Equal, member, new IrInteger(long.MaxValue)), new IrLeave(end)),
            new IrAssign(member, new IrBinary(Operator.Add, member, Ir.One, checkedAt: null)),
        ]));
    }
}
