using PascalMinus.Automata;
using PascalMinus.Automata.Construction;
using PascalMinus.Parser;
using PascalMinus.Text;

namespace PascalMinus.Gate;

/// <summary>The build step that turns the analysis grammar into the compiler's table and its dispatch of routines.</summary>
internal static class Program
{
    private static int Main(string[] arguments)
    {
        if (arguments is not [string grammarPath, string tablePath, string dispatchPath])
        {
            Console.Error.WriteLine("usage: PascalMinus.Gate GRAMMAR TABLE.cs DISPATCH.cs");
            return 2;
        }

        // A failure must leave no older table for the compiler to pick up.
        File.Delete(tablePath);
        File.Delete(dispatchPath);

        try
        {
            return Generate(SourceDecoder.Decode(grammarPath, File.ReadAllBytes(grammarPath)), tablePath, dispatchPath) ? 0 : 1;
        }
        catch (Exception e) when (e is ProofFailedException or LimitException or IOException)
        {
            Console.Error.WriteLine($"{grammarPath}: error: {e.Message}");
            return 1;
        }
    }

    private static bool Generate(SourceText source, string tablePath, string dispatchPath)
    {
        var diagnostics = new DiagnosticBag(source);
        string[] alphabet = [.. Enum.GetNames<SyntaxKind>().Select(name => char.ToLowerInvariant(name[0]) + name[1..])];
        if (AnalysisGrammarReader.Read(alphabet, diagnostics) is not { } grammar
            || grammar.BuildReference(diagnostics) is not { } reference)
        {
            foreach (Diagnostic diagnostic in diagnostics.ToList())
                Console.Error.Write(diagnostic.Render());
            return false;
        }

        var proved = ProvedAnalyzer.Make(reference, grammar.Calls);
        File.WriteAllText(dispatchPath, DispatchSource.Of(grammar));
        File.WriteAllText(tablePath, TableSource.Of(proved));
        Console.WriteLine(
            $"Analyzer minimized from {reference.Nodes.Count} to {proved.Minimized.Chart.Nodes.Count} nodes, and proved.");
        return true;
    }
}
