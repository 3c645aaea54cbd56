using System.Text;
using PascalMinus.Text;

namespace PascalMinus.Grammars.Reading;

/// <summary>Reads Wirth's EBNF, and turns each group, option and repetition into a helper nonterminal.</summary>
internal sealed class GrammarReader
{
    private readonly DiagnosticBag diagnostics;
    private readonly List<GrammarToken> tokens;
    private readonly List<GrammarSymbol> symbols = [];
    private readonly Dictionary<string, GrammarSymbol> terminals = [];
    private readonly Dictionary<string, GrammarSymbol> rules = [];
    private readonly Dictionary<GrammarSymbol, int> helperCounts = [];
    private readonly List<(GrammarSymbol Left, Alternative Right)> productions = [];
    private readonly List<GrammarSymbol> greedy = [];
    private int at;

    private GrammarReader(DiagnosticBag diagnostics, List<GrammarToken> tokens)
    {
        this.diagnostics = diagnostics;
        this.tokens = tokens;
    }

    private GrammarToken Current => tokens[at];

    /// <summary>Reads the bag's source, or reports why it is no grammar and returns null.</summary>
    public static Grammar? Read(DiagnosticBag diagnostics)
    {
        SourceText source = diagnostics.Source;
        if (source.Text.Length > GrammarLimits.FileLength)
        {
            diagnostics.Report(default, GrammarMessages.OverLimit(GrammarLimits.FileLength, "characters in a grammar file"));
            return null;
        }

        List<GrammarToken> tokens = new GrammarScanner(diagnostics).Scan();
        if (source.EncodingWasGuessed && tokens.Find(token => !Ascii.IsValid(token.Text)) is { Text: not null } foreign)
            diagnostics.Report(foreign.Span, GrammarMessages.GuessedEncoding);
        return diagnostics.HasErrors ? null : new GrammarReader(diagnostics, tokens).ReadGrammar();
    }

    // Grammar = { Rule | Directive } .
    private Grammar? ReadGrammar()
    {
        DeclareSymbols();
        while (Current.Kind != GrammarTokenKind.End && !diagnostics.IsFull)
        {
            int start = at;
            if (Current.Kind == GrammarTokenKind.Directive ? ReadDirective() : ReadRule())
                continue;
            for (at = Math.Max(at, start + 1); Current.Kind != GrammarTokenKind.End && !StartsRule(at);)
                at++;
        }

        if (rules.Count == 0 && !diagnostics.HasErrors)
            diagnostics.Report(default, GrammarMessages.NoRules);
        if (symbols.Count > GrammarLimits.Symbols)
            diagnostics.Report(symbols[GrammarLimits.Symbols].Span, GrammarMessages.OverLimit(GrammarLimits.Symbols, "symbols"));
        else if (productions.Count > GrammarLimits.Productions)
            diagnostics.Report(productions[^1].Right.Span, GrammarMessages.OverLimit(GrammarLimits.Productions, "productions"));
        return diagnostics.HasErrors ? null : Finish();
    }

    // The file's own alternatives are numbered first, as a reader would count them, and the helpers' after them.
    private Grammar Finish()
    {
        List<Production> numbered =
        [
            .. productions
                .OrderBy(production => production.Left.IsHelper ? production.Left.Index : 0)
                .Select((p, index) => new Production(index + 1, p.Left, [.. p.Right.Symbols], p.Right.Span)),
        ];
        return new Grammar(symbols, numbered[0].Left, numbered) { Words = terminals, Greedy = [.. greedy.Distinct()] };
    }

    private bool StartsRule(int index) => tokens[index].Kind == GrammarTokenKind.Name && tokens[index + 1].Is("=");

    // A name is a terminal only if no rule defines it, which takes a look at the whole file.
    private void DeclareSymbols()
    {
        List<GrammarToken> heads = [.. tokens.Where((_, index) => StartsRule(index)).DistinctBy(token => token.Text)];
        HashSet<string> ruleNames = [.. heads.Select(head => head.Text)];
        bool inDirective = false;
        foreach (GrammarToken token in tokens)
        {
            inDirective = token.Kind == GrammarTokenKind.Directive || (inDirective && token.IsWord);
            bool taken = ruleNames.Contains(token.Text);
            bool isTerminal = token.Kind == GrammarTokenKind.Quoted || (token.Kind == GrammarTokenKind.Name && !taken);
            if (inDirective || !isTerminal || terminals.ContainsKey(token.Text))
                continue;
            string quoted = $"\"{token.Text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
            string name = !taken && GrammarScanner.IsName(token.Text) ? token.Text : quoted;
            terminals.Add(token.Text, Declare(SymbolKind.Terminal, name, token.Span));
        }
        Declare(SymbolKind.Terminal, "$", tokens[^1].Span);
        foreach (GrammarToken head in heads)
            rules.Add(head.Text, Declare(SymbolKind.Rule, head.Text, head.Span));
    }

