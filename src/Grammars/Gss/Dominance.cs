using System.Runtime.InteropServices;

namespace PascalMinus.Grammars.Gss;

/// <summary>
/// The paper's <c>x &lt; y</c> on finished nodes with the same item: each parent of x is, or is <c>&lt;</c>, a parent of y.
/// Then y has every stack of items that x has. Answers are remembered, and the recursion runs on a stack of its own.
/// </summary>
internal sealed class Dominance(Budget steps)
{
    private const int MostRemembered = 4_000_000;

    private readonly Dictionary<long, bool> known = [];
    private readonly Stack<(Node X, Node Y, int Checked)> open = [];

    public bool IsBelow(Node x, Node y)
    {
        if (Recall(x, y) is bool answer)
            return answer;
        if (known.Count > MostRemembered)
            known.Clear();

        open.Push((x, y, 0));
        while (open.TryPop(out (Node X, Node Y, int Checked) pair))
        {
            if (pair.Checked == pair.X.Links.Count)
            {
                known[Node.Pair(pair.X.Id, pair.Y.Id)] = true;
                continue;
            }

            Link link = pair.X.Links[pair.Checked];
            Node? rival = FindRival(link, pair.Y);
            bool? covered = rival is null ? false : Recall(link.Parent, rival);
            if (covered == false)
            {
                // Each open question was waiting for a yes to the one above it.
                for (open.Push(pair); open.TryPop(out pair);)
                    known[Node.Pair(pair.X.Id, pair.Y.Id)] = false;
                return false;
            }

            open.Push(pair with { Checked = pair.Checked + 1 });
            if (covered is null)
                open.Push((link.Parent, rival!, 0));
        }
        return true;
    }

    // While the bound holds, y has one parent for each item. Beyond it only the latest is tried, which may miss a chance to
    // prune but keeps a comparison linear, and so the whole parse no worse than cubic.
    private static Node? FindRival(Link link, Node y)
    {
        ReadOnlySpan<Link> links = CollectionsMarshal.AsSpan(y.Links);
        if (links.BinarySearch(link) >= 0)
            return link.Parent;
        int last = ~links.BinarySearch(new EndOf(link.Parent.Item)) - 1;
        return last >= 0 && links[last].Parent.Item == link.Parent.Item ? links[last].Parent : null;
    }

    private bool? Recall(Node x, Node y)
    {
        steps.Spend();
        if (x == y)
            return true;
        if (x.MinHeight < y.MinHeight || x.MaxHeight > y.MaxHeight)
            return false;
        return known.TryGetValue(Node.Pair(x.Id, y.Id), out bool answer) ? answer : null;
    }

    /// <summary>Sorts just after all the links to nodes with one item.</summary>
    private readonly struct EndOf(Item item) : IComparable<Link>
    {
        public int CompareTo(Link other) => item.Index >= other.Parent.Item.Index ? 1 : -1;
    }
}
