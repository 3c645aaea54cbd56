using System.Text;
using System.Text.RegularExpressions;
using PascalMinus.Grammars.Tests.Support;
using static PascalMinus.Grammars.Tests.Support.Workbench;

namespace PascalMinus.Grammars.Tests;

public class NotationTests
{
    private const string Sentences = "id\n( id - id ) ; id\nid ;\n\nid id";

    public static TheoryData<string> Notations => [.. NotationSamples.ByName.Keys];

    [Theory]
    [MemberData(nameof(Notations))]
    public void One_grammar_gives_the_same_answers_in_each_notation_however_it_was_saved(string notation)
    {
        string wirth = NotationSamples.ByName["Wirth"];
        foreach (byte[] file in SavedInManyWays(NotationSamples.ByName[notation]))
        {
            Pmc("table", file).Output.ShouldBe(Pmc("table", wirth).Output);
            Pmc("sets", file).ShouldBe(Pmc("sets", wirth));
            Pmc("check", file).Lines[..4].ShouldBe(["LL(1): no", "strong LL(2): no", "semi-LL(2): no", "LL(2): no"]);
            Pmc("parse --lines", file, Sentences).Verdicts.ShouldBe(["accept", "accept", "reject", "reject", "reject"]);
        }
    }

    [Fact]
    public void Random_grammars_have_the_same_productions_in_each_notation()
    {
        for (int seed = 0; seed < 300; seed++)
        {
            string wirth = new RandomGrammar(seed, nesting: seed % 3).ToString();
            string quoted = Regex.Replace(wirth, "[a-c]", "'$0'"), lines = quoted.Replace(" .\n", "\n");
            string suffixed = quoted.Replace("{", "(").Replace("}", ")*").Replace("[", "(").Replace("]", ")?");
            string[] texts =
            [
                Regex.Replace(quoted, @"(?<=[A-Z')\]}]) (?=[A-Z'(\[{])", ", ").Replace('.', ';'),
                suffixed.Replace('=', ':').Replace('.', ';'),
                .. seed % 3 > 0 ? [] : (string[])
                [
                    lines.Replace("=", "::="),
                    Regex.Replace(wirth, "[A-Z]", "<$0>").Replace("=", "::=").Replace(" .", ""),
                    wirth.Replace("=", "→").Replace(" .", ""),
                ],
            ];
            foreach (string text in texts)
                ProductionsOf(text).ShouldBe(ProductionsOf(wirth), text);
        }
    }

