using System.Text.RegularExpressions;
using PascalMinus.Text;

namespace PascalMinus.Grammars.Reading;

/// <summary>A yacc or Bison file, or just its rules: <c>sum : sum '+' term { $$ = $1 + $3; } | term ;</c></summary>
internal sealed partial class YaccScanner(string text, DiagnosticBag diagnostics) : GrammarScanner(text, diagnostics)
{
    private const string SectionMark = "%%";

    private readonly HashSet<string> declared = [];
    private readonly Dictionary<string, string> aliases = [];
    private bool hasRules;
    private bool hasSections;

    public override string RuleEnd => "';'";

    protected override void ScanOne()
    {
        if (SkipBlank() || SkipLineComment("//") || SkipLineComment("#") || SkipComment("/*", "*/") || SkipComment("%{", "%}"))
            return;
        char first = Text[At];
        if (Rest.StartsWith(SectionMark))
            EndSection();
        else if (first is '"' or '\'')
            ScanLiteral();
        else if (first == '{')
            SkipAction();
        else if (Annotation().Match(Text, At) is { Success: true } annotation)
            At += annotation.Length;
        else if (Shorthands.CharacterClass().Match(Text, At) is { Success: true } characters)
            Take(GrammarTokenKind.Mark, characters.Length);
        else if (first == ':')
            ScanColon();
        else if (first == ';')
            Take(GrammarTokenKind.Punctuation, 1, ".");
        else if (DottedName().Match(Text, At) is { Success: true } name)
            Take(GrammarTokenKind.Name, name.Length);
        else if (!hasRules && first is '=' or ',' or '(' or ')')
            At++;
        else if ("|()[]".Contains(first) || AtSuffix())
            Take(GrammarTokenKind.Punctuation, 1);
        else
            ScanWord();
    }

    protected override List<GrammarToken> Translate()
    {
        RefuseAlternativesWithoutBars();
        List<GrammarToken> directives = [], rules = [];
        for (int i = 0; i < Tokens.Count; i++)
        {
            GrammarToken token = Tokens[i];
            if (token.Kind == GrammarTokenKind.Directive)
                i += ReadDirective(i, directives);
            else if (StartsRule(i) && rules.Count > 0)
                rules.AddRange(RuleEndAfter(rules[^1]), token);

            // A semicolon is optional, and may even be followed by more alternatives. Only the next rule ends this one.
            else if (!token.Is(".") || (i + 1 < Tokens.Count && Tokens[i + 1].IsWord && !StartsRule(i + 1)))
                rules.Add(token);
        }
        if (rules.Count > 0)
            rules.Add(RuleEndAfter(rules[^1]));
        return Shorthands.Expand([.. directives.Concat(rules).Select(Resolve)], Diagnostics, emptyHasNames: false);
    }

    private static GrammarToken RuleEndAfter(GrammarToken last) =>
        new(GrammarTokenKind.Punctuation, ".", new TextSpan(last.Span.End, 0));

    // A type such as <int>, or the name in "expr[left]".
    [GeneratedRegex(@"\G(?:<[^\n;|]{0,200}?>+|(?<=[\w'""}])\[[A-Za-z_][\w.]*\])")]
    private static partial Regex Annotation();

    [GeneratedRegex(@"\G[A-Za-z_]\w*(?:\.[\w-]+)+")]
    private static partial Regex DottedName();

    [GeneratedRegex("""\G(?:'(?>[^'\\\n]|\\.){0,999}'|"(?>[^"\\\n]|\\.){0,999}")""")]
    private static partial Regex Literal();

    [GeneratedRegex("""\\(['"\\])""")]
    private static partial Regex EscapedQuote();

    // What follows the rules' section is C code.
    private void EndSection()
    {
        hasSections = true;
        if (hasRules)
            At = Text.Length;
        else
            Take(GrammarTokenKind.Directive, SectionMark.Length);
    }

    private void ScanColon()
    {
        hasRules = true;
        Take(GrammarTokenKind.Punctuation, 1, "=");
    }

