using System.Diagnostics;

namespace PascalMinus.Automata.Proof;

/// <summary>A shortest input on which two analyzers differ, and what each does with it.</summary>
internal sealed record Difference(IReadOnlyList<string> Input, Replay First, Replay Second)
{
    /// <summary>The line <c>input: a b c</c>, and then each analyzer's verdict and events.</summary>
    public string Render(string firstName, string secondName) =>
        $"{string.Join(' ', Input.Prepend("input:"))}\n{First.Render(firstName)}{Second.Render(secondName)}";
}

/// <summary>The verdict on two analyzers, with the number of summaries that it rests on.</summary>
internal sealed record ProofResult(Difference? Difference, int Summaries);

/// <summary>
/// Decides whether two analyzers are equivalent, on inputs of every length.
/// <para>
/// While two machines make the same events they push and pop in step, so their product is one pushdown machine. Where their
/// events differ, each is followed alone. The analyzers differ exactly if a machine that is followed alone can reach ACCEPT.
/// </para>
/// <para>
/// That is reachability in a pushdown system, solved with summaries as in interprocedural analysis. A STACK is like a call:
/// it opens a frame, and what happens in the frame depends only on the product's state at that STACK. A RED that takes more
/// cells than the frame has is like a return. So each frame is explored once, for all its callers. Summaries are found in
/// order of input length, by Knuth's generalization of Dijkstra's algorithm, so the first difference found is a shortest one.
/// </para>
/// </summary>
internal sealed class Prover
{
    public const int MaxInputLength = 1_000_000;

    private const int SummaryCost = 12;

    private readonly WorkLimit limit = new("the proof");
    private readonly string[] alphabet;
    private readonly KnownInputs inputs;
    private readonly EventStepper first;
    private readonly EventStepper second;
    private readonly Numbering<ProductState> states = new();

    // A frame is named by the number of the state whose STACK opens it.
    private readonly Dictionary<int, PushFrame> frames = [];
    private readonly Dictionary<(int Frame, int State, int Cells), Summary> shortest = [];
    private readonly PriorityQueue<Summary, long> queue = new();

    private Prover(Flowchart a, Flowchart b)
    {
        alphabet = [.. a.Alphabet.Union(b.Alphabet)];
        inputs = new KnownInputs(alphabet.Length);
        first = new EventStepper(a, alphabet, inputs, limit);
        second = new EventStepper(b, alphabet, inputs, limit);
    }

    /// <exception cref="LimitException">The machines are too large, or look too far ahead.</exception>
    public static ProofResult Compare(Flowchart a, Flowchart b)
    {
        var prover = new Prover(a, b);
        if (prover.FindLoneAcceptance() is not { } found)
            return new ProofResult(null, prover.shortest.Count);

        List<string> input = prover.InputOf(found);
        var difference = new Difference(input, Replay.Of(a, input), Replay.Of(b, input));
        return difference.First.AgreesWith(difference.Second)
            ? throw new UnreachableException($"Running '{string.Join(' ', input)}' does not show the difference found.")
            : new ProofResult(difference, prover.shortest.Count);
    }

    /// <summary>A shortest run in which one machine accepts after the other has been dropped, or null if none does.</summary>
    private Summary? FindLoneAcceptance()
    {
        HashSet<int> outermost = [.. NextEvents(first.Start, second.Start, KnownInputs.Unknown).Where(IsStack)];
        foreach (int frame in outermost)
            OpenFrame(frame);

        while (queue.TryDequeue(out Summary? summary, out _))
        {
            // A shorter run to the same place was found after this one was queued.
            if (shortest[(summary.Frame, summary.State, summary.Cells)] != summary)
                continue;

            ProductState state = states[summary.State];
            ChartNode node = EventOf(state);
            if (node.Operation == Operation.Stack)
                EnterFrame(summary);
            else if (node.Call is not null && node.Call.Length > summary.Cells)
                ReturnToCallers(summary);
            else if (node.Call is not null)
                ReduceInFrame(summary);
            else if (state.IsAlone && outermost.Contains(summary.Frame) && inputs.MayBeEmpty(state.Input))
                return summary;
        }
        return null;
    }

    /// <summary>The frame of a state that is at a STACK. A new one starts with a summary for each symbol pushed.</summary>
    private PushFrame OpenFrame(int atStack)
    {
        if (frames.TryGetValue(atStack, out PushFrame? known))
            return known;
        (MachineState a, MachineState b, int input) = states[atStack];
        foreach (int symbol in inputs.Readable(input))
        {
            foreach (int next in NextEvents(first.AfterStack(a, symbol), second.AfterStack(b, symbol), inputs.AfterStack(input)))
                KeepIfShortest(atStack, next, cells: 1, length: 1, symbol: symbol);
        }
        return frames[atStack] = new PushFrame([], []);
    }