    [Theory]
    [InlineData("E → E + T | T\nT → ( E ) | id", """E = E "+" T . E = T . T = "(" E ")" . T = id .""")]
    [InlineData("E->E+T|T\nT->(E)|id", """E = E "+" T . E = T . T = "(" E ")" . T = id .""")]
    [InlineData("E = E * T | T\nT = id", """E = E "*" T . E = T . T = id .""")]
    [InlineData("S → S ; S\nS → id := E", """S = S ";" S . S = id ":=" E .""")]
    [InlineData("0 Goal → x\n1  | y\n2  → z", "Goal = x . Goal = y . Goal = z .")]
    [InlineData("s\n  ::= a |\nb\n    c", "s = a . s = b c .")]
    [InlineData("S -> a B, B -> b; B -> λ", "S = a B . B = b . B = .")]
    [InlineData("e -> λ x . e | empty x", """e = λ x "." e . e = empty x .""")]
    [InlineData("S -> A # | #   # a remark\nA -> a // another", """S = A "#" . S = "#" . A = a .""")]
    [InlineData("b -> b || j | j <= j | ( | )", """b = b "||" j . b = j "<=" j . b = "(" . b = ")" .""")]
    [InlineData("S -> IF NUM S | S₁\nS₁ -> ϵ", "S = IF NUM S . S = S₁ . S₁ = .")]
    [InlineData("<n> ::= n | <a b> | < n > < x >", """n = "n" . n = a-b . n = n "<" x ">" .""")]
    [InlineData("<p> ::= <e> -> id | <empty>\n<empty> ::=", """p = e "->" id . p = empty . empty = .""")]
    [InlineData("⟨d⟩ ⟶ 0 ∣ 1 ∣ … ∣ 4", "d = 0 . d = 1 . d = 2 . d = 3 . d = 4 .")]
    [InlineData("n ::= [0-1_]", "n = n.1 . n.1 = 0 . n.1 = 1 . n.1 = _ .")]
    [InlineData("n = 'a' .. 'c' ;", "n = n.1 . n.1 = a . n.1 = b . n.1 = c .")]
    [InlineData("l → x ( \",\" x )* ;", """l = x l.1 . l.1 = "," x l.1 . l.1 = .""")]
    [InlineData("l ::= x+ 'y'?", "l = x l.1 l.2 . l.1 = x l.1 . l.1 = . l.2 = y . l.2 = .")]
    [InlineData("<l> ::= { <x> \";\" } [ <x> ]", """l = l.1 l.2 . l.1 = x ";" l.1 . l.1 = . l.2 = x . l.2 = .""")]
    [InlineData("%ebnf\nl -> { x } ( y )", """l = l.1 "(" y ")" . l.1 = x l.1 . l.1 = .""")]
    [InlineData("%bnf\nl -> x { , x } y*", """l = x "{" "," x "}" y "*" .""")]
    [InlineData("s = 2 * a, ? any letter ?, { b }-;", "s = a a any-letter b s.1 . s.1 = b s.1 . s.1 = .")]
    [InlineData("s = white space, t u v; t u = x;", "s = white-space t-u v . t-u = x .")]
    [InlineData("s = a, ( b, 'c' ) .", "s = a b c .")]
    [InlineData("s -> for e ; e ;\ns -> x ;", """s = for e ";" e ";" . s = x ";" .""")]
    [InlineData("s ：：＝ （ s ） ｜ x", """s = "(" s ")" . s = x .""")]
    [InlineData("s = a b ; // no commas", "s = a b .")]
    [InlineData("s: '\\n' '\\'' | empty ; | a.b", """s = "\n" "'" . s = empty . s = "a.b" .""")]
    [InlineData("E = “–” E’ . E’ = \"“\" | ‘”’ .", "E = \"-\" E' . E' = \"“\" . E' = \"\"\"\" .")]
    [InlineData("S \uF0E0 a | \uF065\nS \U0001F86A b", "S = a . S = . S = b .")]
    public void A_common_style_is_read_without_a_remark(string text, string productions)
    {
        ProductionsOf(text).ShouldBe(productions);
        Pmc("sets", text).Error.ShouldBeEmpty();
    }

    [Theory]
    [InlineData("S → aSb | ab | ε", "S = a S b . S = a b . S = .", "(1,5): warning PM4017: this word is read as the symbols a S")]
    [InlineData("E→TE'\nE'→+TE'|ε\nT→id", """E = T E' . E' = "+" T E' . E' = . T = id .""", "the symbols T E',")]
    [InlineData("S -> SS* | [S]", """S = S S "*" . S = "[" S "]" .""", "the symbols S S,")]
    [InlineData("b -> { s } | a [ i ]", """b = "{" s "}" . b = a "[" i "]" .""", "'{' is read as a terminal; add a line %ebnf")]
    [InlineData("e → t { + t }", """e = t e.1 . e.1 = "+" t e.1 . e.1 = .""", "(1,7): warning PM4017: '{' is read as EBNF")]
    [InlineData("<t> → (* | /) ( <e> )", """t = t.1 "(" e ")" . t.1 = "*" . t.1 = "/" .""", "'(' is read as EBNF")]
    [InlineData("s → if s [ else s ]", "s = if s s.1 . s.1 = else s . s.1 = .", "'[' is read as EBNF")]
    [InlineData("e ::= e '+' e | ( e )", """e = e "+" e . e = "(" e ")" .""", "'(' is read as a terminal; quote it")]
    [InlineData("s -> a s / b", """s = a s "/" b .""", "this '/' is read as a terminal")]
    [InlineData("S -> S # S | a", """S = S "#" S . S = a .""", "this '#' is read as a terminal")]
    [InlineData("s -> a ;\ns -> b ;\ns -> c ;", "s = a . s = b . s = c .", "';' ends every rule")]
    [InlineData("s -> a t -> b", """s = a t "->" b .""", "(1,10): warning PM4017: this '->' is read as a terminal")]
    [InlineData("s ::=\n | a", "s = . s = a .", "the alternative before this bar is read as empty")]
    [InlineData("s : a { b } ;", "s = a .", "these braces are skipped as an action")]
    [InlineData("%left '+'\n%%\ne: e '+' e | n", """e = e "+" e . e = n .""", "(1,1): warning PM4016: %left is ignored")]
    [InlineData("e: '-' e %prec NEG | n", """e = "-" e . e = n .""", "(1,10): warning PM4016: %prec is ignored")]
    public void A_guess_or_an_omission_gets_one_warning(string text, string productions, string warning)
    {
        ProductionsOf(text).ShouldBe(productions);
        Pmc("sets", text).Error.Split('\n').Where(line => line.Contains(": warning")).ShouldHaveSingleItem()
            .ShouldContain(warning);
    }

