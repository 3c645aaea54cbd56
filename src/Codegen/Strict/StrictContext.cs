using PascalMinus.Analyzer.Tree;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Codegen.Lowering;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Strict;

/// <summary>What all parts of the rewrite share.</summary>
internal sealed class StrictContext
{
    public StrictContext(Unit unit) =>
        (IsIso, Sources, Variables) = (unit.Dialect == Dialect.Iso, unit.Sources, new MarkedVariables(unit, Layout));

    public bool IsIso { get; }

    public SourceSet Sources { get; }

    public MarkLayout Layout { get; } = new();

    public MarkedVariables Variables { get; }

    public MarkCode Code { get; } = new(new RuntimeCalls(hasRun: true, isInterruptible: false));

    public SourceNotes Notes { get; } = new();
}

/// <summary>How the rewrite of one kind of node has its parts rewritten.</summary>
internal interface IStrictRewriter
{
    IrExpression Rewrite(IrExpression expression);

    /// <summary>Rewrites statements into a scope that goes on after them.</summary>
    void Expand(IrStatement[] statements, Spiller scope);

    /// <summary>Rewrites an address that is kept or passed on, and finds what is there.</summary>
    (IrExpression Address, MarkedPlace? Referent) Follow(IrExpression address, Spiller spiller);
}
