using PascalMinus.Codegen.Il;
using PascalMinus.Codegen.Metadata;

namespace PascalMinus.Codegen.Storage;

/// <summary>
/// The methods that are declared but not yet written, each with the code that writes it. Writing one may add others.
/// </summary>
internal sealed class MethodQueue(ClrModule module, IlWriter il)
{
    private readonly Queue<Deferred> waiting = [];

    /// <summary>A guess at the largest stack frame among the methods written so far.</summary>
    public int LargestFrame { get; private set; }

    public void Defer(DefinedMethod method, Action write) => waiting.Enqueue(new Deferred(method, write));

    public DefinedMethod AddHelper(string name, ClrType result, ClrParameter[] parameters, Action write)
    {
        DefinedMethod method = module.AddMethod($"<{name}>", result, parameters);
        Defer(method, write);
        return method;
    }

    public void WriteAll()
    {
        while (waiting.TryDequeue(out Deferred? next))
        {
            next.Write();
            next.Method.Body = il.Finish();
            LargestFrame = Math.Max(LargestFrame, FrameSize.Estimate(next.Method.Body));
        }
    }

    private sealed record Deferred(DefinedMethod Method, Action Write);
}
