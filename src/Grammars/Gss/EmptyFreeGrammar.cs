namespace PascalMinus.Grammars.Gss;

/// <summary>
/// A grammar rewritten for left-corner parsing: it has no empty production, and all the sentences but the empty one.
/// Its start symbol has the one production <c>S $</c>. It remembers enough to give trees in the original's terms.
/// </summary>
internal sealed class EmptyFreeGrammar
{
    /// <summary>
    /// A production with n nullable symbols becomes 2^n variants, so one with more than this many is split first.
    /// </summary>
    private const int MostNullables = 3;

    private readonly Grammar split;
    private readonly List<(Production Source, int Omitted)> origins = [];

    public EmptyFreeGrammar(Grammar original)
    {
        split = Split(original);
        List<Production> variants = [];
        foreach (Production production in split.Useful)
        {
            int choices = 1 << production.Right.Count(split.IsNullable);
            for (int omitted = 0; omitted < choices; omitted++)
            {
                GrammarSymbol[] right = [.. Parts(production, omitted).Where(part => part.Present).Select(part => part.Symbol)];
                if (right.Length == 0)
                    continue;
                origins.Add((production, omitted));
                variants.Add(new Production(origins.Count, production.Left, right, production.Span));
            }
        }

        var root = new GrammarSymbol(split.Symbols.Count, SymbolKind.Helper, $"{original.Start}'", default);
        variants.Add(new Production(variants.Count + 1, root, [original.Start, original.End], default));
        Grammar = new Grammar([.. split.Symbols, root], root, variants);
    }

    public Grammar Grammar { get; }

    /// <summary>Lays out the original grammar's tree. Null stands for the derivation of the empty sentence.</summary>
    public List<TreeNode> Flatten(Subtree? root)
    {
        Budget nodes = Budget.ForTree();
        List<TreeNode> tree = [];
        var work = new Stack<(TreeNode StackNode, Subtree? Subtree)>([(new TreeNode(split.Start, 0), root)]);
        while (work.TryPop(out (TreeNode StackNode, Subtree? Subtree) top))
        {
            (GrammarSymbol symbol, int depth) = top.StackNode;
            if (!symbol.IsHelper)
                tree.Add(top.StackNode);
            if (symbol.IsTerminal)
                continue;

            (Production source, int omitted) =
                top.Subtree is null ? (split.EmptyProductionOf(symbol), ~0) : origins[top.Subtree.Production.Number - 1];
            nodes.Spend(source.Right.Length);
            Subtree? child = top.Subtree?.LastChild;
            foreach ((GrammarSymbol part, bool present) in Parts(source, omitted).Reverse())
            {
                bool parsed = present && !part.IsTerminal;
                work.Push((new TreeNode(part, symbol.IsHelper ? depth : depth + 1), parsed ? child : null));
                child = parsed ? child!.Previous : child;
            }
        }
        return tree;
    }

    /// <summary>Moves the front of each production with too many nullable symbols into helpers.</summary>
    private static Grammar Split(Grammar original)
    {
        List<GrammarSymbol> symbols = [.. original.Symbols];
        List<Production> productions = [];
        foreach (Production production in original.Useful)
        {
            List<GrammarSymbol> front = [];
            int nullables = 0;
            foreach (GrammarSymbol symbol in LeftRecursive(production))
            {
                if (original.IsNullable(symbol) && ++nullables > MostNullables)
                {
                    symbols.Add(new GrammarSymbol(symbols.Count, SymbolKind.Helper, production.Left.Name, production.Span));
                    productions.Add(new Production(productions.Count + 1, symbols[^1], [.. front], production.Span));
                    (front, nullables) = ([symbols[^1]], 2);
                }
                front.Add(symbol);
            }
            productions.Add(new Production(productions.Count + 1, production.Left, [.. front], production.Span));
        }
        return new Grammar(symbols, original.Start, productions);
    }

    // A repetition as R = R x keeps the stack shallow, and prunes better than R = x R. The tree shows neither.
    private static GrammarSymbol[] LeftRecursive(Production production) =>
        production is { Left.Kind: SymbolKind.Repetition, Right: [.. var body, var self] } ? [self, .. body] : production.Right;

    /// <summary>The right side, where each bit of <paramref name="omitted"/> leaves out one nullable symbol.</summary>
    private IEnumerable<(GrammarSymbol Symbol, bool Present)> Parts(Production production, int omitted)
    {
        int nullables = 0;
        foreach (GrammarSymbol symbol in production.Right)
            yield return (symbol, !split.IsNullable(symbol) || (omitted >> nullables++ & 1) == 0);
    }
}
