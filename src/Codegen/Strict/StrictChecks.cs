using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Codegen.Lowering;

namespace PascalMinus.Codegen.Strict;

/// <summary>
/// What <c>--strict</c> adds to a program. Each simple value gets a byte, its mark, that says whether it is set. Marks lie apart
/// from their values, so files, <c>move</c> and the host see the same memory as ever. They are added to the lowered tree, where
/// every construct has become a few kinds of read and write.
/// </summary>
internal sealed class StrictChecks(Unit unit)
{
    private readonly StrictContext context = new(unit);

    /// <summary>These must have seen the lowering of the program.</summary>
    public ILoweringWatcher[] Watchers => context.IsIso
        ? [context.Notes, new Disposals(context), new IsoChecks(context)]
        : [context.Notes, new Disposals(context)];

    /// <summary>The variables that hold the marks of the source's.</summary>
    public IReadOnlyDictionary<Variable, IrVariable> Marks => context.Variables.Declared;

    public IrProgram AddTo(IrProgram program) =>
        program.Map(context.Variables.Extend).Map(body => StrictRewriter.Run(body, context));
}
