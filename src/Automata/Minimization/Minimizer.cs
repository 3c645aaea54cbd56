using System.Diagnostics;
using PascalMinus.Automata.Construction;

namespace PascalMinus.Automata.Minimization;

/// <summary>A minimized flowchart, and a lower bound on the nodes of any solution to step S5.</summary>
internal sealed record Minimized(Flowchart Chart, int LowerBound)
{
    public bool IsExact => Chart.Nodes.Count == LowerBound;

    /// <summary>Says whether the search was exact or greedy.</summary>
    public string Method => IsExact
        ? $"exact: the lower bound is {LowerBound} nodes"
        : $"greedy: an exact search is beyond the budget, and the lower bound is {LowerBound} nodes";
}

/// <summary>
/// Kikuno's steps S1 to S5. Nothing relies on this being right: <see cref="ProvedAnalyzer"/> has each result proved.
/// </summary>
internal static class Minimizer
{
    /// <summary>The steps that the exact search may take, which is about a second's worth.</summary>
    public const long DefaultBudget = 10_000_000;

    private const long StepsForOneContext = 5_000_000;

    /// <exception cref="LimitException">The flowchart is too large, or looks too far ahead.</exception>
    public static Minimized Minimize(Flowchart chart, long budget = DefaultBudget)
    {
        string[] alphabet = [.. chart.Alphabet];
        var limit = new WorkLimit("minimization");
        var runs = new RunGrammar(chart, limit);
        if (runs.Starts.Count == 0)
            return new Minimized(new Flowchart([.. alphabet, Flowchart.EndName], chart.End, [new(Operation.Reject)]), 1);

        LabelledGrammar grammar = SmallestGrammar.Of(Determinize(runs, limit), alphabet, limit);
        return Merge(new Skeleton(WithLeastLookAhead(grammar, limit), limit), budget);
    }

    private static TreeClasses Determinize(RunGrammar runs, WorkLimit limit)
    {
        try
        {
            return new TreeClasses(runs, singleContext: true, new WorkLimit("S2", StepsForOneContext));
        }
        catch (LimitException)
        {
            return new TreeClasses(runs, singleContext: false, limit);
        }
    }

    private static KnuthStates WithLeastLookAhead(LabelledGrammar grammar, WorkLimit limit) =>
        Enumerable.Range(1, Flowchart.MaxK).Select(k => new KnuthStates(grammar, k, limit))
            .FirstOrDefault(states => states.Conflict is null)
            ?? throw new UnreachableException("The grammar of an analyzer with look-ahead k is LR(k).");

    private static Minimized Merge(Skeleton skeleton, long budget)
    {
        var pairChart = new PairChart(skeleton);
        List<int> clique = pairChart.Clique();
        Flowchart best = GreedyMerge.Run(skeleton, pairChart);
        int lowerBound = clique.Count;

        // One cover costs about n³ steps: for each of n edges, each open edge is tried against each node. Below that, do not
        // start.
        if (Math.Pow(best.Nodes.Count, 3) > budget)
            return new Minimized(best, lowerBound);

        // Half of the budget searches downwards from the best size. If a gap remains, the other half searches upwards from the
        // lower bound.
        foreach (bool fromAbove in (bool[])[true, false])
        {
            var limit = new WorkLimit("the search", budget / 2);
            while (lowerBound < best.Nodes.Count && !limit.IsSpent)
            {
                int size = fromAbove ? best.Nodes.Count - 1 : lowerBound;
                if (CoverSearch.Find(skeleton, pairChart, clique, size, limit) is { } found)
                    best = found;
                else if (!limit.IsSpent)
                    lowerBound = size + 1;
            }
        }
        return new Minimized(best, lowerBound);
    }
}
