namespace PascalMinus.Automata.Minimization;

/// <summary>
/// The left contexts for the subset construction of S2; each says which trees can start there. The paper has a single context
/// that allows every tree. When that makes exponentially many subsets, LR(0) states are used as contexts, which exclude most
/// trees.
/// </summary>
internal sealed class Contexts
{
    public const int Start = 0;

    private readonly RunGrammar grammar;
    private readonly WorkLimit limit;
    private readonly bool single;

    // A context is identified by its LR(0) kernel: the remainders still to be read or, at the start, the start symbols.
    private readonly Numbering<int[]> kernels = new(ByContents.Comparer);
    private readonly List<int[]> trees = [];

    public Contexts(RunGrammar grammar, bool single, WorkLimit limit)
    {
        (this.grammar, this.single, this.limit) = (grammar, single, limit);
        kernels.Number([.. grammar.Starts]);
        trees.Add(single ? grammar.UsefulTrees() : WithFirstChildren(grammar.Starts));
    }

    public int[] TreesIn(int context) => trees[context];

    /// <summary>The context after a tree that just the given nonterminals derive.</summary>
    public int After(int context, IEnumerable<int> nonterminals)
    {
        if (single)
            return context;
        HashSet<int> read = [.. nonterminals];
        List<(int Tree, int Remainder)> pairs =
            [.. kernels[context].Concat(trees[context]).SelectMany(left => grammar[left].Pairs)];
        limit.Spend(pairs.Count);
        int next =
            kernels.Number([.. pairs.Where(pair => read.Contains(pair.Tree)).Select(pair => pair.Remainder).Distinct().Order()]);
        if (next == trees.Count)
            trees.Add(WithFirstChildren(kernels[next].SelectMany(rest => grammar[rest].Pairs, (_, pair) => pair.Tree)));
        return next;
    }

    private int[] WithFirstChildren(IEnumerable<int> roots)
    {
        var found = new Numbering<int>();
        foreach (int root in roots)
            found.Number(root);
        for (int i = 0; i < found.Count; i++)
        {
            limit.Spend(1 + grammar[found[i]].Pairs.Count);
            grammar[found[i]].Pairs.ForEach(pair => found.Number(pair.Tree));
        }
        return [.. found.Values];
    }
}
