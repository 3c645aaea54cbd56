using System.Reflection.Emit;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Il;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Emit;

/// <summary>Run-time checks. Each is a comparison and a branch to cold code at the end of the method, which throws.</summary>
internal sealed class Checks(Emitter emitter)
{
    private readonly IlWriter il = emitter.Il;
    private readonly List<ColdCode> pending = [];

    public int PendingCount => pending.Count;

    /// <summary>A label for code that is written later, out of the way. The code must not fall through.</summary>
    public IlLabel Cold(Action write)
    {
        pending.Add(new ColdCode(new IlLabel(), write));
        return pending[^1].Label;
    }

    /// <summary>
    /// A label at which a factory of <see cref="Faults"/> gets the given arguments and a site, and its fault is thrown.
    /// </summary>
    public IlLabel Fault(string factory, TextSpan span, Action? loadArguments = null) => Cold(() =>
    {
        loadArguments?.Invoke();
        emitter.CallAt(span, typeof(Faults), factory);
        il.Emit(OpCodes.Throw);
    });

    public void FlushFrom(int first)
    {
        for (int i = first; i < pending.Count; i++)
        {
            il.At(default);
            il.Mark(pending[i].Label);
            pending[i].Write();
        }
        pending.RemoveRange(first, pending.Count - first);
    }

    /// <summary>Makes sure that the ordinal on the stack is a value of a type, and leaves it there.</summary>
    public void Value(Interval actual, bool isWide, OrdinalType type, TextSpan span) =>
        Within(actual, isWide, type.Values, type.IsChar ? nameof(Faults.CharRange) : nameof(Faults.Range), span);

    public void Index(Interval actual, bool isWide, OrdinalType type, TextSpan span) =>
        Within(actual, isWide, type.Values, type.IsChar ? nameof(Faults.CharIndex) : nameof(Faults.Index), span);

    /// <summary>Makes sure that the real on the stack is finite, and leaves it there.</summary>
    public void Finite(TextSpan span)
    {
        // Only for a finite x is x - x zero. A call, even of Math.Abs, would make the JIT markedly slower on a formula.
        il.Emit(OpCodes.Dup);
        il.Emit(OpCodes.Dup);
        il.Emit(OpCodes.Sub);
        il.Double(0);
        il.Branch(OpCodes.Bne_Un, Fault(nameof(Faults.NotFinite), span));
    }

    /// <summary>Makes sure that the second of two reals on the stack is not zero, and leaves both there.</summary>
    public void Divisor(TextSpan span)
    {
        il.Emit(OpCodes.Dup);
        il.Double(0);
        il.Branch(OpCodes.Beq, Fault(nameof(Faults.RealDivisionByZero), span, () => il.Emit(OpCodes.Pop)));
    }

    /// <summary>Makes sure that the pointer on the stack points at a living variable, and moves it to a local.</summary>
    public Local Pointer(PascalType type, TextSpan span)
    {
        Local cell = emitter.Temporaries.Store(emitter.TypeOf(type));
        IlLabel bad = Fault(nameof(Faults.BadPointer), span, () => il.Load(cell));
        il.Load(cell);
        il.Branch(OpCodes.Brfalse, bad);
        il.Load(cell);
        emitter.Field(OpCodes.Ldfld, typeof(HeapCell), nameof(HeapCell.Disposed));
        il.Branch(OpCodes.Brtrue, bad);
        return cell;
    }

    /// <summary>Lets a time-out or a cancellation stop the script here. Only a host's scripts pay for this.</summary>
    public void Interruption(TextSpan span)
    {
        if (!emitter.Program.Options.IsHosted)
            return;
        emitter.LoadRun();
        il.Emit(OpCodes.Volatile);
        emitter.Field(OpCodes.Ldfld, typeof(Run), nameof(Run.Interrupted));
        il.Branch(OpCodes.Brtrue, Cold(() =>
        {
            emitter.LoadRun();
            emitter.CallAt(span, typeof(Run), nameof(Run.Interrupt));
            il.Emit(OpCodes.Ldnull);
            il.Emit(OpCodes.Throw);
        }));
    }

    private void Within(Interval actual, bool isWide, Interval allowed, string factory, TextSpan span)
    {
        if (allowed.Contains(actual))
            return;
        Local value = emitter.Temporaries.Store(isWide ? ClrType.Int64 : ClrType.Int32);
        IlLabel outside = Fault(factory, span, () =>
        {
            il.Load(value);
            il.Emit(OpCodes.Conv_I8);
            il.Int64(allowed.Low);
            il.Int64(allowed.High);
        });
        emitter.Conditions.BranchOnRange(value, actual, allowed, whenInside: false, outside);
        il.Load(value);
    }

    private sealed record ColdCode(IlLabel Label, Action Write);
}
