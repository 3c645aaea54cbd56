using PascalMinus.Grammars;

namespace PascalMinus.Cli.Grammars;

/// <summary>A node as it is printed. A tree is a list of these in preorder.</summary>
internal readonly record struct DrawnNode(string Label, int Depth, bool IsTerminal);

/// <summary>Prints parse trees, as indented text or for Graphviz.</summary>
internal static class TreeDrawing
{
    /// <summary>Deeper nodes show their depth as a number, so that the output stays linear in the tree's size.</summary>
    private const int DeepestIndent = 40;

    /// <summary>Labels the nodes. A terminal for a class of tokens, such as <c>name</c>, shows its text too.</summary>
    public static IEnumerable<DrawnNode> Label(IEnumerable<TreeNode> tree, Sentence sentence)
    {
        int position = 0;
        foreach ((GrammarSymbol symbol, int depth) in tree)
        {
            string text = symbol.IsTerminal ? sentence.TextAt(position++) : symbol.Name;
            bool addsNothing = symbol.Name[0] == '"' || text.Equals(symbol.Name, StringComparison.OrdinalIgnoreCase);
            yield return new DrawnNode(addsNothing ? symbol.Name : $"{symbol.Name} {text}", depth, symbol.IsTerminal);
        }
    }

    public static IEnumerable<string> Indented(IEnumerable<DrawnNode> tree) => tree.Select(node => node.Depth <= DeepestIndent
        ? $"{new string(' ', 2 * node.Depth)}{node.Label}"
        : $"{new string(' ', 2 * DeepestIndent)}({node.Depth}) {node.Label}");

    /// <summary>One picture, with the trees side by side.</summary>
    public static IEnumerable<string> Dot(IEnumerable<IEnumerable<DrawnNode>> trees, string caption)
    {
        yield return "digraph tree {";
        if (caption != "")
            yield return $"  label=\"{caption}\";";
        yield return "  ordering=out;";
        yield return "  node [shape=plaintext];";
        yield return "  edge [arrowhead=none];";
        List<int> path = [];
        foreach ((int number, DrawnNode node) in trees.SelectMany(tree => tree).Index())
        {
            string label = node.Label.Replace("\\", "\\\\").Replace("\"", "\\\"").Replace("&", "&amp;");
            yield return $"  {number} [label=\"{label}\"{(node.IsTerminal ? ", shape=box" : "")}];";
            path.RemoveRange(node.Depth, path.Count - node.Depth);
            if (path is [.., int parent])
                yield return $"  {parent} -> {number};";
            path.Add(number);
        }
        yield return "}";
    }

    /// <summary>A derivation by the numbers of its productions.</summary>
    public static string Derivation(IEnumerable<Production> steps) =>
        $"derivation: {string.Join(' ', steps.Select(step => step.Number))}";
}
