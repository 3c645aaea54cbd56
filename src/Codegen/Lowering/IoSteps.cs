using PascalMinus.Codegen.Lowered;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Lowering;

/// <summary>
/// Collects the steps of one statement of input or output. Under <c>{$I-}</c> a fault of a step sets <c>ioresult</c> and ends
/// the statement. The calls within its operands stay outside the <c>try</c>, since their faults are not its own.
/// <code>
/// {$I-} write(1, f)   =>   block io { try Write(1) catch { leave io }; let t = f(); try Write(t) catch { leave io } }
/// </code>
/// </summary>
internal sealed class IoSteps(RuntimeCalls runtime, bool isAttempt)
{
    private readonly IrLabel? end = isAttempt ? new IrLabel("io") : null;
    private readonly List<IrStatement> statements = [];
    private readonly List<IrStatement> steps = [];

    /// <summary>Takes what must be evaluated before the next step.</summary>
    public Spiller Before { get; } = new();

    public void Order(Span<IrExpression> operands, TextSpan span)
    {
        if (isAttempt)
            Before.HoistCalls(operands, span);
        else
            Before.KeepOrder(operands, span);
    }

    public void Add(IrStatement step)
    {
        if (!Before.IsEmpty)
        {
            Flush();
            statements.AddRange(Before.Take());
        }
        steps.Add(step);
    }

    public IrStatement Finish(TextSpan span)
    {
        Flush();
        return new IrBlock([.. statements, .. Before.Take()], end, span);
    }

    private void Flush()
    {
        if (end is null || steps.Count == 0)
        {
            statements.AddRange(steps);
        }
        else
        {
            var exception = new IrVariable("exception", IrTypes.Exception, IrVariableKind.Scratch);
            IrExpression isIoFault = runtime.Call(default, typeof(Run), nameof(Run.CatchIo), runtime.Run, exception.Access);
            statements.Add(new IrTry(new IrBlock([.. steps]), exception, isIoFault, new IrLeave(end)));
        }
        steps.Clear();
    }
}
