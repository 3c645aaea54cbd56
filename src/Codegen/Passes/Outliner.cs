using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;

namespace PascalMinus.Codegen.Passes;

/// <summary>
/// Moves runs of statements out of a very large routine into nested ones. The JIT does not optimize a method beyond some
/// 2,000 basic blocks, and gives such a method a stack frame that grows with its length.
/// </summary>
internal sealed class Outliner(IrRoutine routine, List<IrBody> parts) : IrRewriter
{
    /// <summary>The most nodes that a routine should have.</summary>
    public const int Limit = 3000;

    private const int WorthMoving = 20;
    private const int MostTemporaries = 12;

    public static IrProgram Run(IrProgram program)
    {
        List<IrBody> parts = [];
        IrProgram smaller = program.Map(body => new Outliner(body.Routine, parts).Rewrite(body));
        return parts.Count == 0 ? program : smaller with { Bodies = [.. smaller.Bodies, .. parts] };
    }

    protected override IrExpression Visit(IrExpression expression) => expression;

    protected override IrStatement Visit(IrStatement statement)
    {
        if (statement.Weight > Limit)
            statement = base.Visit(statement);
        if (statement.Weight <= Limit)
            return statement;
        return statement is IrBlock block ? MoveRuns(block) : statement.RewriteChildren(new EachChild(this));
    }

    private IrBlock MoveRuns(IrBlock block)
    {
        List<IrStatement> kept = [], run = [];
        int weight = 0;
        foreach (IrStatement statement in block.Statements)
        {
            bool canMove = Ties.Of(statement).AllowMoving;
            if (!canMove || weight + statement.Weight > Limit)
                EndRun();
            (canMove ? run : kept).Add(statement);
            weight += canMove ? statement.Weight : 0;
        }
        EndRun();
        return block.With([.. kept]);

        void EndRun()
        {
            if (run.Count > 0)
                kept.Add(Move(new IrBlock([.. run])));
            run.Clear();
            weight = 0;
        }
    }

    /// <summary>Makes a procedure of a statement and returns its call, if that can be done and is worth it.</summary>
    private IrStatement Move(IrStatement statement)
    {
        if (statement.Weight < WorthMoving || Ties.Of(statement) is not { AllowMoving: true } ties)
            return statement;
        var part = new IrRoutine("part", routine.Span, routine, PascalType.Void);
        part.Parameters.AddRange(ties.OuterTemporaries);
        parts.Add(new IrBody(part, [], statement, null));
        return new IrEvaluate(new IrCall(part, [.. ties.OuterTemporaries.Select(temporary => temporary.Access)], default));
    }

    /// <summary>Moves each of the statements directly below a node, such as the arms of a switch.</summary>
    private sealed class EachChild(Outliner outliner) : IrRewriter
    {
        protected override IrExpression Visit(IrExpression expression) => expression;

        protected override IrStatement Visit(IrStatement statement) => outliner.Move(statement);
    }

    /// <summary>What binds a statement to the code around it.</summary>
    private sealed class Ties : IrRewriter
    {
        private readonly HashSet<IrVariable> declared = [];
        private readonly HashSet<IrLabel> blocks = [];
        private bool isBound;

        /// <summary>
        /// Temporaries are locals of the method that declares them, so a moved statement gets these as parameters.
        /// </summary>
        public List<IrVariable> OuterTemporaries { get; } = [];

        public bool AllowMoving => !isBound && OuterTemporaries.Count <= MostTemporaries;

        public static Ties Of(IrStatement statement)
        {
            var ties = new Ties { isBound = statement is IrLet || statement.Has(Traits.Labels) };
            ties.Rewrite(statement);
            return ties;
        }

        protected override IrStatement Visit(IrStatement statement)
        {
            switch (statement)
            {
                case IrLet let:
                    declared.Add(let.Variable);
                    break;
                case IrTry attempt:
                    declared.Add(attempt.Exception);
                    break;
                case IrBlock { End: { } end }:
                    blocks.Add(end);
                    break;
                case IrLeave leave:
                    isBound |= !blocks.Contains(leave.Label);
                    break;
                case IrAssign { Value: IrSnapshot }:
                    // The copy lives on the stack of the method that makes it.
                    isBound = true;
                    break;
            }
            return isBound ? statement : base.Visit(statement);
        }

        protected override IrExpression Visit(IrExpression expression)
        {
            if (expression is IrVariableAccess { Variable: { Owner: null } temporary } && declared.Add(temporary))
            {
                OuterTemporaries.Add(temporary);
                isBound |= temporary.Kind != IrVariableKind.Fixed;
            }
            return base.Visit(expression);
        }
    }
}
