namespace PascalMinus.Grammars.Counterexamples;

/// <summary>Two leftmost derivations of one sentence.</summary>
internal sealed record Ambiguity(List<Production> One, List<Production> Other)
{
    /// <summary>Two derivations of the sentence, or null if it has fewer.</summary>
    /// <exception cref="GrammarLimitException">The sentence takes too many steps.</exception>
    public static Ambiguity? Of(Grammar grammar, Sentence sentence) =>
        EarleyParser.FindTwoDerivations(grammar, sentence) is var (one, other) ? new Ambiguity(one, other) : null;

    /// <summary>The two trees. They are the same if the derivations differ only in helpers or in equal productions.</summary>
    public List<TreeNode>[] Trees => field ??= [TreeOf(One), TreeOf(Other)];

    private static List<TreeNode> TreeOf(List<Production> derivation)
    {
        List<TreeNode> tree = [];
        Stack<TreeNode> stack = new([new TreeNode(derivation[0].Left, 0)]);
        for (int step = 0; stack.TryPop(out TreeNode node);)
        {
            if (!node.Symbol.IsHelper)
                tree.Add(node);
            if (node.Symbol.IsTerminal)
                continue;
            foreach (GrammarSymbol child in Enumerable.Reverse(derivation[step++].Right))
                stack.Push(new TreeNode(child, node.Symbol.IsHelper ? node.Depth : node.Depth + 1));
        }
        return tree;
    }
}
