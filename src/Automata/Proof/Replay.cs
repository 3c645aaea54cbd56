namespace PascalMinus.Automata.Proof;

internal enum ReplayEnding
{
    Accepts,
    Rejects,
    Loops,
}

/// <summary>
/// The events of one run of a flowchart. Unlike the table's machine, a replay ends even if the flowchart loops.
/// </summary>
internal sealed record Replay(ReplayEnding Ending, IReadOnlyList<string> Events)
{
    /// <summary>Runs a flowchart. It rejects a symbol outside its alphabet on meeting it.</summary>
    public static Replay Of(Flowchart chart, IReadOnlyList<string> input)
    {
        Dictionary<string, int> numbers = chart.Alphabet.Index().ToDictionary(symbol => symbol.Item, symbol => symbol.Index);
        int[] tape = [.. input.Select(name => numbers.GetValueOrDefault(name, ChartNode.Nowhere)), chart.End];
        var limit = new WorkLimit("the analyzers differ, but showing how");
        List<string> events = [];
        List<int> controls = [chart.Blank];

        // To visit a node twice with the same head positions and stack height is to loop forever.
        var visits = new (int, int, int)?[chart.Nodes.Count];
        for (int at = 0, inputHead = 0, lookHead = 0; at != ChartNode.Nowhere;)
        {
            limit.Spend();
            if (visits[at] == (inputHead, lookHead, controls.Count))
                return new Replay(ReplayEnding.Loops, events);
            visits[at] = (inputHead, lookHead, controls.Count);

            ChartNode node = chart.Nodes[at];
            at = node.Next;
            switch (node.Operation)
            {
                case Operation.Stack when inputHead < input.Count && tape[inputHead] != ChartNode.Nowhere:
                    events.Add($"STACK {input[inputHead]}");
                    controls.Add(tape[inputHead]);
                    lookHead = Math.Max(lookHead, ++inputHead);
                    break;
                case Operation.Top:
                    at = node.Target(controls[^1]);
                    break;
                case Operation.Write:
                    controls[^1] = node.Symbol;
                    break;
                case Operation.Ahead:
                    lookHead = Math.Min(lookHead + 1, input.Count);
                    break;
                case Operation.Look when tape[lookHead] != ChartNode.Nowhere:
                    at = node.Target(tape[lookHead]);
                    break;
                case Operation.Reduce or Operation.ReduceAndBranch when node.Call!.Length < controls.Count:
                    limit.Spend(8);
                    events.Add(node.Call.ToString());
                    controls.RemoveRange(controls.Count - node.Call.Length, node.Call.Length);
                    at = node.Target(controls[^1]);
                    controls.Add(chart.Blank);
                    break;
                case Operation.Accept when inputHead == input.Count && controls.Count == 2:
                    return new Replay(ReplayEnding.Accepts, events);
                default:
                    at = ChartNode.Nowhere;
                    break;
            }
        }
        return new Replay(ReplayEnding.Rejects, events);
    }

    /// <summary>True unless one run accepts and the other does not, or does so with other events.</summary>
    public bool AgreesWith(Replay other) => Ending == ReplayEnding.Accepts
        ? other.Ending == ReplayEnding.Accepts && Events.SequenceEqual(other.Events)
        : other.Ending != ReplayEnding.Accepts;

    public string Render(string name)
    {
        string verdict = Ending switch
        {
            ReplayEnding.Accepts => "accepts",
            ReplayEnding.Rejects => "rejects",
            _ => "loops forever",
        };
        return Events.Count > 0
            ? $"{name} {verdict} after\n  {string.Join("\n  ", Events)}\n"
            : $"{name} {verdict} with no event\n";
    }
}
