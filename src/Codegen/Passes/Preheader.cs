using PascalMinus.Analyzer.Tree;
using PascalMinus.Codegen.Lowered;

namespace PascalMinus.Codegen.Passes;

/// <summary>
/// What runs once ahead of a fast loop: invariants, and tests. The JIT takes each branch to halve the likelihood of what follows,
/// and would give the registers to the slow loop. So the tests are joined into as few stages as their dependencies allow.
/// </summary>
internal sealed class Preheader
{
    private readonly List<Stage> stages = [];

    /// <summary>Where a test that fails goes.</summary>
    public IrLabel Slow { get; } = new("slow");

    public bool HasTests => stages.Exists(stage => stage.Failures.Count > 0);

    public List<IrStatement> Statements()
    {
        List<IrStatement> statements = [];
        foreach ((List<IrLet> lets, List<IrExpression> failures) in stages)
        {
            statements.AddRange(lets);
            if (failures.Count > 0)
                statements.Add(new IrIf(new IrLogical(isAnd: false, [.. failures]) { IsEager = true }, new IrLeave(Slow)));
        }
        return statements;
    }

    /// <summary>Lets the fast loop run only if <c>low &lt;= high</c>.</summary>
    public void Require(IrExpression low, IrExpression high)
    {
        var failure = new IrCompare(Operator.Greater, low, high);
        if (low.Range.High > high.Range.Low && StageOf(failure).Failures is var failures && !failures.Exists(failure.IsLike))
            failures.Add(failure);
    }

    /// <summary>A temporary that has the value, or the address.</summary>
    public IrVariable Hoist(IrExpression value) =>
        StageOf(value).Lets.Find(let => let.Value!.IsLike(value))?.Variable ?? Add(Ir.Let(value, "invariant"));

    public IrVariable Add(IrLet let)
    {
        StageOf(let.Value!).Lets.Add(let);
        return let.Variable;
    }

    private Stage StageOf(IrExpression expression)
    {
        var needs = new Needs(stages);
        needs.Rewrite(expression);
        while (stages.Count <= needs.Stage)
            stages.Add(new Stage([], []));
        return stages[needs.Stage];
    }

    /// <summary>Its invariants come first, and then its tests.</summary>
    private sealed record Stage(List<IrLet> Lets, List<IrExpression> Failures);

    /// <summary>Finds the first stage in which an expression can be evaluated.</summary>
    private sealed class Needs(List<Stage> stages) : IrRewriter
    {
        public int Stage { get; private set; }

        protected override IrExpression Visit(IrExpression expression)
        {
            int others = Stage;
            Stage = expression is IrVariableAccess access
                ? Math.Max(0, stages.FindIndex(stage => stage.Lets.Exists(let => let.Variable == access.Variable)))
                : 0;
            base.Visit(expression);

            // These rely on tests of their own operands.
            Stage = Math.Max(others, Stage + (expression is IrBounded or IrNativeCall { Primitive: Primitive.Known } ? 1 : 0));
            return expression;
        }
    }
}
