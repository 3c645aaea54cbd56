namespace PascalMinus.Automata;

/// <summary>A flowchart as flat arrays, ready to run.</summary>
/// <param name="nodes">
/// Four numbers for each node: the operation; the next node; the symbol of a WRITE or the call of a RED; and, for a
/// branch, where its arms start in <paramref name="slots"/>.
/// </param>
/// <param name="slots">
/// The arms of all branches, interleaved. A branch's arm for a symbol is the pair at its start plus the symbol,
/// if the pair's first number is that branch; the second is the target.
/// </param>
/// <param name="lengths">The number of cells that each call takes.</param>
/// <param name="end">The number of <c>$</c>.</param>
/// <param name="blank">The number of the blank C-track.</param>
/// <param name="names">The symbols on one line, then a line for each call. Running never reads them.</param>
internal sealed class Table(int[] nodes, int[] slots, int[] lengths, int end, int blank, string names)
{
    public const int NodeSize = 4;
    public const int NextField = 1;
    public const int OperandField = 2;
    public const int ArmsField = 3;

    public ReadOnlySpan<int> Nodes => nodes;

    public ReadOnlySpan<int> Slots => slots;

    public ReadOnlySpan<int> Lengths => lengths;

    public int End => end;

    public int Blank => blank;

    public string Names => names;

    public int Bytes => sizeof(int) * (nodes.Length + slots.Length + lengths.Length);

    /// <summary>Lays a flowchart out. A RED passes its host the index of its call in <paramref name="calls"/>.</summary>
    public static Table Encode(Flowchart chart, IReadOnlyList<ReduceCall>? calls = null)
    {
        calls ??= [.. chart.Nodes.Select(node => node.Call).OfType<ReduceCall>().Distinct()];
        Dictionary<ReduceCall, int> numbers = calls.Index().ToDictionary(call => call.Item, call => call.Index);
        (int[] starts, int[] slots) = ArmPacker.Pack(chart);
        int[] nodes = [.. chart.Nodes.SelectMany((node, i) =>
            new[] { (int)node.Operation, node.Next, node.Call is null ? node.Symbol : numbers[node.Call], starts[i] })];
        string names = string.Join('\n', calls.Select(call => $"{call.P} {call.R}").Prepend(string.Join(' ', chart.Symbols)));
        return new Table(nodes, slots, [.. calls.Select(call => call.Length)], chart.End, chart.Blank, names);
    }

    /// <summary>The flowchart that the machine follows when it runs this table.</summary>
    public Flowchart Decode()
    {
        string[][] lines = [.. names.Split('\n').Select(line => line.Split(' '))];
        ReduceCall[] calls = [.. lengths.Select((length, i) => new ReduceCall(length, lines[i + 1][0], lines[i + 1][1]))];
        ILookup<int, int> owned = Enumerable.Range(0, slots.Length / 2).ToLookup(slot => slots[2 * slot]);

        var decoded = new ChartNode[nodes.Length / NodeSize];
        for (int i = 0; i < decoded.Length; i++)
        {
            int at = i * NodeSize;
            var operation = (Operation)nodes[at];
            decoded[i] = new ChartNode(operation, nodes[at + NextField])
            {
                Arms = [.. owned[i].Select(slot => new Arm(slot - nodes[at + ArmsField], slots[(2 * slot) + 1]))],
                Symbol = operation == Operation.Write ? nodes[at + OperandField] : 0,
                Call = operation is Operation.Reduce or Operation.ReduceAndBranch ? calls[nodes[at + OperandField]] : null,
            };
        }
        return new Flowchart(lines[0], end, decoded);
    }
}
