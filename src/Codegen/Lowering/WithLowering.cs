using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;

namespace PascalMinus.Codegen.Lowering;

/// <summary>
/// <c>with</c>.
/// <code>
/// with r do x := 1      =>   r.x := 1
/// with a[i] do x := 1   =>   let w = ref a[check(i)]; w^.x := 1
/// </code>
/// </summary>
internal sealed class WithLowering(ITreeLowerer lowerer, LoweredSymbols symbols)
{
    public IrStatement Lower(With with)
    {
        Expression root = with.Aliased;
        while (root is FieldAccess field)
            root = field.Whole;

        // A variable that refers to a host's object may be given another one in the body.
        if (root is VariableAccess && with.Aliased.Type is not HostType { Clr.IsValueType: false })
        {
            symbols.Repeated[with.Alias] = with.Aliased;
            return lowerer.Lower(with.Body);
        }
        var spiller = new Spiller();
        IrExpression record = lowerer.LowerPlace(with.Aliased, Purpose.Write);
        symbols[with.Alias] =
            record.Type.IsAggregate ? spiller.Bind(record, Purpose.Write, "with") : spiller.Spill(record, "with");
        return new IrBlock([.. spiller.Take(), lowerer.Lower(with.Body)], null, with.Span);
    }
}
