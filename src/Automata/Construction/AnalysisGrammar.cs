using PascalMinus.Text;

namespace PascalMinus.Automata.Construction;

/// <summary>
/// A value that a rule passes to its routines: its cell in the right side, and its type, or null for a terminal.
/// </summary>
internal readonly record struct PassedValue(int Cell, string? Type);

/// <summary>
/// One alternative of a nonterminal. <paramref name="Type"/> is the type of the left side's value, if it has one.
/// </summary>
internal sealed record Rule(
    string Left, string? Type, IReadOnlyList<string> Right, IReadOnlyList<PassedValue> Arguments,
    string P, string R, TextSpan Span)
{
    /// <summary>The routine that gives the first value passed.</summary>
    public const string First = "first";

    /// <summary>The routine that does nothing.</summary>
    public const string None = "none";

    public override string ToString() => $"{Left} = {string.Join(' ', Right)}";
}

/// <summary>
/// The rules of an analysis grammar, with the calls that stand for them in a flowchart. The first rule is the start.
/// </summary>
internal sealed class AnalysisGrammar
{
    /// <summary>The most look-ahead that a grammar may need.</summary>
    public const int MaxK = 3;

    private readonly Numbering<ReduceCall> calls = new();
    private readonly List<Rule> callers = [];
    private readonly Dictionary<int, Rule> rulesByEnd = [];
    private readonly Dictionary<string, int> symbols;
    private readonly LabelledGrammar labelled;

    public AnalysisGrammar(IReadOnlyList<string> alphabet, IReadOnlyList<Rule> rules)
    {
        Rules = rules;
        labelled = new LabelledGrammar(alphabet);
        symbols = alphabet.Index().ToDictionary(symbol => symbol.Item, symbol => symbol.Index);
        foreach (string left in rules.Select(rule => rule.Left).Distinct())
            symbols[left] = labelled.NonterminalAt(labelled.AddPosition());
        labelled.Positions[LabelledGrammar.Start].Edges.Add((symbols[rules[0].Left], LabelledGrammar.Accepting));
        foreach (Rule rule in rules)
            Add(rule);
    }

    public IReadOnlyList<Rule> Rules { get; }

    public IReadOnlyList<ReduceCall> Calls => calls.Values;

    /// <summary>For each call, the first of the rules that make it. They all pass the same values.</summary>
    public IReadOnlyList<Rule> Callers => callers;

    /// <summary>Knuth's canonical analyzer for the smallest k that works, or null after reporting why none does.</summary>
    public Flowchart? BuildReference(DiagnosticBag diagnostics)
    {
        var limit = new WorkLimit("Knuth's construction");
        KnuthStates? failed = null;
        try
        {
            for (int k = 1; k <= MaxK; k++)
            {
                var states = new KnuthStates(labelled, k, limit);
                if (states.Conflict is null)
                    return ReferenceFlowchart.Build(states, limit);
                failed = states;
            }
        }
        catch (LimitException) when (failed is not null)
        {
            // A larger k ran out of steps. The conflict at the smaller k is the more useful error, so report that.
        }
        Explain(failed!, diagnostics);
        return null;
    }

    private static bool PassSameValues(Rule a, Rule b) => (a.P, a.R) switch
    {
        (Rule.None, Rule.None) => true,
        (Rule.First, Rule.None) => a.Arguments[0].Cell == b.Arguments[0].Cell,
        (Rule.First, _) => a.Arguments.SequenceEqual(b.Arguments),
        _ => a.Arguments.SequenceEqual(b.Arguments) && a.Type == b.Type,
    };

    private void Add(Rule rule)
    {
        int at = labelled.BeginningOf(symbols[rule.Left]);
        foreach (string symbol in rule.Right)
        {
            int next = labelled.AddPosition();
            labelled.Positions[at].Edges.Add((symbols[symbol], next));
            at = next;
        }
        labelled.Positions[at].Call = CallFor(rule);
        rulesByEnd[at] = rule;
    }

    // A RED is identified by (n, P, R) alone. If two rules agree in those but pass different cells, the later one's P is
    // renamed P' to keep them apart.
    private ReduceCall CallFor(Rule rule)
    {
        for (var call = new ReduceCall(rule.Right.Count, rule.P, rule.R); ; call = call with { P = call.P + "'" })
        {
            int number = calls.Number(call);
            if (number == callers.Count)
                callers.Add(rule);
            if (PassSameValues(rule, callers[number]))
                return call;
        }
    }

    private void Explain(KnuthStates states, DiagnosticBag diagnostics)
    {
        LrConflict conflict = states.Conflict!;
        Dictionary<int, string> names = symbols.ToDictionary(symbol => symbol.Value, symbol => symbol.Key);
        names[labelled.End] = Flowchart.EndName;
        LrAction reduction = conflict.Second.Operation == Operation.Reduce ? conflict.Second : conflict.First;
        (string path, string ahead) = (Spell(states.PathTo(conflict.State)), Spell(conflict.LookAhead));
        diagnostics.Report(
            rulesByEnd[reduction.Position].Span,
            AutomataMessages.Conflict(states.K, path, ahead, Describe(conflict.First), Describe(conflict.Second)));

        string Spell(IEnumerable<int> text) => string.Join(' ', text.Select(symbol => names[symbol]));

        string Describe(LrAction choice) => choice.Operation switch
        {
            Operation.Reduce => $"reduce '{rulesByEnd[choice.Position]}'",
            Operation.Accept => "accept",
            _ => "read on",
        };
    }
}
