using System.Globalization;
using System.Text;
using PascalMinus.Text;

namespace PascalMinus.Grammars.Reading;

/// <summary>Reads a grammar file in any notation. Each group, option and repetition becomes a helper nonterminal.</summary>
internal sealed class GrammarReader
{
    private readonly DiagnosticBag diagnostics;
    private readonly List<GrammarToken> tokens;
    private readonly string ruleEnd;
    private readonly List<GrammarSymbol> symbols = [];
    private readonly Dictionary<string, GrammarSymbol> terminals = [];
    private readonly Dictionary<string, GrammarSymbol> rules = [];
    private readonly Dictionary<GrammarSymbol, int> helperCounts = [];
    private readonly List<(GrammarSymbol Left, Alternative Right)> productions = [];
    private readonly List<GrammarSymbol> greedy = [];
    private readonly List<GrammarSymbol> namesWithoutRule = [];
    private GrammarSymbol? startSymbol;
    private long repeatedSymbols;
    private int at;

    private GrammarReader(DiagnosticBag diagnostics, List<GrammarToken> tokens, string ruleEnd)
    {
        this.diagnostics = diagnostics;
        this.tokens = tokens;
        this.ruleEnd = ruleEnd;
    }

    private GrammarToken Current => tokens[at];

    private bool AtOperand => (Current.IsWord && !StartsRule(at)) || Current.Is("(") || Current.Is("[") || Current.Is("{");

    /// <summary>Reads the bag's source, or reports why it is no grammar and returns null.</summary>
    public static Grammar? Read(DiagnosticBag diagnostics)
    {
        SourceText source = diagnostics.Source;
        if (source.Text.Length > GrammarLimits.FileLength)
        {
            diagnostics.Report(default, GrammarMessages.OverLimit(GrammarLimits.FileLength, "characters in a grammar file"));
            return null;
        }

        // Whatever is valid in Wirth's notation is read as that, so no other notation can change the meaning of a stored file.
        var trial = new DiagnosticBag(source);
        if (Read(new WirthScanner(source.Text, trial), trial) is not null)
            return Read(new WirthScanner(source.Text, diagnostics), diagnostics);
        return Notations.Recognize(diagnostics) is { } scanner ? Read(scanner, diagnostics) : null;
    }

    private static Grammar? Read(GrammarScanner scanner, DiagnosticBag diagnostics)
    {
        List<GrammarToken> tokens = scanner.Scan();
        if (diagnostics.Source.EncodingWasGuessed && tokens.Find(t => !Ascii.IsValid(t.Text)) is { Text: not null } foreign)
            diagnostics.Report(foreign.Span, GrammarMessages.GuessedEncoding);
        return diagnostics.HasErrors ? null : new GrammarReader(diagnostics, tokens, scanner.RuleEnd).ReadGrammar();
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
        return new Grammar(symbols, startSymbol ?? numbered[0].Left, numbered)
        {
            Words = terminals,
            Greedy = [.. greedy.Distinct()],
            NamesWithoutRule = namesWithoutRule,
        };
    }

    private bool StartsRule(int index) => tokens[index].IsName && tokens[index + 1].Is("=");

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
            bool isTerminal = token.Kind == GrammarTokenKind.Terminal || (token.IsName && !taken);
            if (inDirective || !isTerminal || terminals.ContainsKey(token.Text))
                continue;
            string quoted = $"\"{token.Text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
            string name = !taken && GrammarScanner.IsName(token.Text) ? token.Text : quoted;
            terminals.Add(token.Text, Declare(SymbolKind.Terminal, name, token.Span));
            if (token.IsName)
                namesWithoutRule.Add(symbols[^1]);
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

    // Directive = ( "%greedy" terminal { terminal } | "%start" name ) "." .
    private bool ReadDirective()
    {
        if (Current.Text is not ("%greedy" or "%start"))
            return Fail(GrammarMessages.UnknownDirective(Current.Text));
        return (tokens[at++].Text == "%start" ? ReadStart() : ReadGreedy()) && Expect(".", $"{ruleEnd} to end the directive");
    }

    private bool ReadStart()
    {
        if (!Current.IsWord || !rules.TryGetValue(Current.Text, out startSymbol))
            return FailExpecting("the name of a rule");
        at++;
        return true;
    }

    private bool ReadGreedy()
    {
        if (!Current.IsWord)
            return FailExpecting("a terminal");
        for (; Current.IsWord && !StartsRule(at); at++)
        {
            if (!terminals.TryGetValue(Current.Text, out GrammarSymbol? terminal))
                return Fail(GrammarMessages.NotATerminal(Current.Text));
            greedy.Add(terminal);
        }
        return true;
    }

    // Rule = name "=" Alternatives "." .
    private bool ReadRule()
    {
        if (!StartsRule(at))
            return FailExpecting("the name of a rule, followed by its sign");
        GrammarSymbol rule = rules[Current.Text];
        at += 2;
        if (ReadAlternatives(rule, 0) is not { } alternatives)
            return false;
        productions.AddRange(alternatives.Select(alternative => (rule, alternative)));
        return Expect(".", $"{ruleEnd} to end the rule for {GrammarMessages.Quote(rule.Name)}");
    }

