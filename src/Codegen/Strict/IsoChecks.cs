using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Codegen.Lowering;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Strict;

/// <summary>
/// The errors of ISO Pascal that show in one node of the source.
/// <code>
/// a * b - c       =>   check(check(a * b, integer) - c, integer)
/// new(p, true)    =>   let c = new; VariantMarks.Fix(marks of c's variant part, true); p := c
/// </code>
/// </summary>
internal sealed class IsoChecks(StrictContext context) : ILoweringWatcher
{
    public IrExpression Watch(Expression source, IrExpression lowered) => source switch
    {
        NewCell { Variant: { } variant } cell => Fix(variant, ((PointerType)cell.Type).Domain, lowered, cell.Span),
        Binary { Type.IsInteger: true } chain => Bounded(chain, lowered),
        not (Access or Placeholder) when source.Type.IsInteger => Bounded(lowered, source.Span),
        _ => lowered,
    };

    private static IrExpression Bounded(IrExpression value, TextSpan span) =>
        IrRangeCheck.OfValue(value, OrdinalType.Integer, span);

    // A chain is lowered in one go, so its inner links have not been here.
    private static IrExpression Bounded(Binary chain, IrExpression lowered)
    {
        Stack<(Binary Source, IrBinary Lowered)> links = [];
        for (Expression rest = chain; rest is Binary source && lowered is IrBinary link; rest = source.Left)
        {
            links.Push((source, link));
            lowered = link.Left;
        }
        foreach ((Binary source, IrBinary link) in links)
            lowered = Bounded(link.With(lowered, link.Right), source.OperatorSpan);
        return lowered;
    }

    private IrExpression Fix(FieldList innermost, PascalType record, IrExpression cell, TextSpan span)
    {
        var spiller = new Spiller();
        cell = spiller.Spill(cell);
        new VariantChecks(context).ForEachNamed(innermost, record, cell, nameof(VariantMarks.Fix), span, spiller);
        return spiller.Then(cell);
    }
}
