using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Runtime;

namespace PascalMinus.Codegen.Passes;

/// <summary>
/// Compares two strings once where a chain of else-ifs asks about them twice in a row, as a search does.
/// <code>
/// if a = b then ... else if b &gt; a then ...   =>   if (order := Compare(a, b)) = 0 then ... else if order &lt; 0 then ...
/// </code>
/// </summary>
internal sealed class ComparisonSharing : IrRewriter
{
    protected override IrStatement Visit(IrStatement statement)
    {
        statement = base.Visit(statement);
        if (statement is not IrIf { Branches: var written } choice || choice.Has(Traits.Labels))
            return statement;
        IrBranch[] branches = written;
        List<IrStatement> orders = [];
        for (int i = 1; i < written.Length; i++)
        {
            if (Comparison.Of(written[i - 1].Condition) is not { } first || first.RelationIn(written[i].Condition) is null)
                continue;
            IrLet let = Ir.Scratch(OrdinalType.Integer, name: "order");
            IrExpression order = let.Variable.Access;
            orders.Add(let);
            IrNativeCall call = Ir.Call(typeof(PascalString), nameof(PascalString.Compare), first.Left, first.Right);
            Ask(i - 1, new IrSequence([new IrAssign(order, call)], order), first.Relation);
            for (; i < written.Length && first.RelationIn(written[i].Condition) is { } relation; i++)
                Ask(i, order, relation);
        }
        return orders.Count == 0 ? choice : new IrBlock([.. orders, new IrIf(branches, choice.Else)]);

        void Ask(int branch, IrExpression order, Operator relation) =>
            Replace(ref branches, written, branch, written[branch] with { Condition = new IrCompare(relation, order, Ir.Zero) });
    }

    private sealed record Comparison(IrExpression Left, Operator Relation, IrExpression Right)
    {
        public static Comparison? Of(IrExpression condition) => condition switch
        {
            IrNativeCall { Primitive: Primitive.TextEquality, Arguments: [var a, var b] } => new(a, Operator.Equal, b),
            IrCompare { Left: IrNativeCall { Primitive: Primitive.TextOrder } call, Right: IrInteger { Value: 0 } } test =>
                new(call.Arguments[0], test.Relation, call.Arguments[1]),
            _ => null,
        };

        /// <summary>What another condition asks of the same two strings, or null if it is about others.</summary>
        public Operator? RelationIn(IrExpression condition) => Of(condition) switch
        {
            { } other when Left.IsLike(other.Left) && Right.IsLike(other.Right) => other.Relation,
            { } other when Left.IsLike(other.Right) && Right.IsLike(other.Left) => IntervalArithmetic.Mirror(other.Relation),
            _ => null,
        };
    }
}
