using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Runtime;

namespace PascalMinus.Codegen.Lowering;

/// <summary>
/// <c>goto</c>, <c>break</c>, <c>continue</c> and <c>exit</c>. A goto out of a routine is an exception, which the activation that
/// it names catches, to enter its body again at the label.
/// <code>
/// let target = 0
/// block done { loop { try { switch target { case 1: goto L }; body; leave done }
///                     catch e when e.Frame = activation { target := e.Label } } }
/// </code>
/// </summary>
internal sealed class JumpLowering(ITreeLowerer lowerer, LoweredSymbols symbols, RuntimeCalls runtime)
{
    private readonly Dictionary<Label, IrLabel> labels = [];
    private Routine? current;
    private IrLabel? exit;
    private IrLabel? loopEnd;
    private IrLabel? roundEnd;

    /// <summary>Statements of a routine that <c>exit</c> leaves.</summary>
    public IrStatement Exitable(Routine routine, Statement statement)
    {
        (current, exit) = (routine, null);
        IrStatement body = lowerer.Lower(statement);
        return exit is null ? body : new IrBlock([body], exit);
    }

    /// <summary>The body of a routine, to where it returns.</summary>
    public IrStatement Body(Routine routine)
    {
        IrStatement body = Exitable(routine, routine.Body!);
        return routine.Labels.Exists(static label => label.IsReachedFromInside) ? CatchGotos(routine, body) : body;
    }

    public IrStatement InLoop(IrLabel end, Statement body)
    {
        (IrLabel? outerEnd, IrLabel? outerRound) = (loopEnd, roundEnd);
        (loopEnd, roundEnd) = (end, null);
        IrStatement round = lowerer.Lower(body);
        if (roundEnd is not null)
            round = new IrBlock([round], roundEnd);
        (loopEnd, roundEnd) = (outerEnd, outerRound);
        return round;
    }

    public IrStatement Lower(Jump jump) => new IrLeave(
        jump.Kind switch
        {
            JumpKind.Break => loopEnd!,
            JumpKind.Continue => roundEnd ??= new IrLabel("continue"),
            _ => exit ??= new IrLabel("exit"),
        },
        jump.Span);

    public IrStatement Lower(Labeled labeled) =>
        new IrBlock([new IrMark(Of(labeled.Label)), runtime.Poll(labeled.Span), lowerer.Lower(labeled.Body)]);

    public IrStatement Lower(Goto jump)
    {
        Label label = jump.Label;
        if (label.Owner == current)
            return new IrGoto(Of(label), jump.Span);
        IrExpression[] arguments = [new IrActivation(symbols[label.Owner]), new IrInteger(NumberOf(label))];
        return new IrThrow(new IrNativeCall(typeof(NonLocalGoto).GetConstructors()[0], arguments), jump.Span);
    }

    private static int NumberOf(Label label) => label.Owner.Labels.IndexOf(label) + 1;

    private IrLabel Of(Label label) =>
        labels.TryGetValue(label, out IrLabel? known) ? known : labels[label] = new IrLabel(label.Name);

    private IrBlock CatchGotos(Routine routine, IrStatement body)
    {
        IrLet target = Ir.Scratch(OrdinalType.Integer, name: "target");
        IrArm[] entries =
        [
            .. routine.Labels.Where(label => label.IsReachedFromInside)
                .Select(label => new IrArm([new Interval(NumberOf(label), NumberOf(label))], new IrGoto(Of(label)))),
        ];
        var done = new IrLabel("done");
        var attempt = new IrBlock([new IrSwitch(target.Variable.Access, entries, IrBlock.Empty), body, new IrLeave(done)]);

        var exception = new IrVariable("exception", IrTypes.Exception, IrVariableKind.Scratch);
        var jump = new IrUnary(IrUnaryOperator.As, exception.Access, IrTypes.Of(typeof(NonLocalGoto)));
        IrExpression frame = RuntimeCalls.FieldOf(jump, typeof(NonLocalGoto), nameof(NonLocalGoto.Frame));
        var isOurs = new IrLogical(
            isAnd: true, [Ir.IsNotNull(jump), new IrCompare(Operator.Equal, frame, new IrActivation(symbols[routine]))]);
        var aim =
            new IrAssign(target.Variable.Access, RuntimeCalls.FieldOf(jump, typeof(NonLocalGoto), nameof(NonLocalGoto.Label)));
        return new IrBlock([target, new IrLoop(new IrTry(attempt, exception, isOurs, aim))], done);
    }
}
