using PascalMinus.Lexer;

namespace PascalMinus.Cli.Dumps;

/// <summary>Writes a syntax tree as indented text or for Graphviz.</summary>
internal static class TreeWriter
{
    // A long chain of operators is a deep tree, and indenting all of it would make the text quadratic.
    private const int DeepestIndent = 60;

    public static void WriteText(SyntaxOutline root, TokenList tokens, TextWriter output)
    {
        foreach ((SyntaxOutline node, _, int depth) in Preorder(root))
        {
            string indent = new(' ', 2 * Math.Min(depth, DeepestIndent));
            output.WriteLine($"{indent}{(depth > DeepestIndent ? $"(depth {depth}) " : "")}{node.Label(tokens)}");
        }
    }

    public static void WriteDot(SyntaxOutline root, TokenList tokens, TextWriter output)
    {
        output.WriteLine("digraph syntax {");
        output.WriteLine("  ordering=out;");
        output.WriteLine("  node [shape=box];");
        foreach ((int number, (SyntaxOutline node, int parent, int depth)) in Preorder(root).Index())
        {
            output.WriteLine($"  {number} [label=\"{node.Label(tokens).Replace("\\", "\\\\").Replace("\"", "\\\"")}\"];");
            if (depth > 0)
                output.WriteLine($"  {parent} -> {number};");
        }
        output.WriteLine("}");
    }

    /// <summary>Each node, with its parent's place in this sequence.</summary>
    private static IEnumerable<Visit> Preorder(SyntaxOutline root)
    {
        var waiting = new Stack<Visit>([new Visit(root, 0, 0)]);
        for (int number = 0; waiting.TryPop(out Visit? visit); number++)
        {
            yield return visit;
            for (int i = visit.Node.Children.Count - 1; i >= 0; i--)
                waiting.Push(new Visit(visit.Node.Children[i], number, visit.Depth + 1));
        }
    }

    private sealed record Visit(SyntaxOutline Node, int Parent, int Depth);
}
