using PascalMinus.Automata.Construction;

namespace PascalMinus.Automata.Minimization;

/// <summary>
/// Step S2, second half: merges the classes of trees that no accepted run tells apart. Calls label the rules here, not
/// the nonterminals, so every merge keeps them. With one context, equivalent analyzers end up with the same grammar.
/// </summary>
internal static class SmallestGrammar
{
    public static LabelledGrammar Of(TreeClasses trees, IReadOnlyList<string> alphabet, WorkLimit limit)
    {
        int[] blocks = Refine(trees, limit);
        int OfClass(int treeClass) => blocks[trees.PrefixCount + treeClass];

        ILookup<int, int> leaves = trees.Leaves.ToLookup(leaf => OfClass(leaf.Class), leaf => leaf.Symbol);
        ILookup<int, (int Prefix, int Class)> stepsInto = trees.Steps
            .Select(step => (Prefix: blocks[step.Prefix], Class: OfClass(step.Class), Next: blocks[step.Next]))
            .Distinct()
            .ToLookup(step => step.Next, step => (step.Prefix, step.Class));

        var grammar = new LabelledGrammar(alphabet);
        Dictionary<int, int> nonterminals = [];
        var positions = new Numbering<(int Left, int Prefix)>();
        int first = grammar.Positions.Count;
        foreach ((int prefix, ReduceCall call, int treeClass) in trees.Ends)
        {
            nonterminals[OfClass(treeClass)] =
                grammar.NonterminalAt(Position(OfClass(treeClass), blocks[trees.BeginningOf(treeClass)]));
            int end = Position(OfClass(treeClass), blocks[prefix]);
            grammar.Positions[end].Call = call;
        }
        for (int i = 0; i < positions.Count; i++)
        {
            foreach ((int prefix, int treeClass) in stepsInto[positions[i].Prefix])
                AddEdges(Position(positions[i].Left, prefix), treeClass, first + i);
        }
        IEnumerable<int> accepted = Enumerable.Range(0, trees.Accepted.Length).Where(treeClass => trees.Accepted[treeClass]);
        foreach (int start in accepted.Select(OfClass).Distinct())
            AddEdges(LabelledGrammar.Start, start, LabelledGrammar.Accepting);
        return grammar;

        int Position(int left, int prefix)
        {
            int position = first + positions.Number((left, prefix));
            return position < grammar.Positions.Count ? position : grammar.AddPosition();
        }

        void AddEdges(int from, int treeClass, int to)
        {
            limit.Spend(10 + leaves[treeClass].Count());
            grammar.Positions[from].Edges.AddRange(leaves[treeClass].Select(symbol => (symbol, to)));
            if (nonterminals.TryGetValue(treeClass, out int nonterminal))
                grammar.Positions[from].Edges.Add((nonterminal, to));
        }
    }

    /// <summary>
    /// Moore's partition refinement over prefixes and classes together. Two stay in one block while, combined with the same
    /// class, prefix or call, they lead to the same block.
    /// </summary>
    private static int[] Refine(TreeClasses trees, WorkLimit limit)
    {
        int firstClass = trees.PrefixCount, count = firstClass + trees.Accepted.Length;
        List<(int Partner, int Result)>[] uses = [.. Enumerable.Range(0, count).Select(_ => new List<(int, int)>())];
        var calls = new Numbering<ReduceCall>();
        foreach ((int prefix, int treeClass, int next) in trees.Steps)
        {
            uses[prefix].Add((firstClass + treeClass, next));
            uses[firstClass + treeClass].Add((prefix, next));
        }
        foreach ((int prefix, ReduceCall call, int treeClass) in trees.Ends)
            uses[prefix].Add((count + calls.Number(call), firstClass + treeClass));
        Array.ForEach(uses, list => list.Sort());

        var shapes = new Numbering<int[]>(ByContents.Comparer);
        int[] blocks = [.. uses.Select((list, i) =>
            shapes.Number([i >= firstClass && trees.Accepted[i - firstClass] ? 1 : 0, .. list.Select(use => use.Partner)]))];
        for (int before = 0; before < shapes.Count;)
        {
            limit.Spend(count + trees.Steps.Count);
            before = shapes.Count;
            shapes = new Numbering<int[]>(ByContents.Comparer);
            blocks = [.. uses.Select((list, i) => shapes.Number([blocks[i], .. list.Select(use => blocks[use.Result])]))];
        }
        return blocks;
    }
}