    // An escape such as '\n' stays as it is written, since a sentence could not hold the character itself.
    private void ScanLiteral()
    {
        if (Literal().Match(Text, At) is { Success: true } literal)
            Take(GrammarTokenKind.Terminal, literal.Length, EscapedQuote().Replace(literal.Value[1..^1], "$1"));
        else
            GiveUpLine(new TextSpan(At, 1), GrammarMessages.UnclosedQuote);
    }

    private void SkipAction()
    {
        var open = new TextSpan(At, 1);
        bool hasWords = false, hasCode = false;
        for (int depth = 0; At < Text.Length;)
        {
            if (SkipLineComment("//") || SkipComment("/*", "*/"))
                continue;
            char next = Text[At];
            At += next is '"' or '\'' ? Math.Max(1, Literal().Match(Text, At).Length) : 1;
            hasWords |= char.IsLetter(next);
            hasCode |= next is ';' or '$' or '=';
            depth += next switch { '{' => 1, '}' => -1, _ => 0 };
            if (depth > 0)
                continue;
            if (hasWords && !hasCode && hasRules && !hasSections)
                Diagnostics.Report(open, GrammarMessages.BracesAsAction);
            return;
        }
        Diagnostics.Report(open, GrammarMessages.UnclosedAction);
    }

    private bool StartsRule(int index) => Tokens[index].IsName && index + 1 < Tokens.Count && Tokens[index + 1].Is("=");

    /// <summary>Notes what a directive declares, and returns the number of its operands.</summary>
    private int ReadDirective(int index, List<GrammarToken> kept)
    {
        GrammarToken directive = Tokens[index];
        int most = directive.Text switch
        {
            "%empty" or "%merge" or SectionMark => 0,
            "%prec" or "%dprec" or "%expect" or "%expect-rr" => 1,
            _ => int.MaxValue,
        };
        List<GrammarToken> operands =
            [.. Tokens.Skip(index + 1).Take(most).TakeWhile((token, i) => token.IsWord && !StartsRule(index + 1 + i))];

        if (directive.Text is "%start" or "%greedy")
            kept.AddRange([directive, .. operands, directive.AsPunctuation(".")]);
        else if (directive.Text is "%token" or "%term")
            Declare(operands);
        else if (directive.Text is "%left" or "%right" or "%nonassoc" or "%precedence" or "%prec" or "%dprec")
            Diagnostics.Report(directive.Span, GrammarMessages.PrecedenceIgnored(directive.Text));
        return operands.Count;
    }

    // %token NUMBER 258 "number". Bison's translated alias, _("number"), has lost its brackets by now.
    private void Declare(List<GrammarToken> operands)
    {
        string? name = null;
        foreach (GrammarToken operand in operands.Where(operand => !operand.IsName || operand.Text is not ("_" or [<= '9', ..])))
        {
            if (operand.IsName)
                declared.Add(name = operand.Text);
            else if (name is not null && IsString(operand))
                aliases[operand.Text] = name;
        }
    }

    private bool IsString(GrammarToken token) => token.Kind == GrammarTokenKind.Terminal && Text[token.Span.Start] == '"';

    private GrammarToken Resolve(GrammarToken token)
    {
        if (IsString(token) && aliases.TryGetValue(token.Text, out string? name))
            return token with { Text = name };
        if (!Sentence.IsWord(token.Text))
            Diagnostics.Report(token.Span, GrammarMessages.BlankInTerminal);
        return token.IsName && declared.Contains(token.Text) ? token.AsTerminal() : token;
    }

    // The manuals of C and Java put each alternative on a line of its own, without bars. To yacc that is one long sequence.
    private void RefuseAlternativesWithoutBars()
    {
        if (hasSections || Tokens.Exists(token => token.Is("|") || token.Is(".")))
            return;
        for (int i = 1; i < Tokens.Count; i++)
        {
            bool startsLine = Text.AsSpan(Tokens[i - 1].Span.End..Tokens[i].Span.Start).Contains('\n');
            if (startsLine && Tokens[i - 1].IsWord && Tokens[i].IsWord && !StartsRule(i))
            {
                Diagnostics.Report(Tokens[i].Span, GrammarMessages.UnclearLine);
                return;
            }
        }
    }
}
