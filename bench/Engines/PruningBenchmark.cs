using PascalMinus.Grammars;
using PascalMinus.Grammars.Gss;

namespace PascalMinus.Engines;

/// <summary>Steps of the graph-structured stack on S_m, which is <c>S = S ... S | S a | a</c> with m S's in a row.</summary>
internal static class PruningBenchmark
{
    private const int LongSentence = 5000;

    private static readonly int[] Lengths = [25, 50, 100, 200];

    public static void Run()
    {
        Bench.PrintHeading(["grammar", "pruning", .. Lengths.Select(length => $"{length} tokens"), "exponent"]);
        for (int m = 3; m <= 6; m++)
        {
            foreach (bool prune in (bool[])[true, false])
            {
                long[] steps = [.. Lengths.Select(length => Parse(m, length, prune, wantTree: false))];
                string exponent = $"{Math.Log2((double)steps[^1] / steps[^2]):F2}";
                Bench.PrintRow([$"S_{m}", prune ? "yes" : "no", .. steps.Select(count => $"{count:N0}"), exponent]);
            }
        }

        double milliseconds = Bench.Time(() => Parse(3, LongSentence, prune: true, wantTree: true))[0];
        Console.WriteLine($"\n{LongSentence:N0} tokens of S_3, from the grammar's text to the tree: {milliseconds:F1} ms");
    }

    private static long Parse(int m, int length, bool prune, bool wantTree)
    {
        Grammar grammar = Bench.Read($"S = {string.Join(' ', Enumerable.Repeat('S', m))} | S a | a .");
        var sentence = new Sentence(grammar, string.Join(' ', Enumerable.Repeat('a', length)));
        ParseOutcome outcome = new GssParser(grammar, prune).Parse(sentence, wantTree);
        return outcome.Accepted ? outcome.Steps : throw new InvalidOperationException($"S_{m} rejected {length} tokens.");
    }
}
