using PascalMinus.Analyzer.Tree;
using PascalMinus.Codegen.Facts;
using PascalMinus.Codegen.Lowered;

namespace PascalMinus.Codegen.Passes;

/// <summary>
/// Tests the reals of a run of assignments once, at its end. A sum or a product of a value that is not finite is not finite
/// either, so most values need no test at all. If the one test fails, the original checks are made in order on the values that
/// were kept, and the first of them faults. Nothing else in the run can fault or be seen, so only the stores come early.
/// <code>
/// x := check(a - b); y := check(x * c)
///     =>   let s = a - b; x := s; let t = x * c; y := t; if t is not finite { check(s); check(t) }
/// </code>
/// </summary>
/// <param name="mayStoreEarly">Whether a place can take a bad value, because nothing will look at it after the fault.</param>
internal sealed class FinitenessGrouping(Predicate<IrExpression> mayStoreEarly) : IrRewriter
{
    // The joint test costs about as much as a few checks, and each kept value takes a register.
    private const int FewestChecks = 5;
    private const int MostKept = 16;

    private readonly List<IrStatement> grouped = [];
    private readonly List<IrStatement> checks = [];

    /// <summary>The values that no later one covers, and the variables that hold them now.</summary>
    private readonly List<IrExpression> uncovered = [];
    private readonly Dictionary<IrVariable, IrExpression> holders = [];

    public static IrBody Run(IrBody body, ProgramFacts facts)
    {
        return body.Summary.Traits.HasFlag(Traits.Handlers) ? body : new FinitenessGrouping(IsUnseen).Rewrite(body);

        bool IsUnseen(IrExpression place) => !facts.OutlivesFaults
            || (place is IrVariableAccess { Variable: var variable } && (variable.Owner is null || !facts[variable].IsCaptured));
    }

    protected override IrStatement Visit(IrStatement statement)
    {
        if (!statement.Has(Traits.Acts))
            return statement;
        statement = base.Visit(statement);
        if (statement is not IrBlock block)
            return statement;
        List<IrStatement> result = [], run = [];
        bool hasGrouped = false;
        foreach (IrStatement next in Flatten(block))
        {
            if (checks.Count >= MostKept)
                EndRun();
            if (TryAdd(next))
            {
                run.Add(next);
                continue;
            }
            EndRun();
            result.Add(next);
        }
        EndRun();
        return hasGrouped ? block.With([.. result]) : block;

        void EndRun()
        {
            hasGrouped |= checks.Count >= FewestChecks;
            result.AddRange(checks.Count >= FewestChecks ? [.. grouped, Test()] : run);
            run.Clear();
            grouped.Clear();
            checks.Clear();
            uncovered.Clear();
            holders.Clear();
        }
    }

    /// <summary>A block's statements, among which <see cref="VariableCaching"/> has made pairs of some assignments.</summary>
    private static List<IrStatement> Flatten(IrBlock block)
    {
        List<IrStatement> statements = [];
        foreach (IrStatement statement in block.Statements)
        {
            if (statement is IrBlock { End: null, Span.Length: 0, Statements: [IrAssign, IrAssign] } pair)
                statements.AddRange(pair.Statements);
            else
                statements.Add(statement);
        }
        return statements;
    }

    /// <summary>Whether all checks of a value can wait. It is covered if a check further out fails unless it is finite.</summary>
    private static bool CanWait(IrExpression value, bool isCovered) => value.IsQuiet || value switch
    {
        IrCheck { Requirement: Requirement.Finite } check => CanWait(check.Value, isCovered: true),
        IrNativeCall { Primitive: Primitive.RealSqr or Primitive.RealSqrt } call => CanWait(call.Arguments[0], isCovered: true),
        IrNativeCall { Primitive: Primitive.RealAbs } call => CanWait(call.Arguments[0], isCovered),
        IrUnary { Operator: IrUnaryOperator.Negate } negation => CanWait(negation.Operand, isCovered),
        IrBinary { Type.IsReal: true } link => (isCovered || link.CheckedAt is null)
            && CanWait(link.Left, isCovered) && CanWait(link.Right, isCovered && link.Operator != Operator.Divide),
        _ => false,
    };

