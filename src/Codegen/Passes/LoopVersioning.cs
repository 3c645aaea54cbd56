using PascalMinus.Codegen.Facts;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Runtime;

namespace PascalMinus.Codegen.Passes;

/// <summary>
/// Gives each innermost loop a fast copy, from which <see cref="FastLoop"/> has taken checks and invariant work. If a test in
/// front fails, the loop runs as it was written, and so faults where it would have.
/// <code>
/// for j := 1 to n { t[check(i)][check(j)] := 0 }
///     =>   block done { block slow { if i &lt; 0 or i > 9 or n > 9 leave slow
///                                    let row = ref t[i]; for j := 1 to n { row^[j] := 0 }; leave done }
///                       for j := 1 to n { t[check(i)][check(j)] := 0 } }
/// </code>
/// </summary>
internal sealed class LoopVersioning(IrRoutine routine, ProgramFacts facts, int room) : IrRewriter
{
    private const int LargestLoop = 600;

    public static IrBody Run(IrBody body, ProgramFacts facts) =>
        new LoopVersioning(body.Routine, facts, Outliner.Limit - body.Summary.Weight).Rewrite(body);

    protected override IrExpression Visit(IrExpression expression) =>
        expression.Has(Traits.Loops) ? base.Visit(expression) : expression;

    protected override IrStatement Visit(IrStatement statement)
    {
        if (!statement.Has(Traits.Loops))
            return statement;
        if (((statement as IrLoop)?.Body ?? (statement as IrFor)?.Body) is not { } body || !IsTight(body)
            || 2 * body.Weight > room)
            return base.Visit(statement);

        // The bounds are evaluated once, ahead of the tests.
        List<IrStatement> statements = [];
        IrStatement loop = statement is IrFor counted ? counted.With(Keep(counted.First), Keep(counted.Last), body) : statement;
        var preheader = new Preheader();
        IrStatement fast = FastLoop.Of(loop, preheader, routine, facts);
        if (fast == loop)
            return statement;
        if (preheader.HasTests)
        {
            var done = new IrLabel("done");
            var attempt = new IrBlock([.. preheader.Statements(), fast, new IrLeave(done)], preheader.Slow);
            statements.Add(new IrBlock([attempt, loop], done));
        }
        else
        {
            statements.AddRange([.. preheader.Statements(), fast]);
        }
        var versions = new IrBlock([.. statements]);
        room -= versions.Weight - statement.Weight;
        return versions;

        IrExpression Keep(IrExpression bound)
        {
            if (bound is IrInteger)
                return bound;
            statements.Add(Ir.Let(bound, "bound"));
            return ((IrLet)statements[^1]).Variable.Access;
        }
    }

    /// <summary>True for a body so quick that its checks matter.</summary>
    private static bool IsTight(IrStatement body) =>
        body.Weight <= LargestLoop && !body.Has(Traits.Loops | Traits.Calls | Traits.Labels | Traits.Handlers)
        && !FileUse.IsIn(body);

    private sealed class FileUse : IrRewriter
    {
        private bool isFound;

        public static bool IsIn(IrStatement statement)
        {
            var search = new FileUse();
            search.Rewrite(statement);
            return search.isFound;
        }

        protected override IrExpression Visit(IrExpression expression)
        {
            isFound |= expression.Type is DotNetType { Clr: var type } && type.IsSubclassOf(typeof(PascalFile));
            return base.Visit(expression);
        }
    }
}