    [Theory]
    [InlineData("%start b\n%%\na: 'x';\nb: a a;")]
    [InlineData("%start b\na -> x\nb -> a a")]
    [InlineData("%start b . a = x . b = a a .")]
    public void A_directive_may_name_the_start(string text) =>
        Pmc("parse --lines", text, "x\nx x").Verdicts.ShouldBe(["reject", "accept"]);

    [Theory]
    [InlineData("%greedy else\nS -> if S R | x\nR -> else S | ε")]
    [InlineData("%greedy else;\nS = if, S, [ else, S ] | x;")]
    [InlineData("%greedy ELSE\n%%\ns: IF s r | X;\nr: ELSE s | ;")]
    public void Greedy_works_in_each_notation(string text) => Pmc("check", text).Lines[0].ShouldBe("LL(1): yes");

    [Fact]
    public void An_unclear_notation_gets_forms_that_can_all_be_read()
    {
        string error = Pmc("check", "Homework 3\nS is a or b").Error.Split('\n')[0];

        error.ShouldStartWith("g.ebnf(1,1): error PM4014: the notation is unclear");
        error.Split("one of:  ")[1].Split("    ").Select(form => ProductionsOf(form).ToUpperInvariant())
            .ShouldBe(Enumerable.Repeat("""A = B "+" C .""", 6));
    }

    [Theory]
    [InlineData("<s> ::= <trem> x\n<term> ::= y", "trem")]
    [InlineData("%token X\n%%\ns: trem X 'x';", "trem")]
    public void Only_what_looks_like_a_nonterminal_is_listed_as_lacking_a_rule(string text, string names) =>
        Pmc("check", text).Lines.ShouldContain($"names without a rule, taken as terminals: {names}");

    private static string ProductionsOf(string text) => string.Join(' ', Read(text).Productions);

    private static IEnumerable<byte[]> SavedInManyWays(string text)
    {
        string windows = text.ReplaceLineEndings("\r\n") + "\r\n";
        string typeset = Regex.Replace(Regex.Replace(windows, "\"(.*?)\"", "“$1”"), "'(.*?)'", "‘$1’")
            .Replace(" - ", " – ").Replace("‘-’", "‘–’").Replace("->", "–>").Replace(" | ", "\u00A0|\t");
        yield return Encoding.UTF8.GetBytes(text);
        yield return Encoding.UTF8.GetBytes(text.ReplaceLineEndings("\r"));
        yield return Encoding.UTF8.GetBytes("\uFEFF" + windows);
        yield return Encoding.Unicode.GetBytes("\uFEFF" + typeset);
        if (!text.Contains('→'))
            yield return CodePagesEncodingProvider.Instance.GetEncoding(1252).GetBytes(typeset);
    }
}
