using System.Runtime.InteropServices;

namespace PascalMinus.Grammars.Gss;

/// <summary>
/// Collects the parents of the nodes at one input position. With a <see cref="Dominance"/>, it also prunes them.
/// </summary>
internal sealed class ParentSets(Dominance? dominance, Budget steps)
{
    private const int MostReused = 256;

    private HashSet<long> offered = [];

    /// <summary>
    /// For a node and an item, the parents with that item that no other dominates. It stops growing past MostRivals.
    /// </summary>
    private Dictionary<long, List<StackNode>> maxima = [];

    /// <summary>False once a finished node has two parents with the same item.</summary>
    public bool KeptBound { get; private set; } = true;

    /// <summary>Whether a node should take a parent: not if it already has that one, or one that dominates it.</summary>
    /// <remarks>Pruning at once, not when the set is complete, spares the reductions that the parent would set off.</remarks>
    public bool Admit(StackNode node, StackNode parent)
    {
        steps.Spend();
        if (!offered.Add(StackNode.Pair(node.Id, parent.Id)))
            return false;
        if (dominance is null)
            return true;

        long key = StackNode.Pair(node.Id, parent.Item.Index);
        List<StackNode> best = CollectionsMarshal.GetValueRefOrAddDefault(maxima, key, out _) ??= [];
        if (best.Count > Dominance.MostRivals)
            return true;
        foreach (StackNode rival in best)
        {
            if (dominance.IsBelow(parent, rival))
                return false;
        }
        for (int i = best.Count - 1; i >= 0; i--)
        {
            if (dominance.IsBelow(best[i], parent))
                best.RemoveAt(i);
        }
        best.Add(parent);
        return true;
    }

    /// <summary>Sorts and prunes a complete set, and measures the node's stacks.</summary>
    public void Finish(StackNode node)
    {
        Span<Link> links = CollectionsMarshal.AsSpan(node.Links);
        links.Sort();
        int kept = 0;
        for (int from = 0, to = 0; from < links.Length; from = to)
        {
            while (to < links.Length && links[to].Parent.Item == links[from].Parent.Item)
                to++;
            Span<Link> survivors = Prune(node, links[from..to]);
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
    /// Forgets the last position. Clearing a hash table costs its capacity, so an oversized one is replaced instead.
    /// </summary>
    public void Reset()
    {
        if (offered.Capacity > MostReused + (8 * offered.Count))
            (offered, maxima) = ([], []);
        offered.Clear();
        maxima.Clear();
    }

    /// <summary>
    /// Of the parents with one item, keeps those that no other dominates. If there were too many to compare in pairs, it drops
    /// only those that a single candidate dominates.
    /// </summary>
    private Span<Link> Prune(StackNode node, Span<Link> links)
    {
        if (dominance is null || links.Length == 1)
            return links;
        List<StackNode> best = maxima[StackNode.Pair(node.Id, links[0].Parent.Item.Index)];
        StackNode? candidate = best.Count > Dominance.MostRivals ? FindCandidate(dominance, links) : null;

        int kept = 0;
        foreach (Link link in links)
        {
            StackNode parent = link.Parent;
            if (candidate is null ? best.Contains(parent) : parent == candidate || !dominance.IsBelow(parent, candidate))
                links[kept++] = link;
        }
        return links[..kept];
    }

    /// <summary>The one pass of the paper's Prune, which finds a parent above all the others if there is one.</summary>
    private static StackNode FindCandidate(Dominance dominance, Span<Link> links)
    {
        StackNode candidate = links[0].Parent;
        foreach (Link link in links[1..])
        {
            if (dominance.IsBelow(candidate, link.Parent))
                candidate = link.Parent;
        }
        return candidate;
    }
}
