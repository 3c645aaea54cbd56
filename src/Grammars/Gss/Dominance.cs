using System.Runtime.InteropServices;

namespace PascalMinus.Grammars.Gss;

/// <summary>
/// The paper's <c>x &lt; y</c> on finished nodes with the same item: each parent of x is, or is <c>&lt;</c>, a parent of y.
/// Then y has every stack of items that x has. Answers are remembered, and the recursion runs on a stack of its own.
/// A wrong "no" only misses a chance to prune, so that is the answer wherever the exact one would cost too much.
/// </summary>
internal sealed class Dominance(Budget steps)
{
    /// <summary>How many incomparable parents with one item are compared with, so that parsing stays cubic.</summary>
    public const int MostRivals = 16;

    private const int MostRemembered = 4_000_000;

    private readonly Dictionary<long, bool> known = [];

    /// <summary>The open questions, each with the number of x's parents that have been found a place in y.</summary>
    private readonly Stack<(Node X, Node Y, int Placed)> open = [];

    public bool IsBelow(Node x, Node y)
    {
        if (Recall(x, y) is bool answer)
            return answer;
        if (known.Count > MostRemembered)
            known.Clear();

        open.Push((x, y, 0));
        while (known.Count <= 2 * MostRemembered && open.TryPop(out (Node X, Node Y, int Placed) question))
            Pursue(question.X, question.Y, question.Placed);
        open.Clear();
        return known.GetValueOrDefault(Node.Pair(x.Id, y.Id));
    }

    /// <summary>The links of y that could stand for a link: itself, or else those whose parent has the same item.</summary>
    private static ReadOnlySpan<Link> Rivals(Link link, Node y)
    {
        ReadOnlySpan<Link> links = CollectionsMarshal.AsSpan(y.Links);
        if (links.BinarySearch(link) is >= 0 and int same)
            return links.Slice(same, 1);
        int from = ~links.BinarySearch(new StartOf(link.Parent.Item.Index));
        int to = ~links.BinarySearch(new StartOf(link.Parent.Item.Index + 1));
        return links[(to - from > MostRivals ? to - 1 : from)..to];
    }

    /// <summary>Answers a question, or puts it back under another that must be answered first.</summary>
    private void Pursue(Node x, Node y, int placed)
    {
        for (; placed < x.Links.Count; placed++)
        {
            Node parent = x.Links[placed].Parent;
            ReadOnlySpan<Link> rivals = Rivals(x.Links[placed], y);
            bool? below = false;
            int rival = rivals.Length;
            while (below == false && rival > 0)
                below = Recall(parent, rivals[--rival].Parent);
            if (below == false)
                break;
            if (below is null)
            {
                open.Push((x, y, placed));
                open.Push((parent, rivals[rival].Parent, 0));
                return;
            }
        }
        known[Node.Pair(x.Id, y.Id)] = placed == x.Links.Count;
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

    /// <summary>Sorts just before all the links to nodes with one item.</summary>
    private readonly struct StartOf(int item) : IComparable<Link>
    {
        public int CompareTo(Link other) => item > other.Parent.Item.Index ? 1 : -1;
    }
}