    /// <summary>A run has come to a STACK. It goes on with each return from that STACK's frame, known or found later.</summary>
    private void EnterFrame(Summary caller)
    {
        PushFrame frame = OpenFrame(caller.State);
        frame.Callers.Add(caller);
        foreach (Summary returning in frame.Returns)
            Concatenate(caller, returning);
    }

    /// <summary>A run has come to a RED that needs more cells than its frame has. Each caller adds one.</summary>
    private void ReturnToCallers(Summary returning)
    {
        PushFrame frame = frames[returning.Frame];
        frame.Returns.Add(returning);
        foreach (Summary caller in frame.Callers)
            Concatenate(caller, returning);
    }

    /// <summary>A RED takes just the frame's cells, and branches on the cell that was on top when the frame opened.</summary>
    private void ReduceInFrame(Summary summary)
    {
        (MachineState a, MachineState b, int input) = states[summary.State];
        ProductState below = states[summary.Frame];
        foreach (int next in NextEvents(first.AfterReduce(a, below.First), second.AfterReduce(b, below.Second), input))
            KeepIfShortest(summary.Frame, next, cells: 1, summary.Length, summary);
    }

    private void Concatenate(Summary caller, Summary returning)
    {
        // Lengths can double at each step, so they are capped just above the longest that can be printed.
        int length = Math.Min(caller.Length + returning.Length, MaxInputLength + 1);
        KeepIfShortest(caller.Frame, returning.State, returning.Cells + 1, length, caller, returning);
    }

    private void KeepIfShortest(
        int frame, int state, int cells, int length, Summary? head = null, Summary? tail = null, int symbol = 0)
    {
        limit.Spend();
        if (shortest.TryGetValue((frame, state, cells), out Summary? known) && known.Length <= length)
            return;
        limit.Spend(SummaryCost);
        var summary = new Summary(frame, state, cells, length, head, tail, symbol);
        shortest[(frame, state, cells)] = summary;

        // The low half breaks ties by age, so that the counterexample does not depend on the queue's inner order.
        queue.Enqueue(summary, ((long)length << 32) + shortest.Count);
    }

    /// <summary>Runs both machines to their next events. Equal events give one state, others a state for each machine.</summary>
    private IEnumerable<int> NextEvents(MachineState startA, MachineState startB, int startInput)
    {
        foreach ((MachineState a, int seenByA) in first.RunToEvent(startA, startInput))
        {
            foreach ((MachineState b, int input) in second.RunToEvent(startB, seenByA))
            {
                if (!a.IsDropped && !b.IsDropped && SameEvent(first.NodeOf(a), second.NodeOf(b)))
                {
                    yield return states.Number(new ProductState(a, b, input));
                    continue;
                }
                if (!a.IsDropped)
                    yield return states.Number(new ProductState(a, MachineState.Dropped, input));
                if (!b.IsDropped)
                    yield return states.Number(new ProductState(MachineState.Dropped, b, input));
            }
        }
    }

    private static bool SameEvent(ChartNode a, ChartNode b) => a.Call is null ? a.Operation == b.Operation : a.Call == b.Call;

    private ChartNode EventOf(ProductState state) =>
        state.First.IsDropped ? second.NodeOf(state.Second) : first.NodeOf(state.First);

    private bool IsStack(int state) => EventOf(states[state]).Operation == Operation.Stack;

    private List<string> InputOf(Summary whole)
    {
        if (whole.Length > MaxInputLength)
        {
            throw new LimitException(FormattableString.Invariant(
                $"the analyzers differ, but only on inputs beyond the limit of {MaxInputLength:N0} symbols"));
        }
        List<string> input = [];
        Stack<Summary> parts = new([whole]);
        while (parts.TryPop(out Summary? part))
        {
            if (part.Tail is not null)
                parts.Push(part.Tail);
            if (part.Head is not null)
                parts.Push(part.Head);
            else
                input.Add(alphabet[part.Symbol]);
        }
        return input;
    }

    /// <summary>Both machines at the same event, or one of them alone, and what they have seen of the unread input.</summary>
    private readonly record struct ProductState(MachineState First, MachineState Second, int Input)
    {
        public bool IsAlone => First.IsDropped || Second.IsDropped;
    }

    /// <summary>The runs that lead to a STACK, and those from it to a RED that also takes cells pushed before it.</summary>
    private sealed record PushFrame(List<Summary> Callers, List<Summary> Returns);

    /// <summary>
    /// A run from the STACK that opens <c>frame</c> to the event in <c>state</c>, over which the stack grows by <c>cells</c>.
    /// Its input has <c>length</c> symbols: those of <c>head</c> and <c>tail</c> or, without a head, just <c>symbol</c>.
    /// </summary>
    private sealed class Summary(int frame, int state, int cells, int length, Summary? head, Summary? tail, int symbol)
    {
        public int Frame => frame;

        public int State => state;

        public int Cells => cells;

        public int Length => length;

        public Summary? Head => head;

        public Summary? Tail => tail;

        public int Symbol => symbol;
    }
}
