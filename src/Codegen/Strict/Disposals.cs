using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Codegen.Lowering;
using PascalMinus.Runtime;

namespace PascalMinus.Codegen.Strict;

/// <summary>
/// <c>dispose</c>, which must also reach those who have the variable's address. In ISO Pascal the variants that it names must be
/// active, as they are if <c>new</c> named them too.
/// <code>
/// c.Disposed := 1   =>   VariantMarks.RequireForDispose(marks of c's variant part, variant); StrictCell.Dispose(c)
/// </code>
/// </summary>
internal sealed class Disposals(StrictContext context) : ILoweringWatcher
{
    public IrStatement Watch(Statement source, IrStatement lowered) =>
        source is Dispose dispose ? new Replacement(context, dispose).Rewrite(lowered) : lowered;

    private sealed class Replacement(StrictContext context, Dispose dispose) : IrRewriter
    {
        protected override IrExpression Visit(IrExpression expression) => expression;

        protected override IrStatement Visit(IrStatement statement)
        {
            if (statement is not IrAssign { Target: IrNativeField { Field.Name: nameof(HeapCell.Disposed), Owner: var cell } })
                return base.Visit(statement);
            var spiller = new Spiller();
            cell = spiller.Spill(cell);
            if (context.IsIso && dispose.Variant is { } variant)
            {
                PascalType record = ((PointerType)dispose.Pointer.Type).Domain;
                new VariantChecks(context)
                    .ForEachNamed(variant, record, cell, nameof(VariantMarks.RequireForDispose), dispose.Span, spiller);
            }
            return spiller.Then(
                context.Code.Do(dispose.Span, typeof(StrictCell), nameof(StrictCell.Dispose), cell), statement.Span);
        }
    }
}
