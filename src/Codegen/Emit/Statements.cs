using System.Reflection.Emit;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Il;
using PascalMinus.Codegen.Storage;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Emit;

internal sealed class Statements(Emitter emitter)
{
    private readonly IlWriter il = emitter.Il;

    public Jumps Jumps { get; } = new(emitter);

    public void Emit(Statement statement)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.OnFreshStack((self: this, statement), static s => s.self.Emit(s.statement));
            return;
        }
        int mark = emitter.Temporaries.Count;
        if (statement.Span.Length > 0 && statement is not Repeat)
            il.At(statement.Span);
        switch (statement)
        {
            case Block block:
                foreach (Statement inner in block.Statements)
                    Emit(inner);
                break;
            case Assignment assignment:
                Assign(assignment);
                break;
            case Evaluation evaluation:
                Evaluate(evaluation.Call);
                break;
            case If first:
                Emit(first);
                break;
            case Case choice:
                new Switch(emitter, choice).Emit();
                break;
            case Loop loop:
                new Loops(emitter, Jumps).Emit(loop);
                break;
            case With with:
                emitter.Addresses.Load(with.Aliased, Purpose.Write);
                Local address = emitter.Temporaries.Store(emitter.Layouts.Of(with.Alias.Type).Leaf.ByRef);
                emitter.Variables[with.Alias] = new Home(Holding.Address, address);
                Emit(with.Body);
                break;
            case Labeled labeled:
                Jumps.Mark(labeled.Label);
                Emit(labeled.Body);
                break;
            case Goto jump:
                Jumps.Emit(jump);
                break;
            case Jump jump:
                Jumps.Emit(jump);
                break;
            case Dispose dispose:
                Emit(dispose);
                break;
            case Put put:
                Emit(put);
                break;
            case IoAttempt attempt:
                Emit(attempt);
                break;
        }
        emitter.Temporaries.ReleaseTo(mark);
    }

    private void Assign(Assignment assignment)
    {
        (Access target, Expression value) = (assignment.Target, assignment.Value);
        if (target.Type is StringType && emitter.Strings.TryAppend(assignment))
            return;
        if (target.Type.IsAggregate)
        {
            AssignAggregate(target, value);
        }
        else if (target is VariableAccess { Variable: var variable })
        {
            emitter.Variables.BeginStore(variable);
            emitter.Values.LoadFor(target.Type, value);
            emitter.Variables.EndStore(variable);
        }
        else
        {
            // As in Free Pascal, a call comes before the target's indices and pointers, which it may change.
            ClrType type = emitter.TypeOf(target.Type);
            if (!value.HasCall)
                emitter.Addresses.Load(target, Purpose.Write);
            emitter.Values.LoadFor(target.Type, value);
            if (value.HasCall)
                SlipAddressUnder(type, target);
            il.Emit(OpCodes.Stobj, type);
        }
    }

    private void AssignAggregate(Access target, Expression value)
    {
        Shape shape = emitter.Layouts.Of(target.Type);
        if (!value.HasCall)
            emitter.Addresses.Load(target, Purpose.Write);
        if (value is Unary { HasCall: false } text)
        {
            emitter.Strings.Fill(text);
            return;
        }
        emitter.Addresses.Load(value, Purpose.Read);
        if (value.HasCall)
            SlipAddressUnder(shape.Leaf.ByRef, target);
        emitter.Walks.Emit(Walk.Copy, shape);
        if (shape.DeepSize > Layouts.LargestInline)
            emitter.Checks.Interruption(target.Span);
    }

    private void SlipAddressUnder(ClrType top, Access target)
    {
        Local value = emitter.Temporaries.Store(top);
        emitter.Addresses.Load(target, Purpose.Write);
        il.Load(value);
    }

    private void Evaluate(Expression call)
    {
        if (call.Type.IsAggregate)
            emitter.Addresses.Load(call, Purpose.Read);
        else
            emitter.Values.LoadStored(call);
        if (call.Type != PascalType.Void)
            il.Emit(OpCodes.Pop);
    }

    private void Emit(If first)
    {
        var end = new IlLabel();
        Statement? rest = first;
        for (; rest is If link; rest = link.Else)
        {
            IlLabel otherwise = link.Else is null ? end : new IlLabel();
            il.At(link.Span);
            emitter.Conditions.Branch(link.Condition, when: false, otherwise);
            Emit(link.Then);
            if (link.Else is null)
                continue;
            if (il.IsReachable)
                il.Branch(OpCodes.Br, end);
            il.Mark(otherwise);
        }
        if (rest is not null)
            Emit(rest);
        il.Mark(end);
    }

    // The garbage collector frees the memory. The mark makes each later use a fault.
    private void Emit(Dispose dispose)
    {
        emitter.Values.Load(dispose.Pointer);
        Local cell = emitter.Checks.Pointer(dispose.Pointer.Type, dispose.Pointer.Span);
        if (dispose.Tags is { } tags)
        {
            // A cell that new made without tags has room for any variant.
            var fits = new IlLabel();
            il.Load(cell);
            emitter.Field(OpCodes.Ldfld, typeof(HeapCell), nameof(HeapCell.Tags));
            il.Branch(OpCodes.Brfalse, fits);
            il.Load(cell);
            emitter.Field(OpCodes.Ldfld, typeof(HeapCell), nameof(HeapCell.Tags));
            il.Int32(tags);
            il.Branch(OpCodes.Bne_Un, emitter.Checks.Fault(nameof(Faults.WrongDisposeTags), dispose.Span));
            il.Mark(fits);
        }
        il.Load(cell);
        il.Int32(1);
        emitter.Field(OpCodes.Stfld, typeof(HeapCell), nameof(HeapCell.Disposed));
    }

    private void Emit(Put put)
    {
        emitter.Values.Load(put.File);
        Local file = emitter.Temporaries.Store(emitter.TypeOf(put.File.Type));
        il.Load(file);
        string begin = put.Use == BufferUse.Write ? nameof(TypedFile.BeginWrite) : nameof(TypedFile.BeginPut);
        emitter.CallAt(put.Span, typeof(TypedFile), begin);
        emitter.Walks.Transcode(Walk.Encode, file, emitter.Layouts.Of(((FileType)put.File.Type).Component), put.Span);
        il.Load(file);
        emitter.CallAt(put.Span, typeof(TypedFile), nameof(TypedFile.EndPut));
    }

    private void Emit(IoAttempt attempt)
    {
        var end = new IlLabel();
        emitter.Handlers.TryCatch(
            body: () =>
            {
                Emit(attempt.Body);
                il.Branch(OpCodes.Leave, end);
            },
            filter: () =>
            {
                Local exception = emitter.Temporaries.Store(ClrType.Of(typeof(object)));
                emitter.LoadRun();
                il.Load(exception);
                emitter.Call(typeof(Run), nameof(Run.CatchIo));
            },
            handler: () =>
            {
                il.Emit(OpCodes.Pop);
                il.Branch(OpCodes.Leave, end);
            });
        il.Mark(end);
    }
}
