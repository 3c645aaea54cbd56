using System.Diagnostics;
using PascalMinus.Automata;
using PascalMinus.Automata.Construction;
using PascalMinus.Automata.Minimization;
using PascalMinus.Text;

namespace PascalMinus.Analyzer;

/// <summary>
/// The analyzer that the compiler runs on. Its input symbols are the numbers of <see cref="Parser.SyntaxKind"/>.
/// </summary>
internal static class ShippedAnalyzer
{
    private const string GrammarName = "Analysis.grammar";

    /// <summary>The table that passed the gate when this assembly was built.</summary>
    public static Table Table { get; } = ProvedTable.Load();

    /// <summary>The flowchart of <see cref="Table"/>, with the lower bound that its minimization found.</summary>
    public static Minimized Describe() => new(Table.Decode(), ProvedTable.LowerBound);

    /// <summary>Builds the reference analyzer afresh and proves <see cref="Table"/> equivalent to it.</summary>
    /// <exception cref="ProofFailedException">They differ, which is a bug in the compiler.</exception>
    public static ProvedAnalyzer Prove() => new(BuildReference(), Table, ProvedTable.LowerBound);

    /// <summary>
    /// The reference analyzer as a table that numbers the calls as the shipped one does, for comparing the two.
    /// </summary>
    public static Table BuildReferenceTable()
    {
        (AnalysisGrammar grammar, Flowchart reference) = Rebuild();
        return Table.Encode(reference, grammar.Calls);
    }

    /// <summary>Builds Knuth's canonical analyzer afresh from the grammar.</summary>
    public static Flowchart BuildReference() => Rebuild().Reference;

    private static (AnalysisGrammar Grammar, Flowchart Reference) Rebuild()
    {
        using var reader = new StreamReader(typeof(ShippedAnalyzer).Assembly.GetManifestResourceStream(GrammarName)!);
        var diagnostics = new DiagnosticBag(new SourceText(GrammarName, reader.ReadToEnd()));
        return AnalysisGrammarReader.Read([.. Table.Decode().Alphabet], diagnostics) is { } grammar
            && grammar.BuildReference(diagnostics) is { } reference
                ? (grammar, reference)
                : throw new UnreachableException($"The gate let a faulty grammar pass: {diagnostics.ToList()[0]}");
    }
}
