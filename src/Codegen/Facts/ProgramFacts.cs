using PascalMinus.Codegen.Lowered;
using PascalMinus.Runtime;

namespace PascalMinus.Codegen.Facts;

/// <summary>Who uses which variable and which routine.</summary>
internal sealed class ProgramFacts
{
    private const int MostListed = 12;

    private readonly Dictionary<IrVariable, VariableFacts> variables = [];
    private readonly Dictionary<IrRoutine, RoutineFacts> routines = [];
    private readonly List<IrRoutine> repeated = [];

    public ProgramFacts(IrProgram program)
    {
        foreach (IrBody body in program.Bodies)
            routines[body.Routine] = new RoutineFacts();
        foreach (IrBody body in program.Bodies)
        {
            new Scanner(this, body.Routine).Rewrite(body);
            Weight += body.Summary.Weight;
        }
        foreach (IrBody body in program.Bodies)
        {
            // A frame also carries the link by which routines further in reach those further out.
            if (body.Routine is { Level: > 2, Parent: { } parent } && TakesLink(parent))
                this[parent].HasFrame = true;
        }
        foreach (IrVariable global in program.SharesGlobals ? program.Main.Variables : [])
            this[global].IsCaptured = true;
        OutlivesFaults |= program.SharesGlobals;
        if (program.Bodies.Count == 1)
            return;
        CallOrder.CalleesFirst([.. routines.Keys], this, onCycle: repeated);
        foreach (IrRoutine routine in CallOrder.CalleesFirst(repeated, this))
            this[routine].IsRepeated = true;
    }

    /// <summary>The number of nodes in all routines, as they were lowered.</summary>
    public int Weight { get; init; }

    /// <summary>True when a host, or a handler of the program's, may look at variables after any fault.</summary>
    public bool OutlivesFaults { get; private set; }

    public RoutineFacts this[IrRoutine routine] => routines[routine];

    public VariableFacts this[IrVariable variable]
    {
        get
        {
            if (!variables.TryGetValue(variable, out VariableFacts? facts))
                variables[variable] = facts = new VariableFacts();
            return facts;
        }
    }

    /// <summary>
    /// True when a routine is given its parent's frame. The program's frame is the run, which all routines get.
    /// </summary>
    public bool TakesLink(IrRoutine routine) => routine.Level > 1 && this[routine.Parent!].HasFrame;

    private sealed class Scanner(ProgramFacts facts, IrRoutine routine) : IrRewriter
    {
        private int loopDepth;

        protected override IrStatement Visit(IrStatement statement)
        {
            facts.OutlivesFaults |=
                statement is IrFinally or IrTry { Filter: not IrNativeCall { Method.Name: nameof(Run.CatchIo) } };
            if (statement is not (IrLoop or IrFor))
                return base.Visit(statement);
            facts[routine].LoopDepth = Math.Max(facts[routine].LoopDepth, ++loopDepth);
            base.Visit(statement);
            loopDepth--;
            return statement;
        }

        protected override IrExpression Visit(IrExpression expression)
        {
            switch (expression)
            {
                case IrVariableAccess { Variable: var variable }:
                    if (variable.Owner is not null)
                        NoteUse(variable);
                    return expression;
                case IrInteger:
                    return expression;
                case IrAddress { IsWritable: true, Place: IrVariableAccess { Variable: { Owner: not null } lent } }:
                    facts[lent].IsLent = true;
                    break;
                case IrCall call:
                    facts[call.Routine].Calls++;
                    NoteCall(call.Routine, isRepeated: loopDepth > 0);
                    break;
                case IrClosure closure:
                    facts[closure.Routine].IsPassed = true;
                    NoteCall(closure.Routine, isRepeated: true);
                    break;
                case IrActivation activation:
                    facts[activation.Routine].HasFrame = true;
                    break;
            }
            return base.Visit(expression);
        }

        private void NoteCall(IrRoutine callee, bool isRepeated)
        {
            facts[routine].Callees.Add(callee);
            if (isRepeated)
                facts.repeated.Add(callee);
        }

        private void NoteUse(IrVariable variable)
        {
            VariableFacts used = facts[variable];
            used.Uses++;
            if (variable.Owner == routine)
                return;
            used.IsCaptured = facts[variable.Owner!].HasFrame = true;
            List<IrVariable> listed = facts[routine].OuterAggregates;
            if (variable.Place.Type.IsAggregate && listed.Count < MostListed && !listed.Contains(variable))
                listed.Add(variable);
        }
    }
}
