using PascalMinus.Codegen.Lowered;

namespace PascalMinus.Codegen.Facts;

/// <summary>Walks along the calls between routines.</summary>
internal static class CallOrder
{
    /// <summary>The routines that can be reached from some, each after those that it calls, as far as recursion allows.</summary>
    /// <param name="roots">Where to start.</param>
    /// <param name="facts">Who calls whom.</param>
    /// <param name="onCycle">Gets at least one routine of each recursion.</param>
    public static List<IrRoutine> CalleesFirst(List<IrRoutine> roots, ProgramFacts facts, List<IrRoutine>? onCycle = null)
    {
        List<IrRoutine> order = [];
        Dictionary<IrRoutine, Stop> stops = [];
        foreach (IrRoutine root in roots)
        {
            Stop? stop = stops.ContainsKey(root) ? null : stops[root] = new Stop(root, null);
            while (stop is not null)
            {
                List<IrRoutine> callees = facts[stop.Routine].Callees;
                if (stop.Next == callees.Count)
                {
                    order.Add(stop.Routine);
                    (stop.IsDone, stop) = (true, stop.Caller);
                    continue;
                }
                IrRoutine callee = callees[stop.Next++];
                if (!stops.TryGetValue(callee, out Stop? seen))
                    stop = stops[callee] = new Stop(callee, stop);
                else if (!seen.IsDone)
                    onCycle?.Add(callee);
            }
        }
        return order;
    }

    private sealed class Stop(IrRoutine routine, Stop? caller)
    {
        public IrRoutine Routine { get; } = routine;

        public Stop? Caller { get; } = caller;

        public int Next { get; set; }

        public bool IsDone { get; set; }
    }
}
