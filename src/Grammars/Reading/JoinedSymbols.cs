using System.Text.RegularExpressions;
using PascalMinus.Text;

namespace PascalMinus.Grammars.Reading;

/// <summary>Books on formal languages name nonterminals by single capitals, and write <c>aSb</c> for <c>a S b</c>.</summary>
internal static partial class JoinedSymbols
{
    private const int MostShown = 20;

    /// <summary>The tokens with each word cut into its symbols, or null if the file is not written that way.</summary>
    public static List<GrammarToken>? Split(List<GrammarToken> tokens, HashSet<string> rules, DiagnosticBag diagnostics)
    {
        if (!rules.All(rule => Capital().IsMatch(rule)))
            return null;

        // "aSb" shows the style, and "NUM" does not: its capitals have no rules.
        int first = tokens.FindIndex(token => token.IsName
            && Parts(token, rules) is { Count: > 1 } parts
            && parts.FindAll(part => char.IsUpper(part.Text[0])) is { Count: > 0 } capitals
            && capitals.TrueForAll(capital => rules.Contains(capital.Text)));
        if (first < 0)
            return null;
        IEnumerable<string> example = Parts(tokens[first], rules).Take(MostShown).Select(part => part.Text);
        diagnostics.Report(tokens[first].Span, GrammarMessages.JoinedSymbols(string.Join(' ', example)));
        return [.. tokens.SelectMany(token => token.IsName ? Parts(token, rules) : [token])];
    }

    [GeneratedRegex(@"\A\p{Lu}(?:_?[0-9₀-₉]{1,3})?'*\z")]
    private static partial Regex Capital();

    // Even in this style, books keep the usual names of tokens whole.
    [GeneratedRegex(@"\G(?:(?:id|num|int|if|then|else|while|do|epsilon|eps|lambda|empty)(?![a-z])|.'*)")]
    private static partial Regex Letter();

    private static List<GrammarToken> Parts(GrammarToken word, HashSet<string> rules)
    {
        const int LongestRuleName = 8;
        List<GrammarToken> parts = [];
        for (int at = 0, length; at < word.Text.Length; at += length)
        {
            int shortest = Letter().Match(word.Text, at).Length;
            length = Math.Max(shortest, Math.Min(LongestRuleName, word.Text.Length - at));
            while (length > shortest && !rules.Contains(word.Text.Substring(at, length)))
                length--;
            GrammarTokenKind kind = char.IsLetterOrDigit(word.Text[at]) ? GrammarTokenKind.Name : GrammarTokenKind.Mark;
            parts.Add(new GrammarToken(kind, word.Text.Substring(at, length), new TextSpan(word.Span.Start + at, length)));
        }
        return parts;
    }
}
