using System.Text.RegularExpressions;
using PascalMinus.Text;

namespace PascalMinus.Grammars.Reading;

/// <summary>
/// The notations of textbooks, in which each rule starts a line and terminals need no quotes: BNF's
/// <c>&lt;sum&gt; ::= &lt;sum&gt; + &lt;term&gt;</c>, the same without angle brackets, and <c>E → E + T</c>.
/// </summary>
internal sealed partial class LineScanner : GrammarScanner
{
    private const string Number = @"(?<number>(?:[(\[]?[0-9]+[.):\]]?|[•*-]) +)";
    private const string Sign = "(?<sign>::=+|∷=|⩴|-{1,3}>|→|=>|⇒|:=|=|:)";

    private readonly string firstSign;
    private readonly bool isNumbered;

    /// <summary>The rules' names. Those that are written in angle brackets have them here too.</summary>
    private readonly HashSet<string> rules = [];

    private readonly int lastStarClose;
    private int ruleIndent = -1;
    private bool inDirective;
    private bool? isDeclaredEbnf;

    public LineScanner(string text, DiagnosticBag diagnostics, Match firstRule) : base(text, diagnostics)
    {
        firstSign = firstRule.Groups["sign"].Value;
        isNumbered = firstRule.Groups["number"].Success;
        lastStarClose = text.LastIndexOf("*)", StringComparison.Ordinal);
        foreach (ValueMatch indent in Indent().EnumerateMatches(text))
        {
            if (HeadAt(indent.Index + indent.Length) is { } head)
                NoteRule(head);
        }
    }

    public override string RuleEnd => "the end of the line";

    private bool AtLineStart => Tokens.Count == 0 || Text.AsSpan(Tokens[^1].Span.End..At).Contains('\n');

    /// <summary>The start of a rule: perhaps its number, then its name and the sign.</summary>
    [GeneratedRegex($@"\G{Number}?(?<name>< *\w[^<>|\n]{{0,100}}>|(?>\w(?:[\w₀-₉]|-(?=\w))*'*))(?>\s*){Sign}")]
    public static partial Regex RuleHead();

    protected override void ScanOne()
    {
        if (SkipBlank() || SkipComments())
            return;
        if (AtLineStart)
            StartLine();
        else if (Tokens[^1] is { IsMark: true, Text: "," or ";" or "." } && HeadAt(At) is { } head && IsStandard(SignOf(head)))
            StartRuleInLine(head);
        else
            ScanSymbol();
    }

    protected override List<GrammarToken> Translate()
    {
        EndStatement();
        List<GrammarToken> tokens = WithoutTerminators();

        // Some books part alternatives with a slash. A grammar of arithmetic would have a star too.
        if (!tokens.Exists(t => t.Text is "|" or "*") && tokens.FindIndex(t => t.IsMark && t.Text == "/") is >= 0 and int at)
            Diagnostics.Report(tokens[at].Span, GrammarMessages.SlashAsTerminal);
        if (JoinedSymbols.Split(tokens, rules, Diagnostics) is { } split)
            tokens = EbnfMarks.Resolve(split, isDeclaredEbnf ?? false, Diagnostics);
        else
            tokens = EbnfMarks.Resolve(tokens, isDeclaredEbnf, Diagnostics);

        // Where nonterminals have angle brackets, a word without them is a terminal even if a rule has that name.
        bool hasAngles = rules.Any(rule => rule[0] == '<');
        return [.. Shorthands.Expand(tokens, Diagnostics).Select(token =>
            hasAngles && token.IsName && Text[token.Span.Start] != '<' && !rules.Contains(token.Text)
                ? token.AsTerminal()
                : token)];
    }

    private static bool IsStandard(string sign) => sign is "→" or "⩴" or ['-', ..] or [':', ':', ..] or ['∷', ..];

    private static string SignOf(Match match) => match.Groups["sign"].Value;

    private static string NameIn(string angled) => Shorthands.Hyphenate(angled[1..^1]);

    [GeneratedRegex("^ *", RegexOptions.Multiline)]
    private static partial Regex Indent();

    [GeneratedRegex($@"\G{Number}?(?:\||{Sign})")]
    private static partial Regex NextAlternative();

