using System.Text.RegularExpressions;
using PascalMinus.Text;

namespace PascalMinus.Automata.Construction;

/// <summary>Reads rules of the form <c>Name: Type = symbols -> P, R | ... .</c></summary>
internal sealed partial class AnalysisGrammarReader
{
    private readonly DiagnosticBag diagnostics;
    private readonly List<Lexeme> words;
    private readonly Dictionary<string, RuleHead> definitions = [];
    private readonly List<RawRule> alternatives = [];
    private int at;

    private AnalysisGrammarReader(DiagnosticBag diagnostics)
    {
        this.diagnostics = diagnostics;
        string text = diagnostics.Source.Text;
        words = [.. Words().Matches(text).Where(match => match.Value[0] != '#')
            .Select(match => new Lexeme(match.Value, match.Index))];
        words.Add(new Lexeme("", text.TrimEnd().Length));
    }

    private Lexeme Current => words[at];

    /// <summary>Reads the bag's source, or reports its errors and returns null.</summary>
    public static AnalysisGrammar? Read(IReadOnlyList<string> alphabet, DiagnosticBag diagnostics)
    {
        var reader = new AnalysisGrammarReader(diagnostics);
        do
        {
            if (!reader.ReadDefinition())
                return null;
        }
        while (reader.Current.Text != "");

        List<Rule> rules = [.. reader.alternatives.Select(alternative => reader.Check(alternative, alphabet))];
        if (!diagnostics.HasErrors)
            reader.CheckUse(rules);
        return diagnostics.HasErrors ? null : new AnalysisGrammar(alphabet, rules);
    }

    [GeneratedRegex("""#[^\r\n]*|->|"\w+"|\w+(\.\w+)*|\S""")]
    private static partial Regex Words();

    // Definition = Name [":" Type] "=" Alternative {"|" Alternative} "."
    private bool ReadDefinition()
    {
        if (!Expect(Current.IsNonterminal, "a capitalized name", out Lexeme left))
            return false;
        Lexeme type = default;
        if ((Skip(":") && !Expect(Current.IsName, "a type", out type)) || !Expect(Current.Text == "=", "'='", out _))
            return false;
        if (!definitions.TryAdd(left.Text, new RuleHead(left, type.Text)))
            diagnostics.Report(left.Span, AutomataMessages.DefinedTwice(left.Text));
        do
        {
            if (!ReadAlternative(new RuleHead(left, type.Text)))
                return false;
        }
        while (Skip("|"));
        return Expect(Current.Text == ".", "'|' or '.'", out _);
    }

    // Alternative = symbol {symbol} "->" P ["," R]
    private bool ReadAlternative(RuleHead left)
    {
        List<Lexeme> right = [];
        while (Current.IsName || Current.IsQuoted)
            right.Add(words[at++]);
        if (!Expect(right.Count > 0 && Current.Text == "->", right.Count > 0 ? "a symbol or '->'" : "a symbol", out _))
            return false;
        if (!Expect(Current.IsRoutine || Current.IsBuiltIn, "Class.Routine, 'first' or 'none'", out Lexeme p))
            return false;
        var r = new Lexeme(Rule.None, p.Start);
        if (Skip(",") && !Expect(Current.IsRoutine || Current.Text == Rule.None, "Class.Routine or 'none'", out r))
            return false;
        alternatives.Add(new RawRule(left, right, p, r));
        return true;
    }

    private bool Skip(string text)
    {
        bool found = Current.Text == text;
        at += found ? 1 : 0;
        return found;
    }

    private bool Expect(bool found, string wanted, out Lexeme word)
    {
        word = Current;
        string shown = word.Text == "" ? AutomataMessages.EndOfFile : AutomataMessages.Quote(word.Text);
        if (found)
            at++;
        else
            diagnostics.Report(word.Span, AutomataMessages.Expected(wanted, shown));
        return found;
    }

    private Rule Check(RawRule alternative, IReadOnlyList<string> alphabet)
    {
        ((Lexeme left, string? type), List<Lexeme> right, Lexeme p, Lexeme r) = alternative;
        List<PassedValue> arguments = [];
        foreach ((int cell, Lexeme symbol) in right.Index())
        {
            if (symbol.IsNonterminal && !definitions.ContainsKey(symbol.Text))
                diagnostics.Report(symbol.Span, AutomataMessages.NoRule(symbol.Text));
            else if (!symbol.IsNonterminal && !alphabet.Contains(symbol.Bare))
                diagnostics.Report(symbol.Span, AutomataMessages.NotInAlphabet(symbol.Bare));
            else if (symbol.IsNonterminal ? definitions[symbol.Text].Type is not null : !symbol.IsQuoted)
                arguments.Add(new PassedValue(cell, definitions.GetValueOrDefault(symbol.Text)?.Type));
        }

        if (type is null && p.Text != Rule.None)
            diagnostics.Report(p.Span, AutomataMessages.ValueWithoutType(left.Text));
        else if (type is not null && p.Text == Rule.None)
            diagnostics.Report(p.Span, AutomataMessages.TypeWithoutValue(left.Text));
        else if (p.Text == Rule.First && arguments is not [{ Type: not null }, ..])
            diagnostics.Report(p.Span, AutomataMessages.NoFirstValue);
        return new Rule(
            left.Text, type, [.. right.Select(word => word.Bare)], arguments, p.Text, r.Text, right[0].Span.To(right[^1].Span));
    }

    private void CheckUse(List<Rule> rules)
    {
        HashSet<string> reached = [rules[0].Left], finite = [];
        for (int before = 0; before < reached.Count + finite.Count;)
        {
            before = reached.Count + finite.Count;
            foreach (Rule rule in rules)
            {
                if (reached.Contains(rule.Left))
                    reached.UnionWith(rule.Right);
                if (rule.Right.All(symbol => finite.Contains(symbol) || !definitions.ContainsKey(symbol)))
                    finite.Add(rule.Left);
            }
        }
        foreach ((string name, RuleHead definition) in definitions)
        {
            if (!reached.Contains(name))
                diagnostics.Report(definition.Name.Span, AutomataMessages.Unused(name));
            else if (!finite.Contains(name))
                diagnostics.Report(definition.Name.Span, AutomataMessages.Endless(name));
        }
    }

    private readonly record struct Lexeme(string Text, int Start)
    {
        public TextSpan Span => new(Start, Text.Length);

        public bool IsName => Text != "" && char.IsLetter(Text[0]) && !Text.Contains('.');

        public bool IsRoutine => Text != "" && char.IsLetter(Text[0]) && Text.Contains('.');

        public bool IsBuiltIn => Text is Rule.First or Rule.None;

        public bool IsNonterminal => IsName && char.IsUpper(Text[0]);

        public bool IsQuoted => Text is ['"', _, .., '"'];

        public string Bare => Text.Trim('"');
    }

    private sealed record RuleHead(Lexeme Name, string? Type);

    private sealed record RawRule(RuleHead Left, List<Lexeme> Right, Lexeme P, Lexeme R);
}
