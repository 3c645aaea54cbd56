using PascalMinus.Text;

namespace PascalMinus.Grammars.Reading;

/// <summary>
/// Where terminals need no quotes, <c>{ x }</c> may be a repetition or a block, and <c>x*</c> a list or a pointer. This decides
/// from the whole file which brackets and suffixes are EBNF, and warns where that is a guess.
/// </summary>
internal sealed class EbnfMarks
{
    private const string Openers = "([{";
    private const string Closers = ")]}";

    private readonly List<GrammarToken> tokens;
    private readonly HashSet<string> quoted;

    /// <summary>True if the file has quotes, and no punctuation outside them that could only be a terminal.</summary>
    private readonly bool quotesTerminals;

    private readonly List<BracketPair> pairs = [];
    private readonly List<int> unpaired = [];

    private EbnfMarks(List<GrammarToken> tokens)
    {
        this.tokens = tokens;
        quoted = [.. tokens.Where(token => token.Kind == GrammarTokenKind.Terminal).Select(token => token.Text)];
        quotesTerminals = quoted.Any(word => word is not ("|" or "" or ".." or "..." or "#"))
            && !tokens.Exists(token => token.IsMark && !MayBeEbnf(token) && token.Text is not (Shorthands.Ellipsis or ['[', ..]));
        PairBrackets();
    }

    /// <summary>Makes punctuation of the marks that are EBNF. The file may have declared whether it has any.</summary>
    public static List<GrammarToken> Resolve(List<GrammarToken> tokens, bool? isDeclaredEbnf, DiagnosticBag diagnostics)
    {
        var marks = new EbnfMarks(tokens);
        HashSet<int> ebnf = isDeclaredEbnf ?? marks.LooksLikeEbnf() ? [.. marks.FindEbnf()] : [];
        if (isDeclaredEbnf is null)
            marks.ReportGuess(ebnf, diagnostics);
        return [.. tokens.Select((token, i) => ebnf.Contains(i) ? token.AsPunctuation() : token)];
    }

    private static bool IsOneOf(GrammarToken token, string marks) =>
        token is { IsMark: true, Text: [char c] } && marks.Contains(c);

    private static bool MayBeEbnf(GrammarToken token) => IsOneOf(token, Openers + Closers + "*+?");

    private void PairBrackets()
    {
        Stack<(int At, bool HasBar)> open = [];
        foreach ((int i, GrammarToken token) in tokens.Index())
        {
            if (IsOneOf(token, Openers))
            {
                open.Push((i, false));
            }
            else if (IsOneOf(token, Closers))
            {
                char opener = Openers[Closers.IndexOf(token.Text[0])];
                if (open.TryPeek(out (int At, bool HasBar) top) && tokens[top.At].Text[0] == opener)
                    pairs.Add(new BracketPair(open.Pop().At, i, top.HasBar));
                else
                    unpaired.Add(i);
            }
            else if (token.Is("|") && open.Count > 0)
            {
                open.Push((open.Pop().At, true));
            }
            else if (token.Is("."))
            {
                unpaired.AddRange(open.Select(bracket => bracket.At));
                open.Clear();
            }
        }
        pairs.RemoveAll(pair => pair.Close == pair.Open + 1);
    }

    private bool LooksLikeEbnf() =>
        quotesTerminals || quoted.Overlaps(["(", "[", "{"]) || Suffixes().Any()
        || pairs.Exists(pair => IsChoice(pair) || IsList(pair) || IsOptionalElse(pair));

    // "( + | - )", but not the brackets in "bracket → ( | )".
    private bool IsChoice(BracketPair pair) =>
        pair.HasBar && (quotesTerminals || !(tokens[pair.Open + 1].Is("|") || tokens[pair.Close - 1].Is("|")));

    // "term { + term }"
    private bool IsList(BracketPair pair) => tokens[pair.Open].Text == "{"
        && tokens[pair.Open - 1].IsName && tokens[pair.Open - 1].Text == tokens[pair.Close - 1].Text;

    private bool IsOptionalElse(BracketPair pair) =>
        tokens[pair.Open].Text == "[" && tokens[pair.Open + 1].Text.Equals("else", StringComparison.OrdinalIgnoreCase);

    private IEnumerable<int> Suffixes() => Enumerable.Range(0, tokens.Count).Where(IsSuffix);

    // "term*" has a suffix, and neither "E*T" nor "E * T" has. Among quoted terminals, so has "( a b ) *".
    private bool IsSuffix(int i)
    {
        if (!IsOneOf(tokens[i], "*+?"))
            return false;
        (GrammarToken before, GrammarToken after) = (tokens[i - 1], tokens[i + 1]);
        bool closes = IsOneOf(before, Closers) || before is { IsMark: true, Text: ['[', .., ']'] };
        bool operandFollows = after.IsWord || IsOneOf(after, Openers);
        if (!before.IsWord && !closes)
            return false;
        return before.Touches(tokens[i])
            ? quotesTerminals || !(operandFollows && tokens[i].Touches(after))
            : quotesTerminals && (closes || !operandFollows);
    }

    private IEnumerable<int> FindEbnf()
    {
        // Round brackets that group no choice and have no suffix would be idle as EBNF, so they are terminals.
        IEnumerable<int> brackets =
            from pair in pairs
            where tokens[pair.Open].Text != "(" || IsChoice(pair) || IsSuffix(pair.Close + 1) || quoted.Contains("(")
            from at in new[] { pair.Open, pair.Close }
            select at;

        // Among quoted terminals a lone bracket is a slip, which the reader will report.
        return brackets.Concat(Suffixes()).Concat(quotesTerminals ? unpaired : []);
    }

    private void ReportGuess(HashSet<int> ebnf, DiagnosticBag diagnostics)
    {
        if (!quotesTerminals && ebnf.Count > 0)
        {
            GrammarToken first = tokens[ebnf.Min()];
            diagnostics.Report(first.Span, GrammarMessages.MarkAsEbnf(first.Text));
            return;
        }
        IEnumerable<int> doubtful = quotesTerminals
            ? Enumerable.Range(0, tokens.Count).Where(i => MayBeEbnf(tokens[i]) && !ebnf.Contains(i))
            : pairs.Select(pair => pair.Open).Where(i => tokens[i].Text != "(").Order();
        foreach (GrammarToken first in doubtful.Take(1).Select(i => tokens[i]))
            diagnostics.Report(first.Span, GrammarMessages.MarkAsTerminal(first.Text, mayBeEbnf: !quotesTerminals));
    }

    private readonly record struct BracketPair(int Open, int Close, bool HasBar);
}
