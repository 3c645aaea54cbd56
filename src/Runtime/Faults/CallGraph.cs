namespace PascalMinus.Runtime;

/// <summary>Who calls whom in a program's source. It tells what must have happened where the stack does not show it.</summary>
internal sealed class CallGraph(ProgramMap map)
{
    // No compiler inlines deeper, and the search must end soon in any graph.
    private const int DeepestInlining = 24;
    private const int MostSteps = 10_000;

    private readonly ILookup<int, MappedCall> byCaller = map.Calls.ToLookup(call => call.Caller);
    private readonly ILookup<int, MappedCall> byCallee = map.Calls.ToLookup(call => call.Callee);

    public IEnumerable<MappedCall> CallsOf(int routine) => byCaller[routine];

    /// <summary>
    /// The ways from some calls to a routine, through routines that may have left no frame, the shortest first. Each way starts
    /// with its innermost call. Calls of one routine in one line count as one.
    /// </summary>
    public List<MappedCall[]> Ways(IEnumerable<MappedCall> starts, int target)
    {
        List<MappedCall[]> found = [];
        Queue<MappedCall[]> open = new(Distinct(starts).Select(call => new[] { call }));
        for (int steps = 0; steps < MostSteps && open.TryDequeue(out MappedCall[]? way); steps++)
        {
            int callee = way[0].Callee;
            if (callee == target || callee == MappedCall.Unknown)
            {
                found.Add(way);
            }
            else if (way.Length < DeepestInlining && map.Routines[callee].Framing != Framing.Kept
                && !Array.Exists(way, call => call.Caller == callee))
            {
                foreach (MappedCall next in Distinct(byCaller[callee]))
                    open.Enqueue([next, .. way]);
            }
        }
        return found;
    }

    /// <summary>
    /// The outermost calls on the way to a routine, the main block's last, as far as no others could lead there.
    /// </summary>
    public List<MappedCall> OnlyWayInto(int target)
    {
        HashSet<int> leading = CallersOf(target);
        List<MappedCall> way = [];
        for (int routine = 0; routine != target && routine != MappedCall.Unknown; routine = way[0].Callee)
        {
            IEnumerable<MappedCall> calls =
                byCaller[routine].Where(call => call.Callee == target || leading.Contains(call.Callee));
            if (Distinct(calls).ToList() is not [var only] || (routine > 0 && CallersOf(routine).Contains(routine)))
                break;
            way.Insert(0, only);
        }
        return way;
    }

    private static IEnumerable<MappedCall> Distinct(IEnumerable<MappedCall> calls) =>
        calls.DistinctBy(call => (call.Site.File(), call.Site.Line(), call.Callee));

    /// <summary>All routines that may call one, directly or through others.</summary>
    private HashSet<int> CallersOf(int routine)
    {
        HashSet<int> callers = [MappedCall.Unknown];
        for (Stack<int> open = new([routine, MappedCall.Unknown]); open.TryPop(out int callee);)
        {
            foreach (MappedCall call in byCallee[callee].Where(call => callers.Add(call.Caller)))
                open.Push(call.Caller);
        }
        return callers;
    }
}
