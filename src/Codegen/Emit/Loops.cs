using System.Reflection.Emit;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Il;

namespace PascalMinus.Codegen.Emit;

/// <summary>One loop.</summary>
internal sealed class Loops(Emitter emitter, Jumps jumps)
{
    private readonly IlWriter il = emitter.Il;
    private readonly IlLabel top = new();
    private readonly IlLabel next = new();
    private readonly IlLabel end = new();

    public void Emit(Loop loop)
    {
        switch (loop)
        {
            case While tested:
                MarkTop();
                emitter.Conditions.Branch(tested.Condition, when: false, end);
                Body(loop);
                il.Branch(OpCodes.Br, top);
                break;
            case Repeat repeat:
                MarkTop();
                Body(loop);
                emitter.Conditions.Branch(repeat.Condition, when: false, top);
                break;
            case For counted:
                Emit(counted);
                break;
        }
        il.Mark(end);
    }

    private void MarkTop()
    {
        il.Mark(top);

        // A goto may enter the body on a path that has not checked the stack.
        il.IsStackChecked &= !jumps.RoutineHasLabels;
    }

    private void Body(Loop loop)
    {
        emitter.Checks.Interruption(loop.Span);
        jumps.InLoop(end, next, loop.Body);
        il.Mark(next);
        il.At(loop.Span);
    }

    // The variable starts one step early and is compared after the body, so it never has to pass its last value.
    // That first value may wrap around in its storage, but the first step wraps it back.
    private void Emit(For loop)
    {
        Variable control = loop.Control.Variable;
        var type = (OrdinalType)control.Type;
        bool isWide = !type.Storage.Values.FitsInt32 || !loop.First.Range.FitsInt32 || !loop.Last.Range.FitsInt32;
        Local first = Evaluate(loop.First, isWide), last = Evaluate(loop.Last, isWide);
        il.Load(first);
        il.Load(last);
        il.Branch(loop.IsDown ? OpCodes.Blt : OpCodes.Bgt, end);

        // The loop runs, so each bound is also limited by the other.
        Interval values = loop.IsDown
            ? new Interval(loop.Last.Range.Low, loop.First.Range.High)
            : new Interval(loop.First.Range.Low, loop.Last.Range.High);
        Check(first, loop.First, values, type, isWide);
        Check(last, loop.Last, values, type, isWide);

        emitter.Variables.BeginStore(control);
        il.Load(first);
        Ordinals.Convert(il, isWide, toWide: type.Size == 8, Interval.All);
        Step(control, isUp: loop.IsDown);
        MarkTop();
        emitter.Variables.BeginStore(control);
        emitter.Variables.Load(control);
        Step(control, isUp: !loop.IsDown);
        Body(loop);
        emitter.Variables.Load(control);
        Ordinals.Convert(il, Ordinals.FromStorage(il, type), isWide, Interval.All);
        il.Load(last);
        il.Branch(loop.IsDown ? OpCodes.Bgt : OpCodes.Blt, top);
    }

    private Local Evaluate(Expression bound, bool isWide)
    {
        emitter.Ordinals.Load(bound, isWide);
        return emitter.Temporaries.Store(isWide ? ClrType.Int64 : ClrType.Int32);
    }

    private void Check(Local value, Expression bound, Interval values, OrdinalType type, bool isWide)
    {
        Interval actual = bound.Range.Intersect(values);
        if (actual.IsEmpty || type.Values.Contains(actual))
            return;
        il.Load(value);
        emitter.Checks.Value(actual, isWide, type, bound.Span);
        il.Emit(OpCodes.Pop);
    }

    private void Step(Variable control, bool isUp)
    {
        il.Integer(1, isWide: control.Type.Size == 8);
        il.Emit(isUp ? OpCodes.Add : OpCodes.Sub);
        emitter.Variables.EndStore(control);
    }
}
