using System.Text.RegularExpressions;

namespace PascalMinus.SyntaxTests;

/// <summary>
/// A case of <c>tests/Mistakes</c>: a line <c>== name</c>, a program in which <c>«written¦meant»</c> marks each difference from
/// the program that was meant, and a line <c>=> line,column code text</c> for each message.
/// </summary>
internal sealed partial record Mistake(string Name, string Marked, string[] Messages)
{
    public static string[] Files { get; } =
        [.. Directory.GetFiles(Repository.PathOf("tests/Mistakes"), "*.txt").Order(StringComparer.Ordinal)];

    public string Written => Difference().Replace(Marked, "$1");

    public string Meant => Difference().Replace(Marked, "$2");

    public static IEnumerable<Mistake> In(string file)
    {
        foreach (string entry in ("\n" + File.ReadAllText(file).ReplaceLineEndings("\n")).Split("\n== ")[1..])
        {
            string[] parts = entry.TrimEnd().Split("\n=> "), nameAndProgram = parts[0].Split('\n', 2);
            yield return new Mistake(nameAndProgram[0], nameAndProgram[1], parts[1..]);
        }
    }

    public override string ToString() => $"== {Name}\n{Marked}\n{string.Concat(Messages.Select(message => $"=> {message}\n"))}";

    [GeneratedRegex("«([^¦]*)¦([^»]*)»")]
    private static partial Regex Difference();
}
