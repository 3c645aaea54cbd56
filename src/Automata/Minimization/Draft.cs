namespace PascalMinus.Automata.Minimization;

/// <summary>
/// Turns a result of S5 into a flowchart: numbers the reachable nodes, names the control symbols, and gives REDs an
/// <c>else</c>. In the draft each WRITE has a symbol of its own, numbered after <c>$</c>, and a RED has an arm for every
/// C-track symbol that it can meet, <see cref="Skeleton.Blank"/> included.
/// </summary>
internal static class Draft
{
    public static Flowchart Finish(IReadOnlyList<string> alphabet, int start, Func<int, ChartNode> draft)
    {
        int end = alphabet.Count;
        var order = new Numbering<int>();
        var controls = new Numbering<int>();
        List<ChartNode> drafts = [];
        for (order.Number(start); drafts.Count < order.Count;)
        {
            ChartNode node = draft(order[drafts.Count]);
            drafts.Add(node);
            foreach (int successor in node.Successors)
                order.Number(successor);
            if (node.Operation == Operation.Write)
                controls.Number(node.Symbol);
        }

        IEnumerable<string> names = Flowchart.FreshNames("c", alphabet).Take(controls.Count);
        return new Flowchart([.. alphabet, Flowchart.EndName, .. names], end, [.. drafts.Select(Renumbered).Select(WithElse)]);

        int Symbol(int symbol) => symbol > end ? end + 1 + controls.Number(symbol) : symbol;

        ChartNode Renumbered(ChartNode node) => node with
        {
            Next = node.Next == ChartNode.Nowhere ? ChartNode.Nowhere : order.Number(node.Next),
            Symbol = node.Operation == Operation.Write ? Symbol(node.Symbol) : 0,
            Arms =
                [.. node.Arms.Select(arm => new Arm(Symbol(arm.Symbol), order.Number(arm.Target))).OrderBy(arm => arm.Symbol)],
        };
    }

    // A RED has an arm for every symbol that it can meet, so any one target can become the else. Only else matches a blank
    // C-track, so the blank's target takes it if there is one, and otherwise the commonest target.
    private static ChartNode WithElse(ChartNode node)
    {
        if (node.Call is null)
            return node;
        int next = node.Arms[0].Symbol == Skeleton.Blank
            ? node.Arms[0].Target
            : node.Arms.CountBy(arm => arm.Target).MaxBy(target => target.Value).Key;
        Arm[] arms = [.. node.Arms.Where(arm => arm.Target != next)];
        Operation operation = arms.Length > 0 ? Operation.ReduceAndBranch : Operation.Reduce;
        return node with { Operation = operation, Next = next, Arms = arms };
    }
}
