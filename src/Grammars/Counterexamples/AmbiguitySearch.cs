using PascalMinus.Grammars.Lookahead;

namespace PascalMinus.Grammars.Counterexamples;

/// <summary>
/// Seeks a sentence that has a tree with each of two rival productions. Ambiguity is undecidable, so the search is limited.
/// <para>
/// Two top-down parsers start with the rivals' right sides as their stacks, and must derive the same terminals. When one stack
/// runs out, both move out into a production that uses their nonterminal, and get the rest of that production. If both are
/// empty together, the nonterminal is ambiguous. States that promise the shortest sentence come first, as in A*.
/// </para>
/// </summary>
internal sealed class AmbiguitySearch
{
    private const int MostRivals = 12;
    private const int TallestStack = 40;
    private const int ExpansionPenalty = 4;

    private readonly Grammar grammar;
    private readonly Budget budget = new(GrammarLimits.ExampleSteps, "steps of finding examples");
    private readonly FirstTable first;
    private readonly ShortestStrings strings;
    private readonly Dictionary<GrammarSymbol, ParseContext> contexts;
    private readonly ILookup<GrammarSymbol, (Production Production, int Position)> uses;
    private int statesLeft = GrammarLimits.AmbiguityStates;

    public AmbiguitySearch(Grammar grammar)
    {
        this.grammar = grammar;
        first = new FirstTable(grammar, budget);
        strings = new ShortestStrings(grammar, [], budget);
        contexts = ParseContext.FindAll(grammar, strings, budget).ToDictionary(all => all.Key, all => all.First());
        uses = grammar.Useful
            .SelectMany(production => production.Right.Select((symbol, position) => (symbol, production, position)))
            .ToLookup(use => use.symbol, use => (use.production, use.position));
    }

    /// <summary>An ambiguous sentence, or null if none was found.</summary>
    /// <exception cref="GrammarLimitException">The search takes too long, or the sentence would be too long.</exception>
    public List<GrammarSymbol>? Find(IReadOnlyList<Production> rivals)
    {
        PriorityQueue<StackPair, (int Cost, int Height)> queue = new();
        HashSet<(GrammarSymbol, string, string)> seen = [];
        foreach ((int i, Production one) in rivals.Take(MostRivals).Index())
        {
            foreach (Production other in rivals.Take(i))
                Enqueue(new StackPair(one.Left, Encode(one.Right), Encode(other.Right), null, [], [], 0));
        }

        int mostStates = Math.Min(statesLeft, GrammarLimits.AmbiguityStatesPerConflict);
        while (seen.Count < mostStates && queue.TryDequeue(out StackPair? pair, out _))
        {
            if (pair is { One: "", Other: "" })
                return SentenceOf(pair);
            if (!seen.Add((pair.Nonterminal, pair.One, pair.Other)))
                continue;
            statesLeft--;
            foreach (StackPair next in Successors(pair))
                Enqueue(next);
        }
        return null;

        void Enqueue(StackPair pair)
        {
            int height = pair.One.Length + pair.Other.Length;
            budget.Spend(8 + height);
            if (height > 2 * TallestStack || !MayAgree(pair.One, pair.Other))
                return;
            (int before, int after) = contexts[pair.Nonterminal].Lengths;
            int toCome = Math.Max(strings.Length(Decode(pair.One)), strings.Length(Decode(pair.Other)));
            queue.Enqueue(pair, (before + pair.Cost + toCome + after, height));
        }
    }

    // A stack is a string with a character for each symbol, top first, so that stacks compare and hash by content.
    private static string Encode(IEnumerable<GrammarSymbol> symbols) => string.Concat(symbols.Select(s => (char)s.Index));

    private IEnumerable<GrammarSymbol> Decode(string stack) => stack.Select(index => grammar.Symbols[index]);

    private bool MayAgree(string one, string other) => one == "" || other == ""
        || grammar.IsNullable(grammar.Symbols[one[0]]) || grammar.IsNullable(grammar.Symbols[other[0]])
        || !first.Of(grammar.Symbols[one[0]]).Firsts.Intersect(first.Of(grammar.Symbols[other[0]]).Firsts).IsEmpty;

    private IEnumerable<StackPair> Successors(StackPair pair)
    {
        StackPair next = pair with { Previous = pair, Prepended = [], Appended = [] };
        (GrammarSymbol? one, GrammarSymbol? other) = (Decode(pair.One).FirstOrDefault(), Decode(pair.Other).FirstOrDefault());
        if (one == other)
        {
            int cost = pair.Cost + strings.Length(one!);
            yield return next with { One = pair.One[1..], Other = pair.Other[1..], Appended = [one!], Cost = cost };

            // To expand a symbol that both have multiplies the states. It seldom helps, except in a list such as L = L L.
            next = next with { Cost = pair.Cost + (one == pair.Nonterminal ? 0 : ExpansionPenalty) };
        }

        if (one is { IsTerminal: false })
        {
            foreach (Production production in grammar.AlternativesOf(one))
                yield return next with { One = Encode(production.Right) + pair.One[1..] };
        }
        else if (other is { IsTerminal: false })
        {
            foreach (Production production in grammar.AlternativesOf(other))
                yield return next with { Other = Encode(production.Right) + pair.Other[1..] };
        }
        else if (one is null || other is null)
        {
            foreach ((Production user, int position) in uses[pair.Nonterminal])
            {
                (GrammarSymbol[] before, string rest) = (user.Right[..position], Encode(user.Right[(position + 1)..]));
                budget.Spend(position);
                int cost = pair.Cost + strings.Length(before);
                yield return new StackPair(user.Left, pair.One + rest, pair.Other + rest, pair, before, [], cost);
            }
        }
    }

    private List<GrammarSymbol> SentenceOf(StackPair last)
    {
        List<StackPair> backwards = [];
        for (StackPair? pair = last; pair is not null; pair = pair.Previous)
            backwards.Add(pair);
        ParseContext context = contexts[last.Nonterminal];
        return strings.Derive(
        [
            .. context.Before(),
            .. backwards.SelectMany(pair => pair.Prepended),
            .. Enumerable.Reverse(backwards).SelectMany(pair => pair.Appended),
            .. context.After(),
        ]);
    }

    /// <summary>
    /// Two stacks inside a nonterminal. The step from the previous pair added symbols before or after what both have derived.
    /// The cost is the length of all that in terminals, plus penalties.
    /// </summary>
    private sealed record StackPair(
        GrammarSymbol Nonterminal, string One, string Other, StackPair? Previous,
        GrammarSymbol[] Prepended, GrammarSymbol[] Appended, int Cost);
}
