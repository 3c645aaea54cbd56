namespace PascalMinus.Checks.Generation;

/// <summary>Lays out pieces of Pascal on lines.</summary>
internal static class Layout
{
    public static string Indent(string text) =>
        string.Join('\n', text.Split('\n').Select(line => line == "" ? "" : "  " + line));

    public static string Sequence(params IEnumerable<string> statements) => Indent(string.Join(";\n", statements));

    public static string Compound(params IEnumerable<string> statements) => $"begin\n{Sequence(statements)}\nend";

    /// <summary>A statement under the heading that controls it.</summary>
    public static string Under(string heading, string statement) =>
        $"{heading}\n{(statement.StartsWith("begin", StringComparison.Ordinal) ? statement : Indent(statement))}";

    public static string Section(string keyword, IReadOnlyCollection<string> lines) =>
        lines.Count == 0 ? "" : $"{keyword}\n{Indent(string.Join('\n', lines))}\n";

    public static string Arguments(IReadOnlyCollection<string> items, string separator = ", ") =>
        items.Count == 0 ? "" : $"({string.Join(separator, items)})";
}