    private GrammarSymbol Declare(SymbolKind kind, string name, TextSpan span)
    {
        symbols.Add(new GrammarSymbol(symbols.Count, kind, name, span));
        return symbols[^1];
    }

    // Directive = "%greedy" terminal { terminal } "." .
    private bool ReadDirective()
    {
        if (Current.Text != "%greedy")
            return Fail(GrammarMessages.UnknownDirective(Current.Text));
        at++;
        if (!Current.IsWord)
            return FailExpecting("a terminal");
        for (; Current.IsWord && !StartsRule(at); at++)
        {
            if (!terminals.TryGetValue(Current.Text, out GrammarSymbol? terminal))
                return Fail(GrammarMessages.NotATerminal(Current.Text));
            greedy.Add(terminal);
        }
        return Expect(".", "to end the directive");
    }

    // Rule = name "=" Alternatives "." .
    private bool ReadRule()
    {
        if (Current.Kind != GrammarTokenKind.Name)
            return FailExpecting("the name of a rule");
        string name = tokens[at++].Text;
        if (!Expect("=", $"after {GrammarMessages.Quote(name)}") || ReadAlternatives(rules[name], 0) is not { } alternatives)
            return false;
        productions.AddRange(alternatives.Select(alternative => (rules[name], alternative)));
        return Expect(".", $"to end the rule for {GrammarMessages.Quote(name)}");
    }

    // Alternatives = { Factor } { "|" { Factor } } .
    // Factor = name | quoted | "(" Alternatives ")" | "[" Alternatives "]" | "{" Alternatives "}" .
    private List<Alternative>? ReadAlternatives(GrammarSymbol rule, int depth)
    {
        List<Alternative> alternatives = [new([], Current.Span)];
        while (true)
        {
            GrammarToken token = Current;
            if (token.IsWord && !StartsRule(at))
            {
                GrammarSymbol? nonterminal = token.Kind == GrammarTokenKind.Name ? rules.GetValueOrDefault(token.Text) : null;
                alternatives[^1].Symbols.Add(nonterminal ?? terminals[token.Text]);
                at++;
            }
            else if (token.Is("|"))
            {
                alternatives.Add(new Alternative([], tokens[++at].Span));
            }
            else if (!token.Is("(") && !token.Is("[") && !token.Is("{"))
            {
                return alternatives;
            }
            else if (!ReadBracketed(rule, depth + 1, alternatives[^1].Symbols))
            {
                return null;
            }
        }
    }

    private bool ReadBracketed(GrammarSymbol rule, int depth, List<GrammarSymbol> sequence)
    {
        if (depth > GrammarLimits.Nesting)
            return Fail(GrammarMessages.OverLimit(GrammarLimits.Nesting, "nested brackets"));
        GrammarToken open = tokens[at++];
        string close = open.Text switch { "(" => ")", "[" => "]", _ => "}" };
        if (ReadAlternatives(rule, depth) is not { } alternatives)
            return false;
        if (!Expect(close, $"to close the '{open.Text}' of line {diagnostics.Source.Locate(open.Span.Start).Line}"))
            return false;

        if (open.Is("(") && alternatives.Count == 1)
            sequence.AddRange(alternatives[0].Symbols);
        else
            sequence.Add(AddHelper(rule, open, alternatives));
        return true;
    }

    private GrammarSymbol AddHelper(GrammarSymbol rule, GrammarToken open, List<Alternative> alternatives)
    {
        const int LongestStem = 60;
        int number = helperCounts[rule] = helperCounts.GetValueOrDefault(rule) + 1;
        string name = $"{rule.Name.AsSpan(0, Math.Min(rule.Name.Length, LongestStem))}.{number}";
        GrammarSymbol helper = Declare(open.Is("{") ? SymbolKind.Repetition : SymbolKind.Helper, name, open.Span);
        if (open.Is("{"))
            alternatives.ForEach(alternative => alternative.Symbols.Add(helper));
        if (!open.Is("("))
            alternatives.Add(new Alternative([], open.Span));
        productions.AddRange(alternatives.Select(alternative => (helper, alternative)));
        return helper;
    }

    private bool Expect(string punctuation, string purpose)
    {
        if (!Current.Is(punctuation))
            return FailExpecting($"'{punctuation}' {purpose}");
        at++;
        return true;
    }

    private bool FailExpecting(string wanted)
    {
        string found = Current.Kind == GrammarTokenKind.End ? "the end of the file" : GrammarMessages.Quote(Current.Text);
        return Fail(GrammarMessages.Expected(wanted, StartsRule(at) ? $"the rule for {found}" : found));
    }

    private bool Fail(Message message)
    {
        diagnostics.Report(Current.Span, message);
        return false;
    }

    private sealed record Alternative(List<GrammarSymbol> Symbols, TextSpan Span);
}
