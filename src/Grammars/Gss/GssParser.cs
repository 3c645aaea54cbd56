namespace PascalMinus.Grammars.Gss;

/// <summary>Morimoto, Ishihata and Hikita's left-corner parser, for any context-free grammar. It serves one thread.</summary>
internal sealed class GssParser : ISentenceParser
{
    private readonly Grammar grammar;
    private readonly EmptyFreeGrammar rewritten;
    private readonly ItemTable items;

    public GssParser(Grammar grammar, bool prune = true)
    {
        this.grammar = grammar;
        Prunes = prune;
        rewritten = new EmptyFreeGrammar(grammar);
        items = new ItemTable(rewritten.Grammar);
    }

    public bool Prunes { get; }

    public ParseOutcome Parse(Sentence sentence, bool wantTree)
    {
        if (sentence.Length == 0 && grammar.IsNullable(grammar.Start))
            return new ParseOutcome(null, 0) { Tree = wantTree ? rewritten.Flatten(null) : [] };

        // Steps are offers of a parent and comparisons. Work on the tables, which later sentences share, is counted apart.
        Budget steps = Budget.ForParsing(), work = Budget.ForParsing();
        if (items.Root is not { } root || !items.ViableBefore(sentence[0], work).Contains(root.Index))
            return new ParseOutcome(new Rejection(0, ExpectedFirst()), 0);

        var stack = new GraphStack(items, Prunes, wantTree, steps, work);
        List<StackNode> tops = [new StackNode(root, 0, [new Link(new StackNode(root, -1, []), null)])];
        for (int position = 0; position < sentence.Length; position++)
        {
            // Making only the nodes that the next token can follow keeps right recursion linear.
            GrammarSymbol token = grammar.Symbols[sentence[position]];
            List<StackNode> next = stack.Goto(tops, token, items.ViableBefore(sentence[position + 1], work));
            if (next.Count == 0)
            {
                BitSet expected = items.Expected(stack.Goto(tops, token, null).Select(node => node.Item));
                return new ParseOutcome(new Rejection(position + 1, expected), steps.Spent) { KeptBound = stack.KeptBound };
            }
            tops = next;
        }

        // Only the root's successor waits for the end of input. Its one link, to a dummy, holds the start symbol's subtree.
        return new ParseOutcome(null, steps.Spent)
        {
            KeptBound = stack.KeptBound,
            Tree = wantTree ? rewritten.Flatten(tops[0].Links[0].LastChild) : [],
        };
    }

    private BitSet ExpectedFirst()
    {
        BitSet expected = items.Expected(items.Root is { } root ? [root] : []);
        if (grammar.IsNullable(grammar.Start))
            expected.Add(grammar.End.Index);
        return expected;
    }
}
