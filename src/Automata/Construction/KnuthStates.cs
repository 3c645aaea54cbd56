namespace PascalMinus.Automata.Construction;

/// <summary>
/// What a state does on a set of look-ahead strings: STACK, ACCEPT, or RED by the rule that ends at a position.
/// </summary>
internal readonly record struct LrAction(Operation Operation, int LookAhead, int Left = 0, int Position = 0);

/// <summary>Two choices of a state that one look-ahead string allows.</summary>
internal sealed record LrConflict(int State, LrAction First, LrAction Second, int[] LookAhead);

/// <summary>Knuth's canonical LR(k) states of a grammar. State 0 is the start.</summary>
internal sealed class KnuthStates
{
    // A kernel is sorted triples: a rule's left side, a position in it, and the strings that may follow the rule.
    private readonly Numbering<int[]> kernels = new(ByContents.Comparer);
    private readonly WorkLimit limit;
    private readonly int[] firsts;

    /// <summary>Builds the states, and stops at the first conflict.</summary>
    public KnuthStates(LabelledGrammar grammar, int k, WorkLimit limit)
    {
        (Grammar, K, this.limit) = (grammar, k, limit);
        Sets = new LookAheadSets(limit);
        firsts = new int[grammar.Positions.Count];
        FindFirsts();
        kernels.Number([LabelledGrammar.Start, LabelledGrammar.Start, Sets.Single(grammar.End)]);
        for (int state = 0; state < kernels.Count && Conflict is null; state++)
        {
            Expand(kernels[state]);
            Conflict = FindConflict(state);
        }
    }

    public LabelledGrammar Grammar { get; }

    public int K { get; }

    public LookAheadSets Sets { get; }

    public LrConflict? Conflict { get; }

    public List<LrAction[]> Choices { get; } = [];

    /// <summary>For each state, the state that each symbol leads to.</summary>
    public List<SortedList<int, int>> Gotos { get; } = [];

    public ReduceCall CallOf(LrAction choice) => Grammar.Positions[choice.Position].Call!;

    /// <summary>A state's items without their look-ahead.</summary>
    public int[] Core(int state) => [.. kernels[state].Where((_, i) => i % 3 != 2)];

    /// <summary>A shortest string of symbols that leads to a state.</summary>
    public List<int> PathTo(int state)
    {
        List<int> path = [];
        while (state != 0)
        {
            int from = Gotos.FindIndex(gotos => gotos.ContainsValue(state));
            path.Insert(0, Gotos[from].GetKeyAtIndex(Gotos[from].IndexOfValue(state)));
            state = from;
        }
        return path;
    }

    private int FirstOf(int symbol) => Grammar.IsTerminal(symbol) ? Sets.Single(symbol) : firsts[Grammar.BeginningOf(symbol)];

    private int Join(int x, int y) => Sets.Concatenate(x, y, K);

    private void FindFirsts()
    {
        for (bool grew = true; grew;)
        {
            grew = false;
            for (int at = firsts.Length - 1; at >= 0; at--)
            {
                LabelledGrammar.Position position = Grammar.Positions[at];
                limit.Spend(1 + position.Edges.Count);
                int first = at == LabelledGrammar.Accepting || position.Call is not null ? LookAheadSets.Epsilon : firsts[at];
                foreach ((int symbol, int next) in position.Edges)
                    first = Sets.Union(first, Join(FirstOf(symbol), firsts[next]));
                grew |= first != firsts[at];
                firsts[at] = first;
            }
        }
    }

    private Dictionary<(int Left, int Position), int> Close(int[] kernel)
    {
        Dictionary<(int Left, int Position), int> items = [];
        for (int i = 0; i < kernel.Length; i += 3)
            items[(kernel[i], kernel[i + 1])] = kernel[i + 2];

        var pending = new Queue<(int Left, int Position)>(items.Keys);
        while (pending.TryDequeue(out (int Left, int Position) item))
        {
            foreach ((int symbol, int next) in Grammar.Positions[item.Position].Edges)
            {
                limit.Spend();
                if (Grammar.IsTerminal(symbol))
                    continue;
                int left = Grammar.BeginningOf(symbol);
                int before = items.GetValueOrDefault((left, left));
                int after = Sets.Union(before, Join(firsts[next], items[item]));
                if (after != before)
                {
                    items[(left, left)] = after;
                    pending.Enqueue((left, left));
                }
            }
        }
        return items;
    }

    private void Expand(int[] kernel)
    {
        List<LrAction> choices = [];
        List<(int Symbol, int Left, int Position, int Follow)> moves = [];
        int stacked = LookAheadSets.Empty;
        foreach (((int left, int at), int follow) in Close(kernel))
        {
            if (at == LabelledGrammar.Accepting)
                choices.Add(new LrAction(Operation.Accept, follow));
            else if (Grammar.Positions[at].Call is not null)
                choices.Add(new LrAction(Operation.Reduce, follow, Grammar.NonterminalAt(left), at));
            foreach ((int symbol, int next) in Grammar.Positions[at].Edges)
            {
                moves.Add((symbol, left, next, follow));
                if (Grammar.IsTerminal(symbol))
                    stacked = Sets.Union(stacked, Join(FirstOf(symbol), Join(firsts[next], follow)));
            }
        }
        if (stacked != LookAheadSets.Empty)
            choices.Add(new LrAction(Operation.Stack, stacked));
        Choices.Add([.. choices]);
        Gotos.Add(Successors(moves));
    }

    private SortedList<int, int> Successors(List<(int Symbol, int Left, int Position, int Follow)> moves)
    {
        limit.Spend(4 * moves.Count);
        moves.Sort();
        SortedList<int, int> gotos = [];
        List<int> kernel = [];
        for (int i = 0; i < moves.Count; i++)
        {
            (int symbol, int left, int position, int follow) = moves[i];
            if (kernel.Count > 0 && kernel[^3] == left && kernel[^2] == position)
                kernel[^1] = Sets.Union(kernel[^1], follow);
            else
                kernel.AddRange(left, position, follow);
            if (i + 1 == moves.Count || moves[i + 1].Symbol != symbol)
            {
                gotos.Add(symbol, kernels.Number([.. kernel]));
                kernel.Clear();
            }
        }
        return gotos;
    }

    private LrConflict? FindConflict(int state)
    {
        LrAction[] choices = Choices[state];
        for (int i = 0; i < choices.Length; i++)
        {
            for (int j = i + 1; j < choices.Length; j++)
            {
                if (Sets.Common(choices[i].LookAhead, choices[j].LookAhead) is { } common)
                    return new LrConflict(state, choices[i], choices[j], common);
            }
        }
        return null;
    }
}
