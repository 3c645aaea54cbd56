using PascalMinus.Grammars;
using PascalMinus.Grammars.Counterexamples;

namespace PascalMinus.Cli.Grammars;

/// <summary>Shows the two readings of an ambiguous sentence.</summary>
internal static class AmbiguityReport
{
    public static IEnumerable<string> Derivations(Ambiguity ambiguity) =>
        [$"  {TreeDrawing.Derivation(ambiguity.One)}", $"  {TreeDrawing.Derivation(ambiguity.Other)}"];

    /// <summary>The two trees side by side or, if they look the same, the two derivations.</summary>
    public static IEnumerable<string> Trees(Ambiguity ambiguity, Sentence sentence)
    {
        if (ambiguity.Trees[0].SequenceEqual(ambiguity.Trees[1]))
            return Derivations(ambiguity);
        List<string>[] columns =
            [.. ambiguity.Trees.Select(tree => TreeDrawing.Indented(TreeDrawing.Label(tree, sentence)).ToList())];
        int width = columns[0].Max(line => line.Length);
        return Enumerable.Range(0, columns.Max(column => column.Count)).Select(row =>
            $"  {(columns[0].ElementAtOrDefault(row) ?? "").PadRight(width)}    {columns[1].ElementAtOrDefault(row)}".TrimEnd());
    }
}
