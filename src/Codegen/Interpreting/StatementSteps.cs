using PascalMinus.Codegen.Lowered;

namespace PascalMinus.Codegen.Interpreting;

/// <summary>The commands for the statements that a formula can have.</summary>
internal static class StatementSteps
{
    private static readonly Command Nothing = static _ => null;

    public static Command Make(IrStatement statement, IStepMaker maker) => statement switch
    {
        IrBlock { Statements: [] } => Nothing,
        IrBlock block => Block(Array.ConvertAll(block.Statements, maker.Make), block.End),
        IrLet { Value: { } value } let => Store(maker.SlotOf(let.Variable), maker.Make(value)),
        IrLet { Variable: var variable } =>
            Store(maker.SlotOf(variable), ExpressionSteps.Constant(Datum.Zero(IrTypes.ClrOf(variable.Type)!))),
        IrAssign { Target: IrVariableAccess target } assign => Store(maker.SlotOf(target), maker.Make(assign.Value)),
        IrEvaluate evaluate => Drop(maker.Make(evaluate.Value)),
        IrLeave leave => Leave(leave.Label),
        IrIf choice => If(choice, maker),
        IrLoop loop => Loop(maker.Make(loop.Body)),
        IrFor { IsDown: false } loop =>
            For(maker.SlotOf(loop.Control), maker.Make(loop.First), maker.Make(loop.Last), maker.Make(loop.Body)),
        IrThrow fault => Throw(maker.Make(fault.Exception)),
        IrTry attempt => Try(
            maker.Make(attempt.Body), maker.SlotOf(attempt.Exception), maker.Make(attempt.Filter), maker.Make(attempt.Handler)),
        IrFinally guarded => Finally(maker.Make(guarded.Body), maker.Make(guarded.CleanUp)),
        _ => throw statement.Unexpected(),
    };

    private static Command Block(Command[] commands, IrLabel? end) => frame =>
    {
        foreach (Command command in commands)
        {
            if (command(frame) is { } left)
                return left == end ? null : left;
        }
        return null;
    };

    private static Command Store(int slot, Step value) => frame =>
    {
        frame[slot] = value(frame);
        return null;
    };

    private static Command Drop(Step value) => frame =>
    {
        value(frame);
        return null;
    };

    private static Command Leave(IrLabel label) => _ => label;

    private static Command If(IrIf choice, IStepMaker maker)
    {
        (Step Condition, Command Body)[] branches =
            Array.ConvertAll(choice.Branches, branch => (maker.Make(branch.Condition), maker.Make(branch.Body)));
        return If(branches, choice.Else is null ? Nothing : maker.Make(choice.Else));
    }

    private static Command If((Step Condition, Command Body)[] branches, Command otherwise) => frame =>
    {
        foreach ((Step condition, Command body) in branches)
        {
            if (condition(frame).IsTrue)
                return body(frame);
        }
        return otherwise(frame);
    };

    private static Command Loop(Command body) => frame =>
    {
        while (true)
        {
            if (body(frame) is { } left)
                return left;
        }
    };

    private static Command For(int control, Step first, Step last, Command body) => frame =>
    {
        for (long value = first(frame).Ordinal, end = last(frame).Ordinal; value <= end; value++)
        {
            frame[control] = Datum.Of(value);
            if (body(frame) is var left && (left is not null || value == end))
                return left;
        }
        return null;
    };

    private static Command Throw(Step exception) => frame => throw (Exception)exception(frame).Reference!;

    private static Command Try(Command body, int slot, Step filter, Command handler) => frame =>
    {
        try
        {
            return body(frame);
        }
        catch (Exception e) when (Catches(e, frame, slot, filter))
        {
            // The handler runs only after the failed frames are gone.
        }
        return handler(frame);
    };

    private static bool Catches(Exception exception, Datum[] frame, int slot, Step filter)
    {
        frame[slot] = Datum.OfObject(exception);
        return filter(frame).IsTrue;
    }

    private static Command Finally(Command body, Command cleanUp) => frame =>
    {
        try
        {
            return body(frame);
        }
        finally
        {
            cleanUp(frame);
        }
    };
}
