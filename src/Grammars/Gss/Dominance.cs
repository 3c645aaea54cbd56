using System.Runtime.InteropServices;

namespace PascalMinus.Grammars.Gss;

/// <summary>
/// The paper's relation <c>x &lt; y</c> between finished nodes with the same item: each parent of x is a parent of y, or is
/// <c>&lt;</c> one. Then y stands for every stack of items that x does, and x can be pruned. Answers are memoized, and the
/// recursion uses an explicit stack. A wrong "no" only prunes less, so it is given wherever the exact answer would cost too
/// much.
/// </summary>
internal sealed class Dominance(Budget steps)
{
    /// <summary>A parent is compared with at most this many others of its item, which keeps the worst case cubic.</summary>
    public const int MostRivals = 16;

    private const int MostRemembered = 4_000_000;

    private readonly Dictionary<long, bool> known = [];

    /// <summary>The unfinished comparisons, each with the number of x's parents that are already matched by one of y's.</summary>
    private readonly Stack<(StackNode X, StackNode Y, int Matched)> open = [];

    public bool IsBelow(StackNode x, StackNode y)
    {
        if (Recall(x, y) is bool answer)
            return answer;
        if (known.Count > MostRemembered)
            known.Clear();

        open.Push((x, y, 0));
        while (known.Count <= 2 * MostRemembered && open.TryPop(out (StackNode X, StackNode Y, int Matched) question))
            Resume(question.X, question.Y, question.Matched);
        open.Clear();
        return known.GetValueOrDefault(StackNode.Pair(x.Id, y.Id));
    }

    /// <summary>
    /// The links of y that could dominate a link of x: one to the same parent, or else those to parents with the same item.
    /// </summary>
    private static ReadOnlySpan<Link> Rivals(Link link, StackNode y)
    {
        ReadOnlySpan<Link> links = CollectionsMarshal.AsSpan(y.Links);
        if (links.BinarySearch(link) is >= 0 and int same)
            return links.Slice(same, 1);
        int from = ~links.BinarySearch(new StartOf(link.Parent.Item.Index));
        int to = ~links.BinarySearch(new StartOf(link.Parent.Item.Index + 1));
        return links[(to - from > MostRivals ? to - 1 : from)..to];
    }

    /// <summary>
    /// Goes on with a comparison. If it needs an unknown one between two parents, it is suspended below that on the stack.
    /// </summary>
    private void Resume(StackNode x, StackNode y, int matched)
    {
        for (; matched < x.Links.Count; matched++)
        {
            StackNode parent = x.Links[matched].Parent;
            ReadOnlySpan<Link> rivals = Rivals(x.Links[matched], y);
            bool? below = false;
            int rival = rivals.Length;
            while (below == false && rival > 0)
                below = Recall(parent, rivals[--rival].Parent);
            if (below == false)
                break;
            if (below is null)
            {
                open.Push((x, y, matched));
                open.Push((parent, rivals[rival].Parent, 0));
                return;
            }
        }
        known[StackNode.Pair(x.Id, y.Id)] = matched == x.Links.Count;
    }

    private bool? Recall(StackNode x, StackNode y)
    {
        steps.Spend();
        if (x == y)
            return true;
        if (x.MinHeight < y.MinHeight || x.MaxHeight > y.MaxHeight)
            return false;
        return known.TryGetValue(StackNode.Pair(x.Id, y.Id), out bool answer) ? answer : null;
    }

    /// <summary>Sorts just before all the links to nodes with one item.</summary>
    private readonly struct StartOf(int item) : IComparable<Link>
    {
        public int CompareTo(Link other) => item > other.Parent.Item.Index ? 1 : -1;
    }
}
