using PascalMinus.Grammars.Lookahead;

namespace PascalMinus.Grammars.Tables;

/// <summary>Gathers the conflicts of one class, joining those that are between the same productions.</summary>
internal sealed class ConflictFinder(FirstTable first)
{
    /// <summary>What noting one production on one look-ahead costs, in steps of the analysis.</summary>
    private const int NoteWeight = 32;

    private readonly Dictionary<string, Conflict> conflicts = [];

    public List<Conflict> Found => [.. conflicts.Values.OrderBy(conflict => conflict.Rivals[0].Number)];

    /// <summary>Compares the look-aheads of a nonterminal's productions in one context.</summary>
    public void Compare(IEnumerable<(Production Production, Lookaheads On)> alternatives, GrammarSymbol? below = null)
    {
        List<(Production Production, Lookaheads On)> choices = [.. alternatives];
        Lookaheads seen = new(first.Budget), shared = new(first.Budget);
        foreach ((_, Lookaheads on) in choices)
        {
            shared.Add(on.Intersect(seen));
            seen.Add(on);
        }
        if (shared.Firsts.IsEmpty)
            return;

        var claims = choices.SelectMany(choice => choice.On.Intersect(shared).Strings(), (choice, lookahead) =>
        {
            first.Budget.Spend(NoteWeight);
            return (Lookahead: lookahead, choice.Production);
        });
        foreach (var rivals in claims.GroupBy(claim => claim.Lookahead, claim => claim.Production))
        {
            string key = Conflict.KeyOf(rivals);
            if (!conflicts.TryGetValue(key, out Conflict? conflict))
                conflicts.Add(key, conflict = new Conflict(first.Grammar, [.. rivals]));
            conflict.Add(rivals.Key, below);
        }
    }
}
