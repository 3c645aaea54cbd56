using PascalMinus.Grammars.Tables;

namespace PascalMinus.Grammars.Counterexamples;

/// <summary>A sentence in which the parser must choose a production once it has read the first part.</summary>
internal sealed record ExampleSentence(Production Production, List<GrammarSymbol> Read, List<GrammarSymbol> Unread);

/// <summary>A shortest input that leads into a conflict, the look-ahead there, and a sentence for each production.</summary>
internal sealed record ConflictExample(List<GrammarSymbol> Read, List<GrammarSymbol> Lookahead, List<ExampleSentence> Sentences);

/// <summary>Finds examples of a grammar's conflicts, within one budget for all of them.</summary>
internal sealed class ConflictExamples(Grammar grammar)
{
    private readonly Budget budget = new(GrammarLimits.ExampleSteps, "steps of finding examples");
    private readonly Dictionary<string, (ShortestStrings, ILookup<GrammarSymbol, ParseContext>)> byLookahead = [];

    /// <exception cref="GrammarLimitException">The search takes too long, or the example would be too long.</exception>
    public ConflictExample Find(GrammarClass broken, Conflict conflict)
    {
        GrammarSymbol nonterminal = conflict.Rivals[0].Left;
        int lowerBound = Study([]).Contexts[nonterminal].First().Lengths.Before;
        (int[] Lookahead, ParseContext[] Contexts, int Length) best = ([], [], int.MaxValue);
        foreach (int[] lookahead in conflict.Lookaheads.TakeWhile(_ => best.Length > lowerBound))
        {
            foreach (ParseContext[] contexts in Witnesses(broken, conflict.Rivals, lookahead))
            {
                int length = contexts.Min(context => context.Lengths.Before);
                if (length < best.Length)
                    best = (lookahead, contexts, length);
            }
        }

        ShortestStrings strings = Study(best.Lookahead).Strings;
        List<ExampleSentence> sentences = [.. conflict.Rivals.Zip(best.Contexts, (rival, context) => new ExampleSentence(
            rival,
            strings.Derive(context.Before()),
            strings.DeriveMatching([.. rival.Right, .. context.After(), grammar.End, grammar.End])[..^2]))];
        return new ConflictExample(
            sentences.MinBy(sentence => sentence.Read.Count)!.Read,
            [.. best.Lookahead.Select(terminal => grammar.Symbols[terminal])],
            sentences);
    }

    /// <summary>
    /// The ways to give each rival a context in which it applies on the look-ahead, where the parser cannot tell those contexts
    /// apart. An LL(1) or LL(2) conflict shows in a single context. The two classes between them confuse different ones.
    /// </summary>
    private IEnumerable<ParseContext[]> Witnesses(GrammarClass broken, IReadOnlyList<Production> rivals, int[] lookahead)
    {
        (ShortestStrings strings, ILookup<GrammarSymbol, ParseContext> contexts) = Study(lookahead);
        IEnumerable<IEnumerable<ParseContext>> alike = contexts[rivals[0].Left].GroupBy((ParseContext context) => broken switch
        {
            GrammarClass.StrongLl2 => 0,
            GrammarClass.SemiLl2 => context.Below.Index,
            _ => context.Completing,
        });
        return alike
            .Select(group => rivals.SelectMany(rival => group.Where(context => Applies(rival, context)).Take(1)).ToArray())
            .Where(found => found.Length == rivals.Count);

        bool Applies(Production rival, ParseContext context)
        {
            budget.Spend(1 + rival.Right.Length);
            int states = Enumerable.Reverse(rival.Right).Aggregate(context.Completing, (set, s) => strings.StatesBefore(s, set));
            return (states & 1) != 0;
        }
    }

    private (ShortestStrings Strings, ILookup<GrammarSymbol, ParseContext> Contexts) Study(int[] lookahead)
    {
        string key = string.Join(' ', lookahead);
        if (byLookahead.TryGetValue(key, out (ShortestStrings, ILookup<GrammarSymbol, ParseContext>) known))
            return known;
        var strings = new ShortestStrings(grammar, lookahead, budget);
        return byLookahead[key] = (strings, ParseContext.FindAll(grammar, strings, budget));
    }
}
