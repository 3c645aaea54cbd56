using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Passes;

/// <summary>
/// Sets the <see cref="Expression.Range"/> of the nodes of an expression, and learns from its conditions and checks.
/// </summary>
internal sealed class ExpressionRanges
{
    private readonly List<Node> nodes = [];

    /// <summary>Afterwards <paramref name="known"/> includes what the expression's index checks have made sure of.</summary>
    public void Visit(Node root, KnownRanges known)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.OnFreshStack((self: this, root, known), static s => s.self.Visit(s.root, s.known));
            return;
        }

        // Each node is listed after its parent, so going backwards meets the operands first.
        int start = nodes.Count;
        nodes.Add(root);
        for (int i = start; i < nodes.Count; i++)
        {
            if (!VisitLazy(nodes[i], known))
                nodes[i].AddChildrenTo(nodes);
        }
        for (int i = nodes.Count - 1; i >= start; i--)
        {
            if (nodes[i] is Expression { Type: OrdinalType type } expression)
                expression.Range = RangeOf(expression, type, known);
        }

        // Learning comes last, so that nothing here depends on the order in which the parts are evaluated.
        for (int i = start; i < nodes.Count; i++)
        {
            if (nodes[i] is ElementAccess { Whole.Type: ArrayType array, Index: var index })
                known.Set(index, index.Range.Intersect(array.Index.Values));
        }
        nodes.RemoveRange(start, nodes.Count - start);
    }

    /// <summary>
    /// Visits a condition. <paramref name="known"/> becomes what holds if it is true; the result holds if it is false.
    /// </summary>
    public KnownRanges Split(Expression condition, ref KnownRanges known)
    {
        if (StackGuard.IsLow)
        {
            (KnownRanges whenFalse, known) = StackGuard.OnFreshStack(
                (self: this, condition, known), static s => (s.self.Split(s.condition, ref s.known), s.known));
            return whenFalse;
        }
        switch (condition)
        {
            case Unary { Operator: UnaryOperator.Not } not:
                KnownRanges swapped = Split(not.Operand, ref known);
                (swapped, known) = (known, swapped);
                return swapped;
            case Binary { IsLogical: true } chain:
                return SplitChain(chain, ref known);
        }
        Visit(condition, known);
        KnownRanges otherwise = known.Copy();
        if (condition is Binary { IsRelation: true, Right.Type: OrdinalType } relation)
        {
            Assume(relation, relation.Operator, known);
            Assume(relation, IntervalArithmetic.Negation(relation.Operator), otherwise);
        }
        return otherwise;
    }

    private static void Assume(Binary relation, Operator op, KnownRanges known)
    {
        if (known.Of(relation.Left) is { } left)
            known.Set(relation.Left, IntervalArithmetic.Given(left, op, relation.Right.Range));
        if (known.Of(relation.Right) is { } right)
            known.Set(relation.Right, IntervalArithmetic.Given(right, IntervalArithmetic.Mirror(op), relation.Left.Range));
    }

    private static Interval RangeOf(Expression expression, OrdinalType type, KnownRanges known) => expression switch
    {
        OrdinalConstant => expression.Range,
        VariableAccess => known.Of(expression) ?? type.Storage.Values,
        Binary { Type.IsBoolean: true } or Unary { Operator: UnaryOperator.Not } => OrdinalType.Boolean.Values,
        Binary binary => IntervalArithmetic.Apply(binary.Operator, binary.Left.Range, binary.Right.Range) ?? Interval.All,
        Unary { Operator: UnaryOperator.Retype } unary => unary.Operand.Range,
        Unary { Operator: UnaryOperator.Check } unary =>
            unary.Operand.Range.Intersect(type.Values) is { IsEmpty: false } both ? both : type.Values,
        Unary { Operator: UnaryOperator.Wrap } unary when type.Storage.Values.Contains(unary.Operand.Range) =>
            unary.Operand.Range,
        Conditional choice => choice.WhenTrue.Range.Hull(choice.WhenFalse.Range),
        _ => type.Storage.Values,
    };

    private KnownRanges SplitChain(Binary chain, ref KnownRanges known)
    {
        bool isAnd = chain.Operator == Operator.And;
        KnownRanges? decided = null;
        foreach (Expression operand in chain.Operands())
        {
            KnownRanges early = Split(operand, ref known);
            if (!isAnd)
                (early, known) = (known, early);
            early.Join(decided);
            decided = early;
        }
        if (!isAnd)
            (decided, known) = (known, decided!);
        return decided!;
    }

    /// <summary>
    /// Visits a node with operands that may be skipped, and whose checks therefore teach nothing. False for any other.
    /// </summary>
    private bool VisitLazy(Node node, KnownRanges known)
    {
        switch (node)
        {
            case Binary { IsLogical: true } logical:
                KnownRanges copy = known.Copy();
                Split(logical, ref copy);
                return true;
            case Binary { Operator: Operator.In } membership:
                Visit(membership.Left, known.Copy());
                Visit(membership.Right, known.Copy());
                return true;
            case SetConstructor set:
                foreach ((Expression first, Expression? last) in set.Members)
                {
                    if (first is not OrdinalConstant)
                        Visit(first, known.Copy());
                    if (last is not (null or OrdinalConstant))
                        Visit(last, known.Copy());
                }
                return true;
            case Conditional choice:
                KnownRanges whenTrue = known.Copy(), whenFalse = Split(choice.Condition, ref whenTrue);
                Visit(choice.WhenTrue, whenTrue);
                Visit(choice.WhenFalse, whenFalse);
                return true;
            default:
                return false;
        }
    }
}
