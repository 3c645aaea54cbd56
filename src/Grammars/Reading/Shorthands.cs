using System.Text.RegularExpressions;
using PascalMinus.Text;

namespace PascalMinus.Grammars.Reading;

/// <summary>What several notations share: the ways to write the empty string, and ranges of characters.</summary>
internal static partial class Shorthands
{
    public const string Ellipsis = "...";

    /// <summary>These may be terminals too, so they mean the empty string only as a whole alternative without a rule.</summary>
    private static readonly HashSet<string> NamesOfEmpty =
        ["ϵ", "ɛ", "є", "Є", "𝜀", "𝜖", "∈", "λ", "Λ", "epsilon", "Epsilon", "EPSILON", "eps", "EPS", "lambda", "empty", "Empty"];

    /// <summary>A class of ranges, such as <c>[a-zA-Z_]</c>.</summary>
    [GeneratedRegex(@"\G\[_?(?:[a-z]-[a-z]_?|[A-Z]-[A-Z]_?|[0-9]-[0-9]_?){1,6}\]")]
    public static partial Regex CharacterClass();

    public static bool IsEpsilon(GrammarToken token) => token is { IsName: true, Text: "ε" } or { IsWord: true, Text: "" };

    /// <summary>Makes one word of a name that has several.</summary>
    public static string Hyphenate(string words) => string.Join('-', words.Split(' ', StringSplitOptions.RemoveEmptyEntries));

    /// <summary>Drops what stands for the empty string, and writes out ranges. Any other mark becomes a terminal.</summary>
    public static List<GrammarToken> Expand(List<GrammarToken> tokens, DiagnosticBag diagnostics, bool emptyHasNames = true)
    {
        HashSet<string> rules = [.. tokens.Where((_, i) => At(i + 1).Is("=")).Select(head => head.Text)];
        List<GrammarToken> result = [];
        for (int i = 0; i < tokens.Count; i++)
        {
            GrammarToken token = tokens[i];
            bool isAlone = At(i - 1) is { Kind: GrammarTokenKind.Punctuation, Text: "=" or "|" or "(" }
                && At(i + 1) is { Kind: GrammarTokenKind.Punctuation, Text: "." or "|" or ")" };
            bool namesEmpty = (token.IsName || token.IsMark) && NamesOfEmpty.Contains(token.Text) && !rules.Contains(token.Text);
            if (IsEpsilon(token) || (emptyHasNames && isAlone && namesEmpty))
                continue;

            if (!token.IsMark)
                result.Add(token);
            else if (token.Text is ['[', .. var ranges, ']'])
                result.AddRange(Group(token, Members(ranges)));
            else if (token.Text != Ellipsis)
                result.Add(token.AsTerminal());
            else if (isAlone && Between(At(i - 2), At(i + 2)) is { Length: > 0 } others)
                result.AddRange(Choice(token, others));
            else if (At(i - 1).IsWord && result[^1] == At(i - 1) && At(i + 1).IsWord && Between(At(i - 1), At(i + 1)) != "")
                ReplaceByRange(At(i - 1), At(++i));
            else
                diagnostics.Report(token.Span, GrammarMessages.UnclearEllipsis);

            if (result.Count > GrammarLimits.FileLength)
            {
                diagnostics.Report(token.Span, GrammarMessages.OverLimit(GrammarLimits.Productions, "productions"));
                break;
            }
        }
        return result;

        void ReplaceByRange(GrammarToken from, GrammarToken to)
        {
            result.RemoveAt(result.Count - 1);
            result.AddRange(Group(from, from.Text + Between(from, to) + to.Text));
        }

        GrammarToken At(int index) => index >= 0 && index < tokens.Count ? tokens[index] : new(GrammarTokenKind.End, "", default);
    }

    private static IEnumerable<GrammarToken> Group(GrammarToken origin, IEnumerable<char> characters) =>
        [origin.AsPunctuation("("), .. Choice(origin, characters), origin.AsPunctuation(")")];

    private static IEnumerable<GrammarToken> Choice(GrammarToken origin, IEnumerable<char> characters) => characters
        .SelectMany(character => new[] { origin.AsPunctuation("|"), origin.AsTerminal() with { Text = $"{character}" } })
        .Skip(1);

    private static IEnumerable<char> Members(string ranges) => ranges
        .SelectMany((character, i) => character == '-' ? Between(ranges[i - 1], ranges[i + 1]) : $"{character}")
        .Distinct();

    private static string Between(GrammarToken from, GrammarToken to) =>
        (from.Text, to.Text) is ([char first], [char last]) && CharacterClass().IsMatch($"[{first}-{last}]")
            ? Between(first, last)
            : "";

    private static string Between(char first, char last) =>
        string.Concat(Enumerable.Range(first + 1, Math.Max(0, last - first - 1)).Select(code => (char)code));
}