    private bool TryAdd(IrStatement statement)
    {
        if (statement.Weight > 100)
            return false;
        switch (statement)
        {
            case IrAssign { Target: { IsQuiet: true, Type.IsReal: true } target } assign
                when mayStoreEarly(target) && CanWait(assign.Value, isCovered: false):
                int start = grouped.Count;
                IrExpression value = Unchecked(assign.Value, isCovered: false);
                grouped.Add(new IrAssign(target, value));
                grouped.Insert(start, new IrBlock([], null, assign.Span));

                // A var parameter may be another name for any variable.
                if (target is IrVariableAccess access)
                    holders[access.Variable] = value;
                else if (IrPlace.RootOf(target) is not { Type.IsAggregate: true } && target is not (IrField or IrElement))
                    holders.Clear();
                return true;
            case IrLet { IsQuiet: true }:
                grouped.Add(statement);
                return true;
            default:
                return false;
        }
    }

    private IrExpression Unchecked(IrExpression value, bool isCovered)
    {
        switch (value)
        {
            case IrVariableAccess access when isCovered && holders.TryGetValue(access.Variable, out IrExpression? held):
                uncovered.Remove(held);
                return value;
            case IrCheck check:
                IrExpression kept = Keep(Unchecked(check.Value, isCovered: true));
                return Defer(new IrCheck(check.Requirement, kept, check.Span), kept, isCovered);
            case IrNativeCall { Primitive: Primitive.RealSqr or Primitive.RealSqrt } call:
                IrExpression argument = Keep(Unchecked(call.Arguments[0], isCovered: true));
                IrExpression result = call.Primitive == Primitive.RealSqr
                    ? new IrBinary(Operator.Multiply, argument, argument, null)
                    : Ir.Call(typeof(Math), nameof(Math.Sqrt), argument);
                return Defer(call.With([argument, call.Arguments[1]]), result, isCovered);
            case IrNativeCall { Primitive: Primitive.RealAbs } call:
                return call.With([Unchecked(call.Arguments[0], isCovered)]);
            case IrUnary { Operator: IrUnaryOperator.Negate } negation:
                return new IrUnary(negation.Operator, Unchecked(negation.Operand, isCovered), negation.Type);
            case IrBinary link:
                IrExpression left = Unchecked(link.Left, isCovered);
                IrExpression right = Unchecked(link.Right, isCovered && link.Operator != Operator.Divide);
                if (link.CheckedAt is not null)
                    checks.Add(new IrEvaluate(link.With(left = Keep(left), right = Keep(right))));
                return new IrBinary(link.Operator, left, right, null);
            default:
                return value;
        }
    }

    private IrExpression Defer(IrExpression check, IrExpression result, bool isCovered)
    {
        checks.Add(new IrEvaluate(check));
        if (!isCovered)
            uncovered.Add(result = Keep(result));
        return result;
    }

    private IrExpression Keep(IrExpression value)
    {
        if (value is IrReal or IrVariableAccess { Variable.Kind: IrVariableKind.Fixed })
            return value;
        IrLet let = Ir.Let(value);
        grouped.Add(let);
        return let.Variable.Access;
    }

    // A sum of products takes the fewest operations, but may overflow by itself, so it only says when to look closer.
    private IrIf Test()
    {
        Queue<IrExpression> terms = new(uncovered);
        while (terms.Count > 1)
        {
            terms.Enqueue(terms.Count == 2
                ? new IrBinary(Operator.Add, terms.Dequeue(), terms.Dequeue(), null)
                : Ir.Call(typeof(double), nameof(double.MultiplyAddEstimate), terms.Dequeue(), terms.Dequeue(), terms.Dequeue()));
        }
        return new IrIf(Ir.Not(Ir.Call(typeof(double), nameof(double.IsFinite), terms.Dequeue())), ExactTest());
    }

    // Zero times a finite number is zero, and times any other it is not a number. The throw is never reached, and tells the
    // JIT that this way is cold.
    private IrIf ExactTest()
    {
        IrExpression zero = new IrBinary(Operator.Subtract, uncovered[0], uncovered[0], null);
        for (int i = 1; i < uncovered.Count; i++)
            zero = new IrBinary(Operator.Multiply, zero, uncovered[i], null);
        var areFinite = new IrCompare(Operator.GreaterOrEqual, zero, new IrReal(0));
        return new IrIf(Ir.Not(areFinite), new IrBlock([.. checks, new IrThrow(new IrNull(IrTypes.Exception))]));
    }
}
