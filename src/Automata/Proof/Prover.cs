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
internal sealed record Verdict(Difference? Difference, int Summaries);

/// <summary>
/// Decides whether two analyzers are equivalent, on inputs of every length.
/// <para>
/// While two machines make the same events they push and pop in step, so together they are one pushdown machine.
/// Where their events part, each goes on alone. They differ exactly if a machine on its own can reach ACCEPT.
/// What happens above a cell depends only on the state in which that cell was covered, so finitely many summaries
/// describe all runs. They are found in the order of their input's length, by Knuth's form of Dijkstra's algorithm,
/// which makes the first difference found a shortest one.
/// </para>
/// </summary>
internal sealed class Prover
{
    public const int MaxInputLength = 1_000_000;

    private const int SummaryCost = 12;

    private readonly WorkLimit limit = new("the proof");
    private readonly string[] alphabet;
    private readonly Tapes tapes;
    private readonly Side first;
    private readonly Side second;
    private readonly Numbering<State> states = new();
    private readonly Dictionary<int, Floor> floors = [];
    private readonly Dictionary<(int Floor, int State, int Cells), Summary> shortest = [];
    private readonly PriorityQueue<Summary, long> queue = new();

    private Prover(Flowchart a, Flowchart b)
    {
        alphabet = [.. a.Alphabet.Union(b.Alphabet)];
        tapes = new Tapes(alphabet.Length);
        first = new Side(a, alphabet, tapes, limit);
        second = new Side(b, alphabet, tapes, limit);
    }

    /// <exception cref="LimitException">The machines are too large, or look too far ahead.</exception>
    public static Verdict Compare(Flowchart a, Flowchart b)
    {
        var prover = new Prover(a, b);
        if (prover.FindLoneAcceptance() is not { } found)
            return new Verdict(null, prover.shortest.Count);

        List<string> input = prover.InputOf(found);
        var difference = new Difference(input, Replay.Of(a, input), Replay.Of(b, input));
        return difference.First.AgreesWith(difference.Second)
            ? throw new UnreachableException($"Running '{string.Join(' ', input)}' does not show the difference found.")
            : new Verdict(difference, prover.shortest.Count);
    }

    private Summary? FindLoneAcceptance()
    {
        HashSet<int> bottoms = [.. NextEvents(first.Start, second.Start, Tapes.Unknown).Where(IsStack)];
        foreach (int bottom in bottoms)
            Cover(bottom);

        while (queue.TryDequeue(out Summary? summary, out _))
        {
            if (shortest[(summary.Floor, summary.State, summary.Cells)] != summary)
                continue;
            State state = states[summary.State];
            Node node = EventOf(state);
            if (node.Operation == Operation.Stack)
                Climb(summary);
            else if (node.Call is not null)
                Descend(summary, node.Call);
            else if (state.IsAlone && bottoms.Contains(summary.Floor) && tapes.MayBeEmpty(state.Tape))
                return summary;
        }
        return null;
    }

    private Floor Cover(int stack)
    {
        if (floors.TryGetValue(stack, out Floor? known))
            return known;
        (Pose a, Pose b, int tape) = states[stack];
        foreach (int symbol in tapes.Readable(tape))
        {
            foreach (int next in NextEvents(first.AfterStack(a, symbol), second.AfterStack(b, symbol), tapes.AfterStack(tape)))
                Offer(stack, next, cells: 1, length: 1, symbol: symbol);
        }
        return floors[stack] = new Floor([], []);
    }

    private void Climb(Summary summary)
    {
        Floor above = Cover(summary.State);
        above.Entries.Add(summary);
        foreach (Summary exit in above.Exits)
            Join(summary, exit);
    }

    private void Descend(Summary summary, Call call)
    {
        if (summary.Cells < call.Length)
        {
            Floor floor = floors[summary.Floor];
            floor.Exits.Add(summary);
            foreach (Summary entry in floor.Entries)
                Join(entry, summary);
            return;
        }

        (Pose a, Pose b, int tape) = states[summary.State];
        State below = states[summary.Floor];
        foreach (int next in NextEvents(first.AfterReduce(a, below.First), second.AfterReduce(b, below.Second), tape))
            Offer(summary.Floor, next, cells: 1, summary.Length, summary);
    }

    // Lengths can double at each step. All that are too long to print count as equally long.
    private void Join(Summary entry, Summary exit) =>
        Offer(entry.Floor, exit.State, exit.Cells + 1, Math.Min(entry.Length + exit.Length, MaxInputLength + 1), entry, exit);

    private void Offer(int floor, int state, int cells, int length, Summary? head = null, Summary? tail = null, int symbol = 0)
    {
        limit.Spend();
        if (shortest.TryGetValue((floor, state, cells), out Summary? known) && known.Length <= length)
            return;
        limit.Spend(SummaryCost);
        var summary = new Summary(floor, state, cells, length, head, tail, symbol);
        shortest[(floor, state, cells)] = summary;
        queue.Enqueue(summary, ((long)length << 32) + shortest.Count);
    }

    private IEnumerable<int> NextEvents(Pose startA, Pose startB, int startTape)
    {
        foreach ((Pose a, int seenByA) in first.RunToEvent(startA, startTape))
        {
            foreach ((Pose b, int tape) in second.RunToEvent(startB, seenByA))
            {
                if (!a.IsOut && !b.IsOut && SameEvent(first.NodeOf(a), second.NodeOf(b)))
                {
                    yield return states.Number(new State(a, b, tape));
                    continue;
                }
                if (!a.IsOut)
                    yield return states.Number(new State(a, Pose.Out, tape));
                if (!b.IsOut)
                    yield return states.Number(new State(Pose.Out, b, tape));
            }
        }
    }

    private static bool SameEvent(Node a, Node b) => a.Call is null ? a.Operation == b.Operation : a.Call == b.Call;

    private Node EventOf(State state) => state.First.IsOut ? second.NodeOf(state.Second) : first.NodeOf(state.First);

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

    /// <summary>Both machines at the same event, or one of them alone, and what they have seen of the input.</summary>
    private readonly record struct State(Pose First, Pose Second, int Tape)
    {
        public bool IsAlone => First.IsOut || Second.IsOut;
    }

    /// <summary>The runs that lead to a STACK, and those that start with it and end at a RED that reaches beneath it.</summary>
    private sealed record Floor(List<Summary> Entries, List<Summary> Exits);

    /// <summary>
    /// A run from the STACK in state <c>floor</c> to an event, with <c>cells</c> more cells then. It reads one symbol,
    /// or else what <c>head</c> and <c>tail</c> read.
    /// </summary>
    private sealed class Summary(int floor, int state, int cells, int length, Summary? head, Summary? tail, int symbol)
    {
        public int Floor => floor;

        public int State => state;

        public int Cells => cells;

        public int Length => length;

        public Summary? Head => head;

        public Summary? Tail => tail;

        public int Symbol => symbol;
    }
}
