using System.Reflection.Emit;
using PascalMinus.Codegen.Il;

namespace PascalMinus.Codegen.Emit;

/// <summary>Try blocks.</summary>
internal sealed class Handlers(IlWriter il, Checks checks)
{
    /// <summary>
    /// Writes a try block with a filter, which finds the exception on the stack and leaves a Boolean. Both parts must jump away.
    /// </summary>
    public void TryCatch(Action body, Action filter, Action handler)
    {
        int start = Protect(body), end = il.BeginHandler(1);
        filter();
        il.Emit(OpCodes.Endfilter);
        int handlerStart = il.BeginHandler(1);
        handler();
        il.AddRegion(new Region(HandlerKind.Filter, start, end, handlerStart, il.Offset));
    }

    /// <summary>
    /// Writes a try block whose exceptions may be replaced. The callback turns the exception in a local into another, or null.
    /// That is thrown only after the handler, which runs on top of the failed frames and would pile up stack in nested calls.
    /// </summary>
    public void TryReplacing(Action body, Action<Local> loadReplacement)
    {
        IlLabel failed = new(), end = new();
        Local exception = il.Declare(ClrType.Of(typeof(Exception)));
        TryCatch(
            body: () =>
            {
                body();
                il.Branch(OpCodes.Leave, end);
            },
            filter: () =>
            {
                il.Emit(OpCodes.Isinst, exception.Type);
                il.Store(exception);
                loadReplacement(exception);
                il.Emit(OpCodes.Dup);
                il.Store(exception);
                il.Emit(OpCodes.Ldnull);
                il.Emit(OpCodes.Cgt_Un);
            },
            handler: () =>
            {
                il.Emit(OpCodes.Pop);
                il.Branch(OpCodes.Leave, failed);
            });
        il.Mark(failed);
        il.Load(exception);
        il.Emit(OpCodes.Throw);
        il.Mark(end);
    }

    public void TryFinally(Action body, Action handler)
    {
        int start = Protect(body), end = il.BeginHandler(0);
        handler();
        il.Emit(OpCodes.Endfinally);
        il.AddRegion(new Region(HandlerKind.Finally, start, end, end, il.Offset));
    }

    // No branch may leave a try block, so its cold code stays inside.
    private int Protect(Action body)
    {
        (int start, int cold) = (il.Offset, checks.PendingCount);
        body();
        checks.FlushFrom(cold);
        return start;
    }
}
