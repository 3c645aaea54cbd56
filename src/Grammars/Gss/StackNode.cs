namespace PascalMinus.Grammars.Gss;

/// <summary>An LR(0) item: a production with a dot in it.</summary>
internal sealed class Item(int index, Production production, int dot, Item? successor)
{
    public int Index { get; } = index;

    public Production Production { get; } = production;

    /// <summary>The symbol after the dot; null if the item is complete.</summary>
    public GrammarSymbol? Awaited { get; } = dot < production.Right.Length ? production.Right[dot] : null;

    /// <summary>The item with the dot one symbol further.</summary>
    public Item? Successor { get; } = successor;
}

/// <summary>
/// One parse of a nonterminal. Its nonterminal children form a list that runs backwards, so that they are shared.
/// </summary>
internal sealed class Subtree(Production production, Subtree? lastChild, Subtree? previous)
{
    public Production Production { get; } = production;

    public Subtree? LastChild { get; } = lastChild;

    public Subtree? Previous { get; } = previous;
}

/// <summary>A parent of a node, and the last child in one parse of the input between the two.</summary>
internal readonly record struct Link(StackNode Parent, Subtree? LastChild) : IComparable<Link>
{
    public int CompareTo(Link other) => Parent.Order.CompareTo(other.Parent.Order);
}

/// <summary>An item at a position of the input. Each path along its links is one parse stack with this item on top.</summary>
internal sealed class StackNode(Item item, int id, List<Link> links)
{
    public Item Item { get; } = item;

    /// <summary>Nodes at later positions have higher numbers.</summary>
    public int Id { get; } = id;

    /// <summary>Sorts nodes by item, then by position.</summary>
    public long Order { get; } = ((long)item.Index << 32) | (uint)id;

    /// <summary>Sorted and final once the node's position is done.</summary>
    public List<Link> Links { get; } = links;

    /// <summary>The height of the shortest of the node's stacks.</summary>
    public int MinHeight { get; set; }

    /// <summary>The height of the tallest, which the paper calls the level.</summary>
    public int MaxHeight { get; set; }

    /// <summary>
    /// Two numbers as one key. A long hashes to the XOR of its halves, so multiplying by an odd constant avoids collisions.
    /// </summary>
    public static long Pair(int first, int second) => unchecked((((long)first << 32) | (uint)second) * 0x2545F4914F6CDD1D);
}
