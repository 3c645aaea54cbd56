using System.Text.RegularExpressions;
using PascalMinus.Text;

namespace PascalMinus.Grammars.Reading;

/// <summary>ISO 14977's EBNF, <c>sum = term, { "+", term } ;</c>, with or without its commas.</summary>
internal sealed partial class IsoScanner(string text, DiagnosticBag diagnostics) : GrammarScanner(text, diagnostics)
{
    private const int MostWordsInName = 12;

    public override string RuleEnd => "';'";

    protected override void ScanOne()
    {
        if (SkipBlank() || SkipLineComment("#") || SkipLineComment("//") || SkipComment("(*", "*)") || SkipComment("/*", "*/"))
            return;
        char first = Text[At];
        if (first is '"' or '\'')
            ScanQuoted();
        else if (Ellipsis().Match(Text, At) is { Success: true } ellipsis)
            Take(GrammarTokenKind.Mark, ellipsis.Length, Shorthands.Ellipsis);
        else if (Shorthands.CharacterClass().Match(Text, At) is { Success: true } characters)
            Take(GrammarTokenKind.Mark, characters.Length);
        else if (first == ';')
            Take(GrammarTokenKind.Punctuation, 1, ".");
        else if ("=|.,()[]{}".Contains(first) || AtSuffix())
            Take(GrammarTokenKind.Punctuation, 1);
        else if (Count().Match(Text, At) is { Success: true } count)
            Take(GrammarTokenKind.Count, count.Length, count.Groups[1].Value);
        else if (SpecialSequence().Match(Text, At) is { Success: true } special)
            Take(GrammarTokenKind.Terminal, special.Length, Shorthands.Hyphenate(special.Groups[1].Value));
        else if (first == '-')
            ScanException();
        else
            ScanWord();
    }

    protected override List<GrammarToken> Translate()
    {
        // A comma that joins nothing was most likely meant as a terminal, and must not vanish.
        for (int i = 0; i < Tokens.Count; i++)
        {
            if (Tokens[i].Is(",") && (IsOneOf(i - 1, "=|.,([{") || IsOneOf(i + 1, "=|.,)]}")))
                Diagnostics.Report(Tokens[i].Span, GrammarMessages.StrayCharacter(',', RuleEnd));
        }
        List<GrammarToken> joined = JoinNames();
        joined.RemoveAll(token => token.Is(","));
        return Shorthands.Expand(joined, Diagnostics);

        bool IsOneOf(int index, string marks) =>
            Tokens.ElementAtOrDefault(index) is { Kind: GrammarTokenKind.Punctuation } token && marks.Contains(token.Text[0]);
    }

    [GeneratedRegex(@"\G(?:\.\.\.?|…)")]
    private static partial Regex Ellipsis();

    [GeneratedRegex(@"\G([0-9]{1,9}) *\*")]
    private static partial Regex Count();

    [GeneratedRegex(@"\G\?(?> *)([^?\p{Cc}]+)\?")]
    private static partial Regex SpecialSequence();

    // "{ x }-" takes the empty string out of a repetition, which is ISO's way to say one or more.
    private void ScanException()
    {
        if (Tokens is [.., var last] && last.Is("}") && Rest[1..].TrimStart() is [',' or ';' or '|' or ')' or ']' or '}', ..])
            Take(GrammarTokenKind.Punctuation, 1, "+");
        else
            GiveUpLine(new TextSpan(At, 1), GrammarMessages.Exception);
    }

    /// <summary>
    /// A name may be several words. Since people also leave commas out, words join if they make a rule's name, or if the file
    /// has commas and none of the words is a rule's name.
    /// </summary>
    private List<GrammarToken> JoinNames()
    {
        HashSet<string> rules = [];
        for (int i = 0; i < Tokens.Count; i++)
        {
            if ((i == 0 || Tokens[i - 1].Is(".")) && NamesAt(i) is > 0 and int count && IsEqualsSign(i + count))
                rules.Add(Join(i, count).Text);
        }

        bool hasCommas = Tokens.Exists(token => token.Is(",")), inDirective = false;
        List<GrammarToken> joined = [];
        for (int i = 0, taken; i < Tokens.Count; i += taken)
        {
            inDirective = Tokens[i].Kind == GrammarTokenKind.Directive || (inDirective && Tokens[i].IsWord);
            int count = taken = NamesAt(i);
            while (taken > 1 && !rules.Contains(Join(i, taken).Text))
                taken--;
            if (taken == 1 && hasCommas && !inDirective && !IsEqualsSign(i + count)
                && !Tokens.GetRange(i, count).Exists(word => rules.Contains(word.Text)))
            {
                taken = count;
            }
            joined.Add(taken > 1 ? Join(i, taken) : Tokens[i]);
            taken = Math.Max(taken, 1);
        }
        return joined;
    }

    private bool IsEqualsSign(int index) => index < Tokens.Count && Tokens[index].Is("=");

    private int NamesAt(int index) => Tokens.Skip(index).Take(MostWordsInName).TakeWhile(token => token.IsName).Count();

    private GrammarToken Join(int index, int count) => new(
        GrammarTokenKind.Name,
        string.Join('-', Tokens.GetRange(index, count).Select(word => word.Text)),
        Tokens[index].Span.To(Tokens[index + count - 1].Span));
}