    // Alternatives = { Factor } { "|" { Factor } } .
    private List<Alternative>? ReadAlternatives(GrammarSymbol rule, int depth)
    {
        List<Alternative> alternatives = [new([], Current.Span)];
        while (true)
        {
            if (Current.Is("|"))
                alternatives.Add(new Alternative([], tokens[++at].Span));
            else if (!AtOperand && Current.Kind != GrammarTokenKind.Count)
                return alternatives;
            else if (!ReadFactor(rule, depth, alternatives[^1].Symbols))
                return null;
        }
    }

    // Factor = [ count ] Operand [ "*" | "+" | "?" ] .
    private bool ReadFactor(GrammarSymbol rule, int depth, List<GrammarSymbol> sequence)
    {
        int count = Current.Kind == GrammarTokenKind.Count ? int.Parse(tokens[at++].Text, CultureInfo.InvariantCulture) : 1;
        GrammarToken first = Current;
        if (!AtOperand)
            return FailExpecting("a symbol");
        if (!first.IsWord && depth == GrammarLimits.Nesting)
            return Fail(GrammarMessages.OverLimit(GrammarLimits.Nesting, "nested brackets"));
        if (ReadOperand(rule, depth) is not { } alternatives)
            return false;
        string suffix = Current.Is("*") || Current.Is("+") || Current.Is("?") ? tokens[at++].Text : "";

        // x+ is x { x }, and so is { x }+. A body of several symbols gets a helper, so that nesting cannot double it.
        List<GrammarSymbol> factor = [];
        if (suffix == "+" && !first.Is("["))
        {
            factor.Add(alternatives is [{ Symbols: [var only] }] ? only : AddHelper(rule, "(", first.Span, alternatives));
            alternatives = [new Alternative([factor[0]], first.Span)];
        }
        string bracket = first.Is("{") || suffix is "*" or "+" ? "{" : first.Is("[") || suffix == "?" ? "[" : "(";
        if (bracket == "(" && alternatives.Count == 1)
            factor.AddRange(alternatives[0].Symbols);
        else
            factor.Add(AddHelper(rule, bracket, first.Span, alternatives));

        if (count > 1 && (repeatedSymbols += (long)count * Math.Max(1, factor.Count)) > GrammarLimits.Symbols)
            return Fail(GrammarMessages.OverLimit(GrammarLimits.Symbols, "symbols"));
        for (int i = 0; i < count; i++)
            sequence.AddRange(factor);
        return true;
    }

    // Operand = name | terminal | "(" Alternatives ")" | "[" Alternatives "]" | "{" Alternatives "}" .
    private List<Alternative>? ReadOperand(GrammarSymbol rule, int depth)
    {
        GrammarToken first = tokens[at++];
        if (first.IsWord)
            return [new([(first.IsName ? rules.GetValueOrDefault(first.Text) : null) ?? terminals[first.Text]], first.Span)];

        string close = first.Text switch { "(" => ")", "[" => "]", _ => "}" };
        int line = diagnostics.Source.Locate(first.Span.Start).Line;
        return ReadAlternatives(rule, depth + 1) is { } inside
            && Expect(close, $"'{close}' to close the '{first.Text}' of line {line}") ? inside : null;
    }

    private GrammarSymbol AddHelper(GrammarSymbol rule, string bracket, TextSpan span, List<Alternative> alternatives)
    {
        const int LongestStem = 60;
        int number = helperCounts[rule] = helperCounts.GetValueOrDefault(rule) + 1;
        string name = $"{rule.Name.AsSpan(0, Math.Min(rule.Name.Length, LongestStem))}.{number}";
        GrammarSymbol helper = Declare(bracket == "{" ? SymbolKind.Repetition : SymbolKind.Helper, name, span);
        if (bracket == "{")
            alternatives.ForEach(alternative => alternative.Symbols.Add(helper));
        if (bracket != "(")
            alternatives.Add(new Alternative([], span));
        productions.AddRange(alternatives.Select(alternative => (helper, alternative)));
        return helper;
    }

    private bool Expect(string punctuation, string wanted)
    {
        if (!Current.Is(punctuation))
            return FailExpecting(wanted);
        at++;
        return true;
    }

    private bool FailExpecting(string wanted)
    {
        string found = Current switch
        {
            { Kind: GrammarTokenKind.End } => "the end of the file",
            { Span.Length: 0 } => "the end of the rule",
            _ => GrammarMessages.Quote(Current.IsWord ? Current.Text : diagnostics.Source[Current.Span].ToString()),
        };
        return Fail(GrammarMessages.Expected(wanted, StartsRule(at) ? $"the rule for {found}" : found));
    }

    private bool Fail(Message message)
    {
        diagnostics.Report(Current.Span, message);
        return false;
    }

    private sealed record Alternative(List<GrammarSymbol> Symbols, TextSpan Span);
}
