using System.Reflection.Emit;
using PascalMinus.Codegen.Il;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Codegen.Storage;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Emit;

/// <summary>Blocks, jumps, <c>if</c>, endless loops and exceptions.</summary>
internal sealed class ControlEmitter(IlWriter il, ITreeEmitter tree, VariableEmitter variables, Temporaries temporaries)
{
    private readonly Dictionary<IrLabel, Destination> targets = [];

    /// <summary>The number of try blocks around the code that is being written.</summary>
    private int tryDepth;

    public void Emit(IrStatement statement)
    {
        switch (statement)
        {
            case IrBlock block:
                Emit(block);
                break;
            case IrIf choice:
                Emit(choice);
                break;
            case IrLoop loop:
                var top = new IlLabel();
                il.MarkLoop(top, loop);
                tree.Emit(loop.Body);
                il.Branch(OpCodes.Br, top);
                break;
            case IrLeave leave:
                Destination end = targets[leave.Label];
                il.Branch(end.TryDepth < tryDepth ? OpCodes.Leave : OpCodes.Br, end.Label);
                break;
            case IrGoto jump:
                il.Branch(OpCodes.Br, MarkOf(jump.Label));
                break;
            case IrMark mark:
                il.Mark(MarkOf(mark.Label));

                // A later goto may come from a path that has not checked the stack.
                il.IsStackChecked = false;
                break;
            case IrThrow fault:
                tree.Load(fault.Exception);
                il.Emit(OpCodes.Throw);
                break;
            case IrTry attempt:
                Emit(attempt);
                break;
            case IrFinally guarded:
                Emit(guarded);
                break;
            default:
                throw statement.Unexpected();
        }
    }

    private IlLabel MarkOf(IrLabel label) =>
        (targets.GetValueOrDefault(label) ?? (targets[label] = new Destination(new IlLabel(), tryDepth))).Label;

    private void Emit(IrBlock block)
    {
        IlLabel? end = block.End is null ? null : (targets[block.End] = new Destination(new IlLabel(), tryDepth)).Label;
        foreach (IrStatement statement in block.Statements)
            tree.Emit(statement);
        if (end is { Arrival: not null })
            il.Mark(end);
    }

    private void Emit(IrIf choice)
    {
        var end = new IlLabel();
        for (int i = 0; i < choice.Branches.Length; i++)
        {
            (IrExpression condition, IrStatement body, TextSpan span) = choice.Branches[i];
            if (span.Length > 0)
                il.At(span);
            if (body is IrLeave { Span.Length: 0 } leave && targets[leave.Label].TryDepth == tryDepth)
            {
                tree.Branch(condition, when: true, targets[leave.Label].Label);
                continue;
            }
            var next = new IlLabel();
            tree.Branch(condition, when: false, next);
            tree.Emit(body);
            if (il.IsReachable && (choice.Else is not null || i < choice.Branches.Length - 1))
                il.Branch(OpCodes.Br, end);
            il.Mark(next);
        }
        if (choice.Else is not null)
            tree.Emit(choice.Else);
        if (end.Arrival is not null)
            il.Mark(end);
    }

    private void Emit(IrTry attempt)
    {
        IlLabel caught = new(), end = new();
        int start = Protect(attempt.Body, end), filter = il.BeginHandler(values: 1);
        var type = ClrType.Of(typeof(Exception));
        il.Emit(OpCodes.Isinst, type);
        variables[attempt.Exception] = new Home(Holding.Value, temporaries.Store(type));
        tree.LoadOrdinal(attempt.Filter, isWide: false);
        il.Emit(OpCodes.Endfilter);
        int handler = il.BeginHandler(values: 1);
        il.Emit(OpCodes.Pop);
        il.Branch(OpCodes.Leave, caught);
        il.AddRegion(new Region(HandlerKind.Filter, start, filter, handler, il.Offset));
        il.Mark(caught);
        tree.Emit(attempt.Handler);
        il.Mark(end);
    }

    private void Emit(IrFinally guarded)
    {
        var end = new IlLabel();
        int start = Protect(guarded.Body, end), handler = il.BeginHandler(values: 0);
        tree.Emit(guarded.CleanUp);
        il.Emit(OpCodes.Endfinally);
        il.AddRegion(new Region(HandlerKind.Finally, start, handler, handler, il.Offset));
        il.Mark(end);
    }

    /// <summary>Writes a try block that goes on at a label, and returns where it starts.</summary>
    private int Protect(IrStatement body, IlLabel end)
    {
        // A loop may start here too, and its jump back must land outside the try block.
        il.Emit(OpCodes.Nop);
        int start = il.Offset;
        tryDepth++;
        tree.Emit(body);
        tryDepth--;
        il.Branch(OpCodes.Leave, end);
        return start;
    }

    private sealed record Destination(IlLabel Label, int TryDepth);
}
