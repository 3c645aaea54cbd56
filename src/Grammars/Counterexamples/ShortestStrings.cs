namespace PascalMinus.Grammars.Counterexamples;

/// <summary>
/// The shortest strings of terminals that symbols derive, under the condition that a string starts with a given look-ahead.
/// <para>
/// The condition is an automaton whose state is the number of look-ahead terminals matched so far. Once all are matched, any
/// terminal may follow. For each symbol and each two states, this finds the shortest string that leads from one to the other.
/// </para>
/// </summary>
internal sealed class ShortestStrings
{
    /// <summary>The length where there is no such string.</summary>
    public const int None = int.MaxValue;

    // Lengths can double with each rule. All that are too long to print count as equal.
    private const int TooLong = GrammarLimits.ExampleLength + 1;

    private readonly Budget budget;
    private readonly int[,,] lengths;
    private readonly (Production Production, int[] States)[,,] ways;

    public ShortestStrings(Grammar grammar, int[] lookahead, Budget budget)
    {
        this.budget = budget;
        Matched = lookahead.Length;
        lengths = new int[grammar.Symbols.Count, Matched + 1, Matched + 1];
        ways = new (Production, int[])[grammar.Symbols.Count, Matched + 1, Matched + 1];
        budget.Spend(lengths.Length);
        foreach (GrammarSymbol symbol in grammar.Symbols)
        {
            for (int from = 0; from <= Matched; from++)
            {
                for (int to = 0; to <= Matched; to++)
                {
                    bool steps = from == Matched ? to == Matched : to == from + 1 && lookahead[from] == symbol.Index;
                    lengths[symbol.Index, from, to] = symbol.IsTerminal && steps ? 1 : None;
                }
            }
        }
        grammar.IterateToFixedPoint(Shorten, budget);
    }

    /// <summary>The state in which the whole look-ahead has been matched.</summary>
    public int Matched { get; }

    public static int Add(int a, int b) => a == None || b == None ? None : Math.Min(a + b, TooLong);

    /// <summary>The length of a symbol's shortest string, whatever the look-ahead.</summary>
    public int Length(GrammarSymbol symbol) => lengths[symbol.Index, Matched, Matched];

    public int Length(IEnumerable<GrammarSymbol> symbols) => symbols.Select(Length).Aggregate(0, Add);

    /// <summary>The states from which a symbol can lead into one of the given states. A set of states is a bit mask.</summary>
    public int StatesBefore(GrammarSymbol symbol, int statesAfter)
    {
        int states = 0;
        for (int from = 0; from <= Matched; from++)
        {
            for (int to = from; to <= Matched; to++)
                states |= lengths[symbol.Index, from, to] == None ? 0 : (statesAfter >> to & 1) << from;
        }
        return states;
    }

    /// <summary>The shortest string that the symbols derive, whatever the look-ahead.</summary>
    public List<GrammarSymbol> Derive(IReadOnlyList<GrammarSymbol> symbols) => Derive(symbols, Matched);

    /// <summary>The shortest string that the symbols derive and that starts with the look-ahead. There must be one.</summary>
    public List<GrammarSymbol> DeriveMatching(IReadOnlyList<GrammarSymbol> symbols) => Derive(symbols, 0);

    private List<GrammarSymbol> Derive(IReadOnlyList<GrammarSymbol> symbols, int start)
    {
        (int length, int[] path) = BestPaths(symbols, start)[Matched];
        if (length >= TooLong)
            throw new GrammarLimitException(GrammarLimits.ExampleLength, "words in an example");

        List<GrammarSymbol> terminals = [];
        Stack<(GrammarSymbol Symbol, int From, int To)> work = [];
        Push(symbols, path);
        while (work.TryPop(out (GrammarSymbol Symbol, int From, int To) top))
        {
            (Production production, int[] states) = ways[top.Symbol.Index, top.From, top.To];
            if (top.Symbol.IsTerminal)
                terminals.Add(top.Symbol);
            else if (lengths[top.Symbol.Index, top.From, top.To] > 0)
                Push(production.Right, states);
        }
        return terminals;

        void Push(IReadOnlyList<GrammarSymbol> sequence, int[] states)
        {
            budget.Spend(sequence.Count);
            for (int i = sequence.Count - 1; i >= 0; i--)
                work.Push((sequence[i], states[i], states[i + 1]));
        }
    }

    private bool Shorten(Production production)
    {
        bool shortened = false;
        for (int from = 0; from <= Matched; from++)
        {
            foreach ((int to, (int length, int[] states)) in BestPaths(production.Right, from).Index())
            {
                if (length >= lengths[production.Left.Index, from, to])
                    continue;
                lengths[production.Left.Index, from, to] = length;
                ways[production.Left.Index, from, to] = (production, states);
                shortened = true;
            }
        }
        return shortened;
    }

    /// <summary>For each final state, the least length over a sequence, and the states between its symbols.</summary>
    private (int Length, int[] States)[] BestPaths(IReadOnlyList<GrammarSymbol> symbols, int start)
    {
        int count = symbols.Count;
        var best = new (int Length, int Previous)[count + 1, Matched + 1];
        budget.Spend(4 + best.Length);
        for (int to = 0; to <= Matched; to++)
        {
            best[0, to] = (to == start ? 0 : None, 0);
            for (int i = 0; i < count; i++)
            {
                best[i + 1, to] = (None, 0);
                for (int from = 0; from <= to; from++)
                {
                    int length = Add(best[i, from].Length, lengths[symbols[i].Index, from, to]);
                    if (length < best[i + 1, to].Length)
                        best[i + 1, to] = (length, from);
                }
            }
        }

        var paths = new (int, int[])[Matched + 1];
        for (int to = 0; to <= Matched; to++)
        {
            int[] states = new int[count + 1];
            states[count] = to;
            for (int i = count; i > 0; i--)
                states[i - 1] = best[i, states[i]].Previous;
            paths[to] = (best[count, to].Length, states);
        }
        return paths;
    }
}
