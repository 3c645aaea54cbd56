using System.Diagnostics;
using System.Reflection;

namespace PascalMinus.Runtime;

/// <summary>
/// Finds the call chain of a fault. The frames that .NET recorded while the exception flew give the methods and their offsets, so
/// a running program keeps no account. Where a routine was inlined, the <see cref="CallGraph"/> mostly knows only one way.
/// </summary>
internal sealed class CallTracer
{
    private readonly ProgramMap map;
    private readonly CallGraph graph;
    private readonly List<PascalFrame> frames = [];
    private readonly Dictionary<(int Method, int Offset, int Callee), PascalFrame[]> known = [];

    /// <summary>The routine of the last frame.</summary>
    private int current;
    private bool mayLackFrames;

    private CallTracer(ProgramMap map, Site site)
    {
        (this.map, graph) = (map, new CallGraph(map));
        current = Array.FindLast(map.Stretches, stretch => stretch.Start <= site)?.Routine ?? 0;
        frames.Add(FrameAt(current, site));
    }

    /// <summary>The chain of a fault that has been thrown.</summary>
    public static CallChain Trace(PascalRuntimeException fault)
    {
        // Native AOT keeps neither tokens nor offsets.
        List<StackFrame> stack = RuntimeFeature.IsDynamicCodeSupported ? PascalFrames(fault) : [];
        if (fault.Site == Site.None || stack.Count == 0 || MapOf(stack[0]) is not { } map
            || fault.Site.File() >= map.Files.Length)
            return CallChain.Empty;
        var tracer = new CallTracer(map, fault.Site);
        tracer.Follow(stack);
        return new CallChain(tracer.frames, tracer.mayLackFrames);
    }

    /// <summary>Both ends of the chain of a fault that arose too deep in the stack to be thrown.</summary>
    public static CallChain Infer(ProgramMap map, Site site)
    {
        if (site == Site.None || map.Routines.Length == 0)
            return CallChain.Empty;
        var tracer = new CallTracer(map, site);
        tracer.frames.AddRange(tracer.graph.OnlyWayInto(tracer.current).Select(tracer.FrameOf));
        return new CallChain(tracer.frames, MayLackFrames: false) { IsTooDeep = true };
    }

    /// <summary>
    /// The frames of the program that the fault's site is in. Where programs and host routines call each other, that is the
    /// innermost for a fault of its own, and the one that caught it for the exception of a host routine.
    /// </summary>
    private static List<StackFrame> PascalFrames(PascalRuntimeException fault)
    {
        IEnumerable<StackFrame> all = new StackTrace(fault.Cause ?? fault, fNeedFileInfo: false).GetFrames();
        bool isOfHost = fault.InnerException is not null;

        // A formula is a dynamic method, which has no class.
        List<StackFrame> found =
        [
            .. (isOfHost ? all.Reverse() : all)
                .SkipWhile(frame => frame.GetMethod()?.DeclaringType is not null && MapOf(frame) is null)
                .TakeWhile(frame => MapOf(frame) is not null),
        ];
        if (isOfHost)
            found.Reverse();
        return found;
    }

    private static ProgramMap? MapOf(StackFrame frame) =>
        frame.GetMethod()?.DeclaringType is { } type ? ProgramMap.Of(type.Assembly) : null;

    private void Follow(List<StackFrame> stack)
    {
        // Trimming gives methods other tokens, so the name must fit too.
        var methods = map.Methods.ToDictionary(method => (method.Token, method.Name));
        MappedMethod? inner = null;
        foreach (StackFrame frame in stack)
        {
            MethodBase found = frame.GetMethod()!;
            if (!methods.TryGetValue((found.MetadataToken, found.Name), out MappedMethod? method))
                continue;
            bool isListed = inner is null ? method.Routine == current : inner.IsPart && method.Routine == current;
            if (!isListed)
            {
                (int, int Offset, int) key = (method.Token, frame.GetILOffset(), current);
                frames.AddRange(known.GetValueOrDefault(key) ?? (known[key] = WayFrom(method, key.Offset)));
            }
            (inner, current) = (method, method.Routine);
            mayLackFrames |= map.Routines[current].Framing == Framing.Merged;
        }
    }

    /// <summary>The frames between the last one and a method's, and then that.</summary>
    private PascalFrame[] WayFrom(MappedMethod method, int offset)
    {
        MappedStatement? statement = Array.FindLast(method.Statements, statement => statement.Offset <= offset);
        MappedCall[] calls = statement is null ? [] : map.Calls[statement.FirstCall..(statement.FirstCall + statement.CallCount)];
        List<MappedCall[]> ways = graph.Ways(calls, current);

        // The offsets of optimized code can be a statement off.
        if (ways.Count == 0)
            ways = graph.Ways(graph.CallsOf(method.Routine), current);
        if (ways.Count == 0)
        {
            mayLackFrames = true;
            return [];
        }
        PascalFrame[] shortest = Array.ConvertAll(ways[0], FrameOf);
        if (ways.TrueForAll(way => way.Select(call => call.Caller).SequenceEqual(ways[0].Select(call => call.Caller))))
        {
            // Only the lines of inlined routines can be in doubt.
            mayLackFrames |= ways.Exists(way => !way[..^1].Select(FrameOf).SequenceEqual(shortest[..^1]));
            return shortest;
        }
        mayLackFrames = true;
        return shortest[^1..];
    }

    private PascalFrame FrameOf(MappedCall call)
    {
        mayLackFrames |= map.Routines[call.Caller].Framing == Framing.Merged;
        return FrameAt(call.Caller, call.Site);
    }

    private PascalFrame FrameAt(int routine, Site site) =>
        new(map.Routines[routine].Name, map.Files[site.File()].Name, site.Line());
}
