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

        var diagnostics = new DiagnosticBag(SourceDecoder.Decode(grammarPath, File.ReadAllBytes(grammarPath)));
        string[] alphabet = [.. Enum.GetNames<SyntaxKind>().Select(name => char.ToLowerInvariant(name[0]) + name[1..])];
        if (AnalysisGrammarReader.Read(alphabet, diagnostics) is not { } grammar
            || grammar.BuildReference(diagnostics) is not { } reference)
        {
            foreach (Diagnostic diagnostic in diagnostics.ToList())
                Console.Error.Write(diagnostic.Render());
            return 1;
        }

        File.WriteAllText(dispatchPath, DispatchSource.Of(grammar));
        File.WriteAllText(tablePath, TableSource.Of(Table.Encode(reference, grammar.Calls)));
        Console.WriteLine($"The analyzer has {reference.Nodes.Count} nodes.");
        return 0;
    }
}
