namespace PascalMinus.Grammars.Tests.Support;

/// <summary>Makes short random sentences that between them use all of a grammar.</summary>
internal sealed class SentenceGenerator
{
    private const int FreeChoices = 60;

    private readonly Grammar grammar;
    private readonly Random random;
    private readonly Dictionary<GrammarSymbol, Production> shortestWay = [];

    public SentenceGenerator(Grammar grammar, int seed)
    {
        this.grammar = grammar;
        random = new Random(seed);
        Unused = [.. grammar.Useful];
        while (grammar.Useful.OrderBy(production => production.Right.Length).FirstOrDefault(IsNewWayOut) is { } found)
            shortestWay[found.Left] = found;
    }

    public HashSet<Production> Unused { get; }

    /// <summary>Expands nonterminals in random order, so that the free choices are spread over the whole sentence.</summary>
    public List<string> Next()
    {
        List<GrammarSymbol> form = [grammar.Start];
        for (int step = 0; form.Index().Where(part => !part.Item.IsTerminal).ToArray() is [_, ..] open; step++)
        {
            (int at, GrammarSymbol symbol) = open[random.Next(open.Length)];
            IReadOnlyList<Production> alternatives = grammar.AlternativesOf(symbol);
            Production production = step >= FreeChoices + random.Next(FreeChoices)
                ? shortestWay[symbol]
                : alternatives.FirstOrDefault(Unused.Contains) ?? alternatives[random.Next(alternatives.Count)];
            Unused.Remove(production);
            form.RemoveAt(at);
            form.InsertRange(at, production.Right);
        }
        return [.. form.Select(terminal => terminal.Name.Trim('"'))];
    }

    private bool IsNewWayOut(Production production) =>
        !shortestWay.ContainsKey(production.Left)
        && production.Right.All(symbol => symbol.IsTerminal || shortestWay.ContainsKey(symbol));
}
