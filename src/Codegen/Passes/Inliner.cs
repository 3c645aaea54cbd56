using PascalMinus.Codegen.Facts;
using PascalMinus.Codegen.Lowered;

namespace PascalMinus.Codegen.Passes;

/// <summary>
/// Puts the bodies of small routines in place of their calls, where those may run often. The other passes then see through
/// the call, and a variable that was only lent to it or shared with it becomes private. A small routine that calls itself
/// more than once is put into itself, which saves most of its calls.
/// <code>
/// Swap(ref x, ref a[i])   =>   let b = ref a[i]; let spare; spare := x; x := b^; b^ := spare
/// </code>
/// </summary>
internal sealed class Inliner(IrRoutine caller, Dictionary<IrRoutine, IrBody> bodies, ProgramFacts facts) : IrRewriter
{
    private const int SmallRoutine = 120;
    private const int SmallRecursion = 70;
    private const int SmallNestedRoutine = 400;

    // The JIT allocates registers badly in a method that is much larger.
    private const int LargestCaller = 1200;
    private const int LargestRecursion = 500;
    private const int LargestVariable = 64;

    private int loopDepth;
    private int room;
    private bool isUnrolling;

    public static IrProgram Run(IrProgram program, HashSet<IrRoutine> hot, ProgramFacts facts)
    {
        Dictionary<IrRoutine, IrBody> bodies = [];
        List<IrRoutine> roots = [];
        foreach (IrBody body in program.Bodies)
        {
            bodies[body.Routine] = body;
            if (body.Routine.Level <= 1 && facts[body.Routine].Calls == 0)
                roots.Add(body.Routine);
        }
        bool hasChanged = false;
        foreach (IrRoutine routine in CallOrder.CalleesFirst(roots, facts))
        {
            if (hot.Contains(routine) && bodies[routine].Summary.Traits.HasFlag(Traits.Calls))
                hasChanged |= new Inliner(routine, bodies, facts).Run();
        }
        if (!hasChanged)
            return program;

        // A routine that is no longer called would still keep the variables that it names out of registers.
        HashSet<IrRoutine> needed = [.. CallOrder.CalleesFirst(roots, facts)];
        List<IrBody> kept = [];
        foreach (IrBody body in program.Bodies)
        {
            if (needed.Contains(body.Routine))
                kept.Add(bodies[body.Routine]);
        }
        return program with { Bodies = kept };
    }

    protected override IrStatement Visit(IrStatement statement)
    {
        if (!statement.HasCall)
            return statement;
        int loops = statement is IrLoop or IrFor ? 1 : 0;
        loopDepth += loops;
        statement = base.Visit(statement);
        loopDepth -= loops;
        return statement is IrEvaluate { Value: IrSequence { Value: IrNull } procedure }
            ? new IrBlock(procedure.Statements, null, statement.Span)
            : statement;
    }

    protected override IrExpression Visit(IrExpression expression)
    {
        if (!expression.HasCall)
            return expression;
        expression = base.Visit(expression);
        if (expression is not IrCall call || !IsWorthIt(call.Routine) || !CanBeInlined(bodies[call.Routine]))
            return expression;
        IrBody callee = bodies[call.Routine];
        room -= callee.Summary.Weight;
        if (!isUnrolling)
        {
            facts[caller].Callees.Remove(call.Routine);
            facts[caller].Callees.AddRange(facts[call.Routine].Callees);
        }
        return new InlinedBody(callee, caller, facts).For(call);
    }

    private static bool IsWithin(IrRoutine? routine, IrRoutine outer)
    {
        while (routine is not null && routine.Level > outer.Level)
            routine = routine.Parent;
        return routine == outer;
    }

    private bool Run()
    {
        IrBody before = bodies[caller];
        room = LargestCaller - before.Summary.Weight;
        IrBody body = bodies[caller] = Rewrite(before);

        // Either all the calls of a level are replaced or none, so that the stack grows less than it did.
        int weight = body.Summary.Weight, calls = facts[caller].Callees.FindAll(callee => callee == caller).Count;
        bool isMostlyCalls = calls > 1 && weight <= SmallRecursion && !body.Statement.Has(Traits.Loops);
        (isUnrolling, room) = (true, int.MaxValue);
        for (int level = 0, copies = calls; level < 2 && isMostlyCalls; level++, copies *= calls)
        {
            if (body.Summary.Weight + (copies * weight) <= LargestRecursion)
                body = Rewrite(body);
        }
        bodies[caller] = body;
        return body != before;
    }

    private bool IsWorthIt(IrRoutine callee)
    {
        if (isUnrolling || callee == caller)
            return isUnrolling && callee == caller;
        (int weight, Traits traits) = bodies[callee].Summary;
        if (weight > room || (loopDepth == 0 && !facts[caller].IsRepeated) || facts[callee].Callees.Contains(callee))
            return false;

        // A loop hides the cost of the call, and has the registers to itself where it is.
        bool isOwnPart = callee.Level > 1 && callee.Parent == caller && facts[callee].Calls == 1;
        return isOwnPart ? weight <= SmallNestedRoutine : weight <= SmallRoutine && !traits.HasFlag(Traits.Loops);
    }

    private bool CanBeInlined(IrBody callee)
    {
        IrRoutine routine = callee.Routine;
        if ((callee.Summary.Traits & (Traits.Labels | Traits.Handlers)) != 0)
            return false;

        // Nested routines need its frame, and copies of arrays need room on its stack.
        if (facts[routine].Callees.Exists(other => other != routine && IsWithin(other, routine)))
            return false;
        if (callee.Statement.Has(Traits.Snapshots) && routine.Parameters.Exists(IsValueByAddress))
            return false;
        return callee.Variables.All(variable => variable.Type.Size <= LargestVariable);

        static bool IsValueByAddress(IrVariable parameter) => parameter is { Kind: IrVariableKind.Parameter, Type: AddressType };
    }
}
