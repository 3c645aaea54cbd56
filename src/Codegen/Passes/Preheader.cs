using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;

namespace PascalMinus.Codegen.Passes;

/// <summary>
/// What runs once ahead of a fast loop: invariants, and tests. The JIT takes each branch to halve the likelihood of what follows,
/// and would give the registers to the slow loop. So the tests are joined into as few stages as their dependencies allow.
/// </summary>
internal sealed class Preheader
{
    private readonly List<Stage> stages = [];

    /// <summary>The expressions that rely on tests, and the stage that holds the last of those.</summary>
    private readonly Dictionary<IrExpression, Stage> reliant = [];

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

    /// <summary>A value that the tests which compare it with two invariants have shown to lie within bounds.</summary>
    public IrBounded Vouch(IrExpression value, Interval bounds, IrExpression low, IrExpression high)
    {
        var bounded = new IrBounded(value, bounds);
        reliant[bounded] = StageOf(value, low, high);
        return bounded;
    }

    /// <summary>A temporary that has the value, or the address.</summary>
    public IrVariable Hoist(IrExpression value) =>
        StageOf(value).Lets.Find(let => let.Value!.IsLike(value))?.Variable ?? Add(Ir.Let(value, "invariant"));

    public IrVariable Add(IrLet let)
    {
        StageOf(let.Value!).Lets.Add(let);
        return let.Variable;
    }

    private Stage StageOf(params IrExpression[] expressions)
    {
        var needs = new Needs(this);
        needs.Rewrite(expressions);
        while (stages.Count <= needs.Stage)
            stages.Add(new Stage([], []));
        return stages[needs.Stage];
    }

    /// <summary>Its invariants come first, and then its tests.</summary>
    private sealed record Stage(List<IrLet> Lets, List<IrExpression> Failures);

    /// <summary>Finds the first stage in which an expression can be evaluated.</summary>
    private sealed class Needs(Preheader preheader) : IrRewriter
    {
        public int Stage { get; private set; }

        protected override IrExpression Visit(IrExpression expression)
        {
            List<Stage> stages = preheader.stages;
            if (expression is IrVariableAccess access)
                Stage = Math.Max(Stage, stages.FindIndex(stage => stage.Lets.Exists(let => let.Variable == access.Variable)));
            else if (preheader.reliant.TryGetValue(expression, out Stage? tests))
                Stage = Math.Max(Stage, stages.IndexOf(tests) + 1);
            return base.Visit(expression);
        }
    }
}
