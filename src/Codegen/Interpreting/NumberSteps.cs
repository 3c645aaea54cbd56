using System.Numerics;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Runtime;

namespace PascalMinus.Codegen.Interpreting;

/// <summary>The steps for what the IL does with one instruction. An operation that may fault is the runtime's here too.</summary>
internal static class NumberSteps
{
    private delegate Datum Operation(Datum left, Datum right, Site site);

    public static Step Arithmetic(IrBinary chain, IStepMaker maker)
    {
        IrBinary[] nodes = chain.Links();
        Step first = maker.Make(nodes[0].Left);
        var links = new Link[nodes.Length];
        for (int i = 0; i < links.Length; i++)
        {
            IrBinary node = nodes[i];
            Site site = node.CheckedAt is { } span ? maker.SiteOf(span) : Site.None;
            links[i] = new Link(node.Type.IsReal ? OnReals(node) : OnIntegers(node), maker.Make(node.Right), site);
        }
        return frame =>
        {
            Datum value = first(frame);
            foreach (Link link in links)
                value = link.Apply(value, link.Right(frame), link.Site);
            return value;
        };
    }

    public static Step Comparison(IrCompare compare, IStepMaker maker)
    {
        (Step left, Step right, Operator relation) = (maker.Make(compare.Left), maker.Make(compare.Right), compare.Relation);
        return compare.Left.Type switch
        {
            OrdinalType => frame => Datum.Of(Holds(relation, left(frame).Ordinal, right(frame).Ordinal)),
            { IsReal: true } => frame => Datum.Of(Holds(relation, left(frame).Real, right(frame).Real)),
            _ => frame => Datum.Of((left(frame).Reference == right(frame).Reference) == (relation == Operator.Equal)),
        };
    }

    public static Step Wrapped(Step value, OrdinalType type)
    {
        int lostBits = 64 - (8 * (int)type.Size);
        return type.Storage.Low < 0
            ? frame => Datum.Of(value(frame).Ordinal << lostBits >> lostBits)
            : frame => Datum.Of(value(frame).Ordinal << lostBits >>> lostBits);
    }

    private static bool Holds<T>(Operator relation, T left, T right)
        where T : IComparisonOperators<T, T, bool> => relation switch
        {
            Operator.Equal => left == right,
            Operator.NotEqual => left != right,
            Operator.Less => left < right,
            Operator.LessOrEqual => left <= right,
            Operator.Greater => left > right,
            _ => left >= right,
        };

    private static Operation OnReals(IrBinary node) => node.Operator switch
    {
        Operator.Add => static (a, b, _) => Datum.Of(a.Real + b.Real),
        Operator.Subtract => static (a, b, _) => Datum.Of(a.Real - b.Real),
        Operator.Multiply => static (a, b, _) => Datum.Of(a.Real * b.Real),
        Operator.Divide when node.CheckedAt is null => static (a, b, _) => Datum.Of(a.Real / b.Real),
        Operator.Divide => static (a, b, site) =>
            b.Real != 0 ? Datum.Of(a.Real / b.Real) : throw Faults.RealDivisionByZero(a.Real, site),
        _ => throw node.Unexpected(),
    };

    private static Operation OnIntegers(IrBinary node) => (node.Operator, IsChecked: node.CheckedAt is not null) switch
    {
        (Operator.Add, true) => static (a, b, site) => Datum.Of(Integers.Add(a.Ordinal, b.Ordinal, site)),
        (Operator.Subtract, true) => static (a, b, site) => Datum.Of(Integers.Subtract(a.Ordinal, b.Ordinal, site)),
        (Operator.Multiply, true) => static (a, b, site) => Datum.Of(Integers.Multiply(a.Ordinal, b.Ordinal, site)),
        (Operator.Quotient, _) => static (a, b, site) => Datum.Of(Integers.Divide(a.Ordinal, b.Ordinal, site)),
        (Operator.Remainder, _) => static (a, b, site) => Datum.Of(Integers.Remainder(a.Ordinal, b.Ordinal, site)),
        (Operator.Modulo, _) => static (a, b, site) => Datum.Of(Integers.Modulo(a.Ordinal, b.Ordinal, site)),
        (Operator.Add, _) => static (a, b, _) => Datum.Of(a.Ordinal + b.Ordinal),
        (Operator.Subtract, _) => static (a, b, _) => Datum.Of(a.Ordinal - b.Ordinal),
        (Operator.Multiply, _) => static (a, b, _) => Datum.Of(a.Ordinal * b.Ordinal),
        (Operator.And, _) => static (a, b, _) => Datum.Of(a.Ordinal & b.Ordinal),
        (Operator.Or, _) => static (a, b, _) => Datum.Of(a.Ordinal | b.Ordinal),
        (Operator.Xor, _) => static (a, b, _) => Datum.Of(a.Ordinal ^ b.Ordinal),
        (Operator.ShiftLeft, _) => static (a, b, _) => Datum.Of(a.Ordinal << (int)b.Ordinal),
        (Operator.ShiftRight, _) => static (a, b, _) => Datum.Of(a.Ordinal >>> (int)b.Ordinal),
        _ => throw node.Unexpected(),
    };

    private readonly record struct Link(Operation Apply, Step Right, Site Site);
}
