using PascalMinus.Automata.Minimization;
using PascalMinus.Automata.Proof;

namespace PascalMinus.Automata;

/// <summary>A table is not equivalent to the flowchart that it was made from, which is a bug in making it.</summary>
internal sealed class ProofFailedException(Difference difference)
    : Exception($"the minimized analyzer differs from its reference\n{difference.Render("the reference", "the minimized one")}");

/// <summary>
/// A table that has been proved equivalent to its reference. The constructor runs the proof, so no instance is unproved.
/// </summary>
internal sealed class ProvedAnalyzer
{
    /// <summary>Proves the table itself, read back, so that the proof covers its encoding too.</summary>
    /// <exception cref="ProofFailedException">The two differ.</exception>
    public ProvedAnalyzer(Flowchart reference, Table table, int lowerBound)
    {
        Table = table;
        Minimized = new Minimized(table.Decode(), lowerBound);
        ProofResult verdict = Prover.Compare(reference, Minimized.Chart);
        Summaries = verdict.Difference is null ? verdict.Summaries : throw new ProofFailedException(verdict.Difference);
    }

    public Table Table { get; }

    public Minimized Minimized { get; }

    /// <summary>The size of the proof.</summary>
    public int Summaries { get; }

    /// <summary>Minimizes a flowchart, lays it out with the given numbering of its calls, and proves the result.</summary>
    public static ProvedAnalyzer Make(
        Flowchart reference, IReadOnlyList<ReduceCall>? calls = null, long budget = Minimizer.DefaultBudget)
    {
        Minimized minimized = Minimizer.Minimize(reference, budget);
        return new ProvedAnalyzer(reference, Table.Encode(minimized.Chart, calls), minimized.LowerBound);
    }
}
