using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Codegen.Lowering;
using PascalMinus.Runtime;

namespace PascalMinus.Codegen.Strict;

/// <summary>
/// A call or a block, for whose length ISO Pascal forbids disposing the variables and changing the files that it refers into.
/// <code>
/// with p^ do X   =>   let c = p; let depth = Holds.Depth(); Holds.TakeCell(c); X; Holds.ReleaseTo(depth)
/// </code>
/// </summary>
internal sealed class HoldScope(StrictContext context)
{
    private IrExpression? depth;

    public bool IsOpen => depth is not null;

    public void Open(Spiller spiller) =>
        depth ??= spiller.Spill(context.Code.Runtime.Call(default, typeof(Holds), nameof(Holds.Depth)), "depth");

    public void Take(MarkedPlace? referent, Spiller spiller)
    {
        if (!context.IsIso || referent?.Holder is not { } holder)
            return;
        Open(spiller);
        string take = holder.Type is PointerType ? nameof(Holds.TakeCell) : nameof(Holds.TakeBuffer);
        spiller.Add(context.Code.Do(default, typeof(Holds), take, holder));
    }

    public void Release(Spiller spiller)
    {
        if (depth is not null)
            spiller.Add(context.Code.Do(default, typeof(Holds), nameof(Holds.ReleaseTo), depth));
    }
}