    [GeneratedRegex(@"\G< *\w[\w './-]{0,100}>")]
    private static partial Regex AngledName();

    // Brackets and separators stand alone. Other punctuation runs together, as in ":=", up to a name in angle brackets.
    [GeneratedRegex("""\G(?:[()\[\]{},;]|(?:(?!/\*)[^\s\p{Cc}()\[\]{},;|'"])(?:(?!<\w|/\*)[^\w\s\p{Cc}()\[\]{},;|'"])*)""")]
    private static partial Regex Mark();

    [GeneratedRegex(@"<[^<>]*>|\p{L}[\w'-]+")]
    private static partial Regex LongWord();

    // A line that starts with "x :=" or "x =" goes on with a rule, unless the file defines its rules with that sign.
    private bool Defines(string sign) => IsStandard(sign) || sign == firstSign;

    // Among numbered rules, "2 → x" is another alternative, and no rule for 2.
    private Match? HeadAt(int offset) => RuleHead().Match(Text, offset) is { Success: true } head && Defines(SignOf(head))
        && !(isNumbered && head.Groups["name"].Value.All(char.IsAsciiDigit)) ? head : null;

    private bool SkipComments()
    {
        // "(* | /)" is a choice of operators.
        if (Rest.StartsWith("(*") && At + 2 <= lastStarClose && Rest[2..].TrimStart(' ') is not ['|' or ')', ..])
            return SkipComment("(*", "*)");
        return SkipComment("/*", "*/") || ((Text[At] == '#' || Rest.StartsWith("//")) && IsProse() && SkipLineComment(""));
    }

    // "#" and "//" are terminals too, as in "S → A # B". After a symbol they open a comment only if other words follow.
    private bool IsProse()
    {
        const int Enough = 200;
        if (AtLineStart)
            return true;
        string mark = Text[At] == '#' ? "#" : "//";
        string rest = Rest[mark.Length..Math.Min(Enough, Rest.Length)].ToString().Split('\n')[0].Split($" {mark}")[0].Trim();
        if (Text[At - 1] != ' ' || rest is "" or ['|', ..])
            return false;
        if (!rest.Contains('|') && LongWord().Matches(rest).Any(word => word.Value[0] != '<' && !rules.Contains(word.Value)))
            return true;
        Diagnostics.Report(new TextSpan(At, mark.Length), GrammarMessages.CommentMarkAsTerminal(mark));
        return false;
    }

    private void StartLine()
    {
        int indent = At - Text.LastIndexOf('\n', At) - 1;
        if (inDirective)
            EndStatement();

        if (HeadAt(At) is { } head)
        {
            StartRule(head);
            ruleIndent = indent;
        }
        else if (Rest is ['%', >= 'a' and <= 'z', ..] && !Rest.StartsWith("%empty"))
        {
            StartDirective();
        }
        else if (ruleIndent >= 0 && NextAlternative().Match(Text, At) is { Success: true } next
            && (isNumbered || !next.Groups["number"].Success) && (SignOf(next) == "" || Defines(SignOf(next))))
        {
            if (Tokens[^1].Is("="))
                Diagnostics.Report(new TextSpan(At, next.Length), GrammarMessages.LeadingBar);
            Take(GrammarTokenKind.Punctuation, next.Length, "|");
        }
        else if (ruleIndent >= 0 && (indent > ruleIndent || Tokens[^1].Is("|") || Tokens[^1].Is("=") || RestOfLine is ";" or "."))
        {
            ScanSymbol();
        }
        else
        {
            GiveUpLine(new TextSpan(At, 1), GrammarMessages.UnclearLine);
        }
    }

    // "S → aA, A → b"
    private void StartRuleInLine(Match head)
    {
        Tokens.RemoveAt(Tokens.Count - 1);
        NoteRule(head);
        StartRule(head);
    }

    private void NoteRule(Match head)
    {
        string name = head.Groups["name"].Value;
        rules.Add(name[0] == '<' ? $"<{NameIn(name)}>" : name);
    }

