using System.Reflection.Emit;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Codegen.Il;
using PascalMinus.Runtime;
using Label = PascalMinus.Analyzer.Symbols.Label;

namespace PascalMinus.Codegen.Emit;

/// <summary><c>goto</c>, <c>break</c>, <c>continue</c> and <c>exit</c>.</summary>
internal sealed class Jumps(Emitter emitter)
{
    private readonly IlWriter il = emitter.Il;
    private readonly Dictionary<Label, IlLabel> labels = [];
    private (IlLabel Break, IlLabel Continue) loop;
    private IlLabel exit = new();

    public bool RoutineHasLabels => emitter.Routine.Labels.Count > 0;

    /// <summary>Writes the body of the current routine, to where it returns.</summary>
    public void Body(Statement body)
    {
        exit = new IlLabel();
        labels.Clear();
        if (emitter.Routine.Labels.Exists(static label => label.IsReachedFromInside))
        {
            CatchGotos(body);
            return;
        }
        emitter.Statements.Emit(body);
        il.Mark(exit);
    }

    public void InLoop(IlLabel end, IlLabel next, Statement body)
    {
        (IlLabel, IlLabel) outer = loop;
        loop = (end, next);
        emitter.Statements.Emit(body);
        loop = outer;
    }

    public void Mark(Label label)
    {
        il.Mark(Of(label));

        // A later goto may come from a path that has not checked the stack.
        il.IsStackChecked = false;
        emitter.Checks.Interruption(label.Site!.Value);
    }

    public void Emit(Jump jump) => il.Branch(OpCodes.Br, jump.Kind switch
    {
        JumpKind.Break => loop.Break,
        JumpKind.Continue => loop.Continue,
        _ => exit,
    });

    public void Emit(Goto jump)
    {
        Label label = jump.Label;
        if (label.Owner == emitter.Routine)
        {
            il.Branch(OpCodes.Br, Of(label));
            return;
        }
        emitter.Variables.LoadFrameIdentity(label.Owner);
        il.Int32(label.Owner.Labels.IndexOf(label) + 1);
        il.New(typeof(NonLocalGoto).GetConstructors()[0]);
        il.Emit(OpCodes.Throw);
    }

    private IlLabel Of(Label label) => labels.TryGetValue(label, out IlLabel? known) ? known : labels[label] = new IlLabel();

    // A goto out of a routine is an exception. The activation that it names catches it, and enters its body again at the label.
    private void CatchGotos(Statement body)
    {
        IlLabel enter = new(), start = new(), end = new();
        Local target = il.Declare(ClrType.Int32);
        var exception = ClrType.Of(typeof(NonLocalGoto));
        il.Mark(enter);
        il.Emit(OpCodes.Nop);
        emitter.Handlers.TryCatch(
            body: () =>
            {
                il.Load(target);
                il.Switch([start, .. emitter.Routine.Labels.Select(label => label.IsReachedFromInside ? Of(label) : start)]);
                il.Mark(start);
                emitter.Statements.Emit(body);
                il.Mark(exit);
                il.Branch(OpCodes.Leave, end);
            },
            filter: () =>
            {
                IlLabel other = new(), decided = new();
                il.Emit(OpCodes.Isinst, exception);
                il.Emit(OpCodes.Dup);
                il.Branch(OpCodes.Brfalse, other);
                emitter.Field(OpCodes.Ldfld, typeof(NonLocalGoto), nameof(NonLocalGoto.Frame));
                emitter.Variables.LoadFrameIdentity(emitter.Routine);
                il.Emit(OpCodes.Ceq);
                il.Branch(OpCodes.Br, decided);
                il.Mark(other);
                il.Emit(OpCodes.Pop);
                il.Int32(0);
                il.Mark(decided);
            },
            handler: () =>
            {
                il.Emit(OpCodes.Castclass, exception);
                emitter.Field(OpCodes.Ldfld, typeof(NonLocalGoto), nameof(NonLocalGoto.Label));
                il.Store(target);
                il.Branch(OpCodes.Leave, enter);
            });
        il.Mark(end);
    }
}
