namespace PascalMinus.Grammars.Gss;

/// <summary>The graph-structured stack of one parse, moved on one token at a time. The cases are those of the paper.</summary>
internal sealed class GraphStack
{
    private readonly ItemTable items;
    private readonly bool wantTree;
    private readonly Budget work;
    private readonly Budget memory = new(GrammarLimits.StackLinks, "links in the stack");
    private readonly ParentSets parents;
    private readonly StackNode?[] nodeOfItem;
    private readonly List<StackNode> growing = [];
    private readonly Queue<(Production Production, Link Link)> reductions = [];
    private BitSet? viable;
    private int lastId;

    public GraphStack(ItemTable items, bool prune, bool wantTree, Budget steps, Budget work)
    {
        this.items = items;
        this.wantTree = wantTree;
        this.work = work;
        parents = new ParentSets(prune ? new Dominance(steps) : null, steps);
        nodeOfItem = new StackNode?[items.Count];
    }

    public bool KeptBound => parents.KeptBound;

    /// <summary>Shifts a token and makes all the reductions that follow. Returns the nodes that wait for more.</summary>
    /// <param name="tops">The nodes that waited for the token.</param>
    /// <param name="token">The terminal to shift.</param>
    /// <param name="wanted">The items to make nodes for; null for all.</param>
    public List<StackNode> Goto(List<StackNode> tops, GrammarSymbol token, BitSet? wanted)
    {
        viable = wanted;
        List<StackNode> waiting = [];
        foreach (StackNode top in tops)
        {
            if (top.Item.Awaited == token)
                Shift(top, waiting);
            else
                Begin(top, token, null, null);
        }

        // A node takes each parent once, so this ends even if the grammar has a cycle of unit productions.
        while (reductions.TryDequeue(out (Production Production, Link Link) reduction))
            Reduce(reduction.Production, reduction.Link.Parent, reduction.Link.LastChild);

        foreach (StackNode node in growing)
        {
            nodeOfItem[node.Item.Index] = null;
            parents.Finish(node);
            if (node.Item.Awaited is not null)
                waiting.Add(node);
        }
        growing.Clear();
        parents.Reset();

        // Only nodes that wait for a nonterminal become parents and stay alive, so only their links count as memory.
        foreach (StackNode node in waiting)
            memory.Spend(node.Item.Awaited!.IsTerminal ? 0 : node.Links.Count);
        return waiting;
    }

    // Case 2: the dot moves over a terminal. No other step makes this item, so the new node shares the old one's links.
    private void Shift(StackNode top, List<StackNode> waiting)
    {
        Item item = top.Item.Successor!;
        if (!IsViable(item))
            return;
        if (item.Awaited is not null)
        {
            waiting.Add(new StackNode(item, ++lastId, top.Links) { MinHeight = top.MinHeight, MaxHeight = top.MaxHeight });
            return;
        }
        foreach (Link link in top.Links)
            reductions.Enqueue((item.Production, link));
    }

    private void Reduce(Production production, StackNode parent, Subtree? lastChild)
    {
        // Case 4: the parent moves over the nonterminal, and keeps its own parents.
        if (parent.Item.Awaited == production.Left && IsViable(parent.Item.Successor!))
        {
            StackNode moved = NodeOf(parent.Item.Successor!);
            foreach (Link link in parent.Links)
                Connect(moved, link, production, lastChild);
        }
        Begin(parent, production.Left, production, lastChild);
    }

    // Cases 3 and 5: a terminal or a finished nonterminal is the first symbol of productions above the parent.
    private void Begin(StackNode parent, GrammarSymbol finished, Production? production, Subtree? lastChild)
    {
        if (parent.Item.Awaited!.IsTerminal)
            return;
        Item[] begun = items.Begun(parent.Item.Awaited, finished, work);
        work.Spend(1 + (begun.Length / 8));
        foreach (Item item in begun)
        {
            if (IsViable(item))
                Connect(NodeOf(item), new Link(parent, null), production, lastChild);
        }
    }

    /// <summary>
    /// Adds a link to the node unless it is pruned. A production, if given, was just reduced and becomes a child in the tree.
    /// </summary>
    private void Connect(StackNode node, Link link, Production? production, Subtree? lastChild)
    {
        if (!parents.Admit(node, link.Parent))
            return;
        if (wantTree && production is not null)
        {
            memory.Spend();
            link = link with { LastChild = new Subtree(production, lastChild, link.LastChild) };
        }

        node.Links.Add(link);
        if (node.Item.Awaited is null)
            reductions.Enqueue((node.Item.Production, link));
    }

    private bool IsViable(Item item) => viable is null || viable.Contains(item.Index);

    private StackNode NodeOf(Item item)
    {
        if (nodeOfItem[item.Index] is not { } node)
            growing.Add(nodeOfItem[item.Index] = node = new StackNode(item, ++lastId, []));
        return node;
    }
}
