using PascalMinus.Codegen.Lowered;

namespace PascalMinus.Codegen.Lowering;

/// <summary>Where the code finds what calling the host needs: in the run or, in a formula, in variables.</summary>
/// <param name="Targets">The array of the objects whose methods the host registered.</param>
/// <param name="CallSite">
/// The place that says which call of the host is under way. An exception is blamed on that call, which costs far less than a
/// handler around each.
/// </param>
internal sealed record HostAccess(IrExpression Targets, IrExpression CallSite);
