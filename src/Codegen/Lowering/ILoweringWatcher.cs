using PascalMinus.Analyzer.Tree;
using PascalMinus.Codegen.Lowered;

namespace PascalMinus.Codegen.Lowering;

/// <summary>Sees what each node has become, the innermost first, and may add to it. An ordinary build has none.</summary>
internal interface ILoweringWatcher
{
    IrStatement Watch(Statement source, IrStatement lowered) => lowered;

    /// <summary>An access comes here whether it is read or written, and must stay a place.</summary>
    IrExpression Watch(Expression source, IrExpression lowered) => lowered;
}
