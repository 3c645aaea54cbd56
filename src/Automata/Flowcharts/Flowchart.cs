namespace PascalMinus.Automata;

/// <summary>The control of an analyzer. It starts at node 0.</summary>
/// <param name="Symbols">The alphabet, then <c>$</c>, then the symbols that only the C-track holds.</param>
/// <param name="End">The number of <c>$</c>, and so the size of the alphabet.</param>
/// <param name="Nodes">At least one node.</param>
internal sealed record Flowchart(IReadOnlyList<string> Symbols, int End, IReadOnlyList<ChartNode> Nodes)
{
    public const string EndName = "$";

    /// <summary>
    /// The most look-ahead that the prover and the minimizer follow: LH stays fewer than this many cells ahead.
    /// </summary>
    public const int MaxK = 16;

    /// <summary>The labels that a file gave the nodes.</summary>
    public IReadOnlyList<string>? Labels { get; init; }

    public IEnumerable<string> Alphabet => Symbols.Take(End);

    /// <summary>What the C-track holds at the bottom and after a RED. No arm but <c>else</c> matches it.</summary>
    public int Blank => Symbols.Count;

    /// <summary>Names for control symbols, such as c0, c1 and so on, that are not in the alphabet.</summary>
    public static IEnumerable<string> FreshNames(string prefix, IEnumerable<string> alphabet) =>
        Enumerable.Range(0, int.MaxValue).Select(number => $"{prefix}{number}").Except(alphabet);

    public string Label(int node) => Labels?[node] ?? $"n{node}";

    public int Count(Operation operation) => Nodes.Count(node => node.Operation == operation);

    public LimitException LooksTooFarAt(int node) =>
        new($"node {AutomataMessages.Quote(Label(node))} can move LH {MaxK} cells ahead of NH, and k is limited to {MaxK}");
}
