namespace PascalMinus.Automata.Minimization;

/// <summary>
/// Step S2, first half: the subset construction for a bottom-up tree automaton, which makes the grammar
/// backwards-deterministic. A <i>class</i> is the set of all nonterminals that derive a given tree. A <i>prefix</i> is the set
/// of all items, or partly read rules, that are left after a given sequence of trees.
/// </summary>
internal sealed class TreeClasses
{
    private readonly RunGrammar grammar;
    private readonly Contexts contexts;
    private readonly WorkLimit limit;

    // A class is stored as its context, followed by its sorted nonterminals.
    private readonly Numbering<int[]> classes = new(ByContents.Comparer);

    // A prefix is stored as the context at its start and the context at its end, followed by its sorted items.
    private readonly Numbering<int[]> prefixes = new(ByContents.Comparer);
    private readonly Numbering<(int Left, int Remainder)> items = new();

    private readonly Dictionary<(int Context, int Tree), TreeUses> usesByTree = [];
    private readonly Dictionary<int, int> beginnings = [];
    private readonly List<int> contextsAfter = [];

    public TreeClasses(RunGrammar grammar, bool singleContext, WorkLimit limit)
    {
        (this.grammar, this.limit) = (grammar, limit);
        contexts = new Contexts(grammar, singleContext, limit);
        Open(Contexts.Start);
        for (int prefix = 0; prefix < prefixes.Count || contextsAfter.Count < classes.Count;)
        {
            if (contextsAfter.Count < classes.Count)
                AddClass(contextsAfter.Count);
            else
                AddPrefix(prefix++);
        }
        HashSet<int> starts = [.. grammar.Starts];
        Accepted = [.. classes.Values.Select(members => members[0] == Contexts.Start && members.Skip(1).Any(starts.Contains))];
    }

    public int PrefixCount => prefixes.Count;

    /// <summary>For each class, whether its trees are whole accepted runs.</summary>
    public bool[] Accepted { get; }

    public List<(int Symbol, int Class)> Leaves { get; } = [];

    public List<(int Prefix, int Class, int Next)> Steps { get; } = [];

    public List<(int Prefix, ReduceCall Call, int Class)> Ends { get; } = [];

    /// <summary>The empty prefix at which the rules of a class begin.</summary>
    public int BeginningOf(int treeClass) => beginnings[classes[treeClass][0]];

    private void Open(int context)
    {
        if (beginnings.ContainsKey(context))
            return;
        int[] trees = contexts.TreesIn(context);
        beginnings[context] = Prefix(context, context, trees.Select(tree => items.Number((tree, tree))));
        foreach (IGrouping<int, int> leaf in trees.SelectMany(tree => grammar[tree].Symbols, (tree, symbol) => (tree, symbol))
            .GroupBy(rule => rule.symbol, rule => rule.tree))
        {
            Leaves.Add((leaf.Key, Class(context, leaf)));
        }
    }

    private void AddClass(int treeClass)
    {
        int[] members = classes[treeClass];
        contextsAfter.Add(contexts.After(members[0], members.Skip(1)));
        Dictionary<int, List<int>> advanced = [];
        foreach (int tree in members.Skip(1))
        {
            TreeUses uses = UsesOf(members[0], tree);
            uses.Classes.Add(treeClass);
            foreach ((int prefix, int item) in uses.Waiting)
                Collect(advanced, prefix, item);
        }
        foreach ((int prefix, List<int> next) in advanced)
            AddStep(prefix, treeClass, next);
    }

    private void AddPrefix(int prefix)
    {
        (int origin, int context) = (prefixes[prefix][0], prefixes[prefix][1]);
        Dictionary<int, List<int>> advanced = [];
        Dictionary<ReduceCall, List<int>> ended = [];
        Open(context);
        foreach ((int left, int rest) in prefixes[prefix].Skip(2).Select(item => items[item]))
        {
            if (grammar[rest].Call is { } call)
                Collect(ended, call, left);
            foreach ((int tree, int remainder) in grammar[rest].Pairs)
            {
                limit.Spend(4);
                int item = items.Number((left, remainder));
                TreeUses uses = UsesOf(context, tree);
                uses.Waiting.Add((prefix, item));
                foreach (int treeClass in uses.Classes)
                    Collect(advanced, treeClass, item);
            }
        }
        foreach ((ReduceCall call, List<int> lefts) in ended)
            Ends.Add((prefix, call, Class(origin, lefts)));
        foreach ((int treeClass, List<int> next) in advanced)
            AddStep(prefix, treeClass, next);
    }

    private void AddStep(int prefix, int treeClass, List<int> next) =>
        Steps.Add((prefix, treeClass, Prefix(prefixes[prefix][0], contextsAfter[treeClass], next)));

    private int Class(int context, IEnumerable<int> members) => Intern(classes, [context], members);

    private int Prefix(int origin, int context, IEnumerable<int> members) => Intern(prefixes, [origin, context], members);

    private int Intern(Numbering<int[]> sets, int[] head, IEnumerable<int> members)
    {
        int[] sorted = [.. members.Distinct()];
        Array.Sort(sorted);
        limit.Spend(10 + sorted.Length);
        return sets.Number([.. head, .. sorted]);
    }

    private void Collect<TKey>(Dictionary<TKey, List<int>> groups, TKey key, int member)
        where TKey : notnull
    {
        limit.Spend();
        if (!groups.TryGetValue(key, out List<int>? group))
            groups[key] = group = [];
        group.Add(member);
    }

    private TreeUses UsesOf(int context, int tree) =>
        usesByTree.TryGetValue((context, tree), out TreeUses? known) ? known : usesByTree[(context, tree)] = new TreeUses([], []);

    /// <summary>The classes that hold a nonterminal, and the prefixes that gain an item by reading it.</summary>
    private sealed record TreeUses(List<int> Classes, List<(int Prefix, int Item)> Waiting);
}
