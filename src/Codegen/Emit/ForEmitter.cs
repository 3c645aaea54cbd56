using System.Reflection.Emit;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Il;
using PascalMinus.Codegen.Lowered;

namespace PascalMinus.Codegen.Emit;

/// <summary>Counted loops.</summary>
internal sealed class ForEmitter(IlWriter il, ITreeEmitter tree, VariableEmitter variables, Temporaries temporaries)
{
    // The variable starts one step early and is compared after the body, so it never has to pass its last value.
    // That first value may wrap around in its storage, but the first step wraps it back.
    public void Emit(IrFor loop)
    {
        IlLabel top = new(), end = new();
        var type = (OrdinalType)loop.Control.Type;
        bool isWide = !type.Storage.Values.FitsInt32;
        bool boundsAreWide = isWide || !loop.First.Range.FitsInt32 || !loop.Last.Range.FitsInt32;
        Local first = Evaluate(loop.First, boundsAreWide), last = Evaluate(loop.Last, boundsAreWide);
        il.Load(first);
        il.Load(last);
        il.Branch(loop.IsDown ? OpCodes.Blt : OpCodes.Bgt, end);

        variables.BeginStore(loop.Control, tree);
        il.Load(first);
        il.Resize(boundsAreWide, toWide: type.Size == 8, Interval.All);
        Step(loop.Control, isUp: loop.IsDown);
        il.MarkLoop(top, loop);
        variables.BeginStore(loop.Control, tree);
        tree.Load(Unbounded(loop.Control), type);
        Step(loop.Control, isUp: !loop.IsDown);

        tree.Emit(loop.Body);

        if (loop.Span.Length > 0)
            il.At(loop.Span);
        tree.LoadOrdinal(Unbounded(loop.Control), isWide);
        il.Load(last);
        il.Resize(boundsAreWide, isWide, Interval.All);
        il.Branch(loop.IsDown ? OpCodes.Bgt : OpCodes.Blt, top);
        il.Mark(end);
    }

    // One step before its first value, the variable is outside the bounds that the body knows.
    private static IrExpression Unbounded(IrExpression control) =>
        control is IrVariableAccess access ? new IrVariableAccess(access.Variable, null) : control;

    private Local Evaluate(IrExpression bound, bool isWide)
    {
        tree.LoadOrdinal(bound, isWide);
        return temporaries.Store(Numbers.TypeOf(isWide));
    }

    private void Step(IrExpression control, bool isUp)
    {
        il.Integer(1, isWide: control.Type.Size == 8);
        il.Emit(isUp ? OpCodes.Add : OpCodes.Sub);
        variables.EndStore(control);
    }
}

internal static class LoopHeads
{
    public static void MarkLoop(this IlWriter il, IlLabel top, IrStatement loop)
    {
        il.Mark(top);

        // A goto may enter the body on a path that has not checked the stack.
        il.IsStackChecked &= !loop.Has(Traits.Labels);
    }
}
