using System.Runtime.InteropServices;

namespace PascalMinus.Grammars.Gss;

/// <summary>Grows the parent sets of the nodes at one position, and prunes them unless there is no dominance to go by.</summary>
internal sealed class ParentSets(Dominance? dominance, Budget steps)
{
    private const int MostReused = 256;

    private HashSet<long> offered = [];

    /// <summary>For a node and an item, the index of the link that newcomers with that item are compared with.</summary>
    private Dictionary<long, int> champions = [];

    /// <summary>False once a finished node has two parents with the same item.</summary>
    public bool KeptBound { get; private set; } = true;

    /// <summary>
    /// Finds the index in the node's links for a parent, or -1 if the node has it already or has a better one.
    /// </summary>
    /// <remarks>Pruning at once, not when the set is complete, spares the reductions that the parent would set off.</remarks>
    public int Admit(Node node, Node parent)
    {
        steps.Spend();
        if (!offered.Add(Node.Pair(node.Id, parent.Id)))
            return -1;
        if (dominance is null)
            return node.Links.Count;

        long key = Node.Pair(node.Id, parent.Item.Index);
        ref int champion = ref CollectionsMarshal.GetValueRefOrAddDefault(champions, key, out bool met);
        if (!met)
            return champion = node.Links.Count;
        Node holder = node.Links[champion].Parent;
        if (dominance.IsBelow(parent, holder))
            return -1;
        if (dominance.IsBelow(holder, parent))
            return champion;
        if (parent.Id > holder.Id)
            champion = node.Links.Count;
        return node.Links.Count;
    }

    /// <summary>Sorts and prunes a complete set, and measures the node's stacks.</summary>
    public void Finish(Node node)
    {
        Span<Link> links = CollectionsMarshal.AsSpan(node.Links);
        links.Sort();
        int kept = 0;
        for (int from = 0, to = 0; from < links.Length; from = to)
        {
            while (to < links.Length && links[to].Parent.Item == links[from].Parent.Item)
                to++;
            Span<Link> survivors = Prune(links[from..to]);
            KeptBound &= survivors.Length == 1;
            survivors.CopyTo(links[kept..]);
            kept += survivors.Length;
        }
        CollectionsMarshal.SetCount(node.Links, kept);

        node.MinHeight = int.MaxValue;
        foreach (Link link in links[..kept])
        {
            node.MinHeight = Math.Min(node.MinHeight, link.Parent.MinHeight + 1);
            node.MaxHeight = Math.Max(node.MaxHeight, link.Parent.MaxHeight + 1);
        }
    }

    /// <summary>
    /// Forgets the last position. Clearing takes as long as a table is large, so one that grew and is idle goes.
    /// </summary>
    public void Reset()
    {
        if (offered.Capacity > MostReused + (8 * offered.Count))
            (offered, champions) = ([], []);
        offered.Clear();
        champions.Clear();
    }

    /// <summary>The paper's Prune on parents with one item, except that those not below the representative stay.</summary>
    private Span<Link> Prune(Span<Link> links)
    {
        if (dominance is null || links.Length == 1)
            return links;
        Node best = links[0].Parent;
        foreach (Link link in links[1..])
        {
            if (dominance.IsBelow(best, link.Parent))
                best = link.Parent;
        }

        int kept = 0;
        foreach (Link link in links)
        {
            if (link.Parent == best || !dominance.IsBelow(link.Parent, best))
                links[kept++] = link;
        }
        return links[..kept];
    }
}
