using PascalMinus.Codegen.Lowered;
using PascalMinus.Codegen.Metadata;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Interpreting;

/// <summary>
/// A lowered formula as a tree of closures, which needs no JIT and is made in about a microsecond. Like the IL, it calls the
/// runtime for whatever can fault. Any number of threads may call it.
/// </summary>
internal sealed class InterpretedFormula
{
    private readonly Func<object?, Datum>[] parameters;
    private readonly Command statement;
    private readonly Step value;
    private readonly Func<Datum, object?> result;
    private readonly int frameSize;

    public InterpretedFormula(IrBody body, SourceSet sources, Type resultType, Type[] parameterTypes)
    {
        var maker = new StepMaker(new SourceTable(sources, sources.First.Source.Path, isForDisk: false));
        foreach (IrVariable parameter in body.Routine.Parameters)
            maker.SlotOf(parameter);
        parameters = Array.ConvertAll(parameterTypes, Datum.Unboxing);
        statement = maker.Make(body.Statement);
        value = maker.Make(body.Result!);
        result = Datum.Boxing(resultType);
        frameSize = maker.SlotCount;
    }

    /// <param name="targets">The objects whose methods the host registered.</param>
    /// <param name="arguments">One of each parameter's very type.</param>
    public object? Call(object?[] targets, params ReadOnlySpan<object?> arguments)
    {
        var frame = new Datum[frameSize];
        frame[0] = Datum.OfObject(targets);
        for (int i = 0; i < parameters.Length; i++)
            frame[i + 1] = parameters[i](arguments[i]);
        statement(frame);
        return result(value(frame));
    }

    /// <summary>Joins the parts, numbers the variables, and keeps making and running steps within the stack.</summary>
    private sealed class StepMaker(SourceTable sources) : IStepMaker
    {
        private const int LevelsBetweenGuards = 16;

        private readonly Dictionary<IrVariable, int> slots = [];
        private int depth;

        public int SlotCount => slots.Count;

        public Step Make(IrExpression expression)
        {
            Step step = ++depth % LevelsBetweenGuards != 0 ? ExpressionSteps.Make(expression, this) : MakeGuarded(expression);
            depth--;
            return step;
        }

        public Command Make(IrStatement statement) => StatementSteps.Make(statement, this);

        public int SlotOf(IrVariable variable) => slots.TryAdd(variable, slots.Count) ? slots.Count - 1 : slots[variable];

        public int SlotOf(IrExpression place) => place switch
        {
            IrVariableAccess access => SlotOf(access.Variable),
            IrSequence sequence => SlotOf(sequence.Value),
            _ => throw place.Unexpected(),
        };

        public Site SiteOf(TextSpan span) => sources.SiteOf(span);

        // A thread is helped only once; otherwise a recursion through the host would never end.
        private static Datum OnFreshStack(Step step, Datum[] frame) => StackGuard.IsOnFreshStack || !StackGuard.CanMove
            ? throw Faults.StackOverflow(Site.None)
            : StackGuard.OnFreshStack(frame, step.Invoke);

        private Step MakeGuarded(IrExpression expression)
        {
            Step step = StackGuard.IsLow
                ? StackGuard.OnFreshStack(this, maker => ExpressionSteps.Make(expression, maker))
                : ExpressionSteps.Make(expression, this);
            return frame => StackGuard.IsLow ? OnFreshStack(step, frame) : step(frame);
        }
    }
}