    private void StartRule(Match head)
    {
        EndStatement();
        (Group name, Group sign) = (head.Groups["name"], head.Groups["sign"]);
        At = name.Index;
        Take(GrammarTokenKind.Name, name.Length, name.Value[0] == '<' ? NameIn(name.Value) : name.Value);
        At = sign.Index;
        Take(GrammarTokenKind.Punctuation, sign.Length, "=");
    }

    private void StartDirective()
    {
        EndStatement();
        ruleIndent = -1;
        ScanWord();
        inDirective = Tokens[^1].Text is not ("%ebnf" or "%bnf");
        if (inDirective)
            return;
        isDeclaredEbnf = Tokens[^1].Text == "%ebnf";
        Tokens.RemoveAt(Tokens.Count - 1);
    }

    private void EndStatement()
    {
        if (inDirective && Tokens[^1] is { IsMark: true, Text: "." or ";" })
            Tokens.RemoveAt(Tokens.Count - 1);
        if (Tokens is [.., var last] && !last.Is("."))
            Tokens.Add(new GrammarToken(GrammarTokenKind.Punctuation, ".", new TextSpan(last.Span.End, 0)));
        inDirective = false;
    }

    private void ScanSymbol()
    {
        if (Text[At] is '"' or '\'')
            ScanQuoted();
        else if (Rest.StartsWith("||") && Tokens is [.., { Kind: not GrammarTokenKind.Punctuation }] && Text[At - 1] == ' ')
            Take(GrammarTokenKind.Mark, 2);
        else if (Text[At] == '|')
            Take(GrammarTokenKind.Punctuation, 1);
        else if (Rest.StartsWith("%empty"))
            Take(GrammarTokenKind.Name, "%empty".Length, "ε");
        else if (AngledName().Match(Text, At) is { Success: true } name && IsNonterminal(name.Value))
            Take(GrammarTokenKind.Name, name.Length, NameIn(name.Value));
        else if (Shorthands.CharacterClass().Match(Text, At) is { Success: true } characters)
            Take(GrammarTokenKind.Mark, characters.Length);
        else if (NameLength(Rest) == 0 && Mark().Match(Text, At) is { Success: true } mark)
            ScanMark(mark.Value);
        else
            ScanWord();
    }

    // "id < args >" has two terminals, unless there is a rule for <args>.
    private bool IsNonterminal(string angled) => (angled[1] != ' ' && angled[^2] != ' ') || rules.Contains($"<{NameIn(angled)}>");

    private void ScanMark(string mark)
    {
        if (mark == firstSign && IsStandard(mark))
            Diagnostics.Report(new TextSpan(At, mark.Length), GrammarMessages.SignAsTerminal(mark));

        // Dots stand for omitted alternatives after a bar, and for a range after a quoted word. Elsewhere they are a terminal.
        if (mark is not ("..." or "…" or "⋯" or ".."))
            Take(GrammarTokenKind.Mark, mark.Length);
        else if (Tokens is [.., var last] && (last.Is("|") || (last.Kind == GrammarTokenKind.Terminal && last.Text.Length == 1)))
            Take(GrammarTokenKind.Mark, mark.Length, Shorthands.Ellipsis);
        else
            Take(GrammarTokenKind.Terminal, mark.Length);
    }

    /// <summary>A semicolon or a period that ends every rule, and stands nowhere else, is no terminal.</summary>
    private List<GrammarToken> WithoutTerminators()
    {
        HashSet<int> lasts =
            [.. Tokens.Index().Where(sign => sign.Item.Is("=")).Select(sign => Tokens.FindIndex(sign.Index, t => t.Is(".")) - 1)];
        if (lasts.Select(i => (Tokens[i].IsMark, Tokens[i].Text)).Distinct().ToList() is not [(true, ";" or ".")])
            return Tokens;
        GrammarToken first = Tokens[lasts.Min()];
        if (Tokens.Count(token => token.IsMark && token.Text == first.Text) > lasts.Count)
            return Tokens;
        if (!Tokens.Exists(token => token.Kind == GrammarTokenKind.Terminal))
            Diagnostics.Report(first.Span, GrammarMessages.MarkAsRuleEnd(first.Text));
        return [.. Tokens.Where((_, i) => !lasts.Contains(i))];
    }
}
