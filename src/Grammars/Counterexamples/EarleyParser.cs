using PascalMinus.Grammars.Lookahead;

namespace PascalMinus.Grammars.Counterexamples;

/// <summary>
/// Finds out whether a sentence has a second tree, which the pruned stack cannot say, since pruning discards trees. It is
/// Earley's parser, with a parse forest that keeps the first two ways to each of its nodes.
/// </summary>
internal sealed class EarleyParser
{
    private readonly Grammar grammar;
    private readonly Sentence sentence;
    private readonly Budget budget = new(GrammarLimits.SecondTreeSteps, "steps of looking for a second tree");
    private readonly FirstTable first;
    private readonly PartialFollowTable follow;
    private readonly Dictionary<(GrammarSymbol Awaited, int Position), List<EarleyItem>> waiting = [];
    private readonly Queue<EarleyItem> work = [];

    // What ends at the current position.
    private Dictionary<(Production, int Dot, int Origin), EarleyItem> items = [];
    private Dictionary<(GrammarSymbol, int Origin), Phrase> phrases = [];

    private EarleyParser(Grammar grammar, Sentence sentence)
    {
        (this.grammar, this.sentence) = (grammar, sentence);
        first = new FirstTable(grammar, new Budget(GrammarLimits.ExampleSteps, "steps of look-ahead analysis"));
        follow = new PartialFollowTable(first);
    }

    /// <summary>Two different leftmost derivations of the sentence, or null if it has fewer.</summary>
    /// <exception cref="GrammarLimitException">The sentence takes too many steps.</exception>
    public static (List<Production> One, List<Production> Other)? FindTwoDerivations(Grammar grammar, Sentence sentence)
    {
        var parser = new EarleyParser(grammar, sentence);
        return parser.Parse() is { } root && parser.Derivation(root, takeSecond: true) is { } other
            ? (parser.Derivation(root, takeSecond: false)!, other)
            : null;
    }

    private Phrase? Parse()
    {
        Await(grammar.Start, 0);
        for (int position = 0; ; position++)
        {
            List<EarleyItem> scanned = [];
            while (work.TryDequeue(out EarleyItem? item))
            {
                if (item.Awaited is null)
                    Complete(item, position);
                else if (!item.Awaited.IsTerminal)
                    Predict(item, position);
                else if (item.Awaited.Index == sentence[position])
                    scanned.Add(item);
            }
            if (position == sentence.Length)
                return phrases.GetValueOrDefault((grammar.Start, 0));
            (items, phrases) = ([], []);
            scanned.ForEach(item => Advance(item, null));
        }
    }

    private void Predict(EarleyItem item, int position)
    {
        Await(item.Awaited!, position).Add(item);

        // The nonterminal may have derived the empty string here before this item came.
        if (phrases.TryGetValue((item.Awaited!, position), out Phrase? empty))
            Advance(item, empty);
    }

    private List<EarleyItem> Await(GrammarSymbol nonterminal, int position)
    {
        if (waiting.TryGetValue((nonterminal, position), out List<EarleyItem>? known))
            return known;
        foreach (Production production in grammar.AlternativesOf(nonterminal))
        {
            budget.Spend();
            if (first.Of(production).HasEmptyString || first.Of(production).Firsts.Contains(sentence[position]))
                work.Enqueue(new EarleyItem(production, 0, position, default));
        }
        return waiting[(nonterminal, position)] = [];
    }

    private void Complete(EarleyItem item, int position)
    {
        // Without this look-ahead, a right-recursive list would take quadratic time.
        GrammarSymbol left = item.Production.Left;
        if (!follow.FollowOne(left).Firsts.Contains(sentence[position]))
            return;
        if (phrases.TryGetValue((left, item.Origin), out Phrase? phrase))
        {
            phrase.Second ??= item;
            return;
        }
        phrases.Add((left, item.Origin), phrase = new Phrase(item));
        foreach (EarleyItem parent in waiting[(left, item.Origin)])
            Advance(parent, phrase);
    }

    private void Advance(EarleyItem item, Phrase? child)
    {
        budget.Spend();
        (Production, int, int) key = (item.Production, item.Dot + 1, item.Origin);
        if (items.TryGetValue(key, out EarleyItem? known))
            known.Second ??= (item, child);
        else
            work.Enqueue(items[key] = new EarleyItem(item.Production, item.Dot + 1, item.Origin, (item, child)));
    }

    /// <summary>
    /// Follows the first way to each node. That leads only to older nodes, so it ends even if the grammar has cycles. If asked,
    /// it takes a second way once, and returns null if there is none.
    /// </summary>
    private List<Production>? Derivation(Phrase root, bool takeSecond)
    {
        List<Production> derivation = [];
        Stack<Phrase> open = new([root]);
        while (open.TryPop(out Phrase? phrase))
        {
            EarleyItem item = TakesSecond(phrase.Second is not null) ? phrase.Second! : phrase.First;
            derivation.Add(item.Production);
            budget.Spend(1 + item.Dot);
            while (item.Dot > 0)
            {
                (item, Phrase? child) = TakesSecond(item.Second is not null) ? item.Second!.Value : item.First;
                if (child is not null)
                    open.Push(child);
            }
        }
        return takeSecond ? null : derivation;

        bool TakesSecond(bool exists)
        {
            bool takes = takeSecond && exists;
            takeSecond &= !exists;
            return takes;
        }
    }

    /// <summary>A nonterminal over a stretch of the sentence, with the complete items that derive it.</summary>
    private sealed class Phrase(EarleyItem first)
    {
        public EarleyItem First => first;

        public EarleyItem? Second { get; set; }
    }

    /// <summary>A production read up to a dot. A way to it is the previous item and, after a nonterminal, its phrase.</summary>
    private sealed class EarleyItem(Production production, int dot, int origin, (EarleyItem, Phrase?) first)
    {
        public Production Production => production;

        public int Dot => dot;

        public int Origin => origin;

        public GrammarSymbol? Awaited => dot < production.Right.Length ? production.Right[dot] : null;

        public (EarleyItem Previous, Phrase? Child) First => first;

        public (EarleyItem Previous, Phrase? Child)? Second { get; set; }
    }
}
