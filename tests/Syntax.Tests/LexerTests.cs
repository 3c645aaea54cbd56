using System.Text;
using PascalMinus.Lexer;
using PascalMinus.Text;

namespace PascalMinus.SyntaxTests;

public class LexerTests
{
    [Theory]
    [InlineData("1..2", "Integer DoublePeriod Integer")]
    [InlineData("a(.1..2.)", "Name LeftBracket Integer DoublePeriod Integer RightBracket")]
    [InlineData("1.5 1e5 1.5E-5 1. 1else", "Real Real Real Real Integer Else")]
    [InlineData("p@ p^", "Name Caret Name Caret")]
    [InlineData(
        ":= += -= *= /= : <><=>=",
        "Becomes PlusBecomes MinusBecomes StarBecomes SlashBecomes Colon NotEqual LessOrEqual GreaterOrEqual")]
    [InlineData("a<<1>>2", "Name Shl Integer Shr Integer")]
    [InlineData("a\u00A0b\fc\td\re\r\nf\u001Ag\uFEFFh", "Name Name Name Name Name Name Name Name")]
    [InlineData("a // b\rc // d", "Name Name")]
    [InlineData("string class object try unit forward", "Name Name Name Name Name Name")]
    public void Text_is_cut_into_tokens(string text, string kinds) => Kinds(text, Dialect.Extended).ShouldBe(kinds);

    [Theory]
    [InlineData(Dialect.Minus, 20)]
    [InlineData(Dialect.Iso, 35)]
    [InlineData(Dialect.Extended, 40)]
    public void Each_dialect_reserves_its_own_words(Dialect dialect, int count)
    {
        string[] words = [.. Enum.GetValues<TokenKind>().Where(kind => kind.IsWord()).Select(kind => kind.ToString())];
        Kinds(string.Join(' ', words), dialect).Split(' ')
            .ShouldBe(words.Select((word, index) => index < count ? word : "Name"));
    }

    [Theory]
    [InlineData(Dialect.Minus, "{ a { b } c } 1")]
    [InlineData(Dialect.Minus, "{ (* } 1")]
    [InlineData(Dialect.Iso, "{ a { b } 1")]
    [InlineData(Dialect.Iso, "{ a *) 1 (* b }")]
    [InlineData(Dialect.Iso, "(*) a *) 1")]
    [InlineData(Dialect.Extended, "{ a { b } *) c } 1")]
    [InlineData(Dialect.Extended, "(* a (* b *) } c *) 1")]
    [InlineData(Dialect.Extended, "(* a (*) 1")]
    [InlineData(Dialect.Extended, "(**) {} (* { *) { // } 1")]
    [InlineData(Dialect.Extended, "{$mode tp} { a { b } 1")]
    [InlineData(Dialect.Extended, "{$MODE Delphi} (* a (* b *) 1")]
    public void Comments_follow_the_dialect(Dialect dialect, string text) =>
        Parsed.Formula(text, dialect).ShouldSatisfyAllConditions(
            parsed => parsed.Messages.ShouldBeEmpty(), parsed => parsed.Shape.ShouldBe("FormulaStart 1 Formula"));

    [Theory]
    [InlineData("007", 7)]
    [InlineData("2147483648", 2147483648)]
    [InlineData("9223372036854775807", long.MaxValue)]
    [InlineData("$fF", 255)]
    [InlineData("$FFFFFFFF", 4294967295)]
    [InlineData("$FFFFFFFFFFFFFFFF", -1)]
    [InlineData("%101", 5)]
    [InlineData("&17", 15)]
    public void Integers_have_their_values(string text, long value)
    {
        TokenList tokens = Scan(text);
        tokens.IntegerValue(tokens[0]).ShouldBe(value);
    }

    [Theory]
    [InlineData("3.25", 3.25)]
    [InlineData("25E-2", 0.25)]
    [InlineData("2.", 2)]
    [InlineData("1e-999", 0)]
    public void Reals_have_their_values(string text, double value)
    {
        TokenList tokens = Scan(text);
        tokens.RealValue(tokens[0]).ShouldBe(value);
    }

    [Theory]
    [InlineData("''", "")]
    [InlineData("''''", "'")]
    [InlineData("'it''s'", "it's")]
    [InlineData("'''a'''''", "'a''")]
    [InlineData("'a'#13#$0A'b'#%1000001", "a\r\nbA")]
    [InlineData("#39''#39", "''")]
    [InlineData("'{ é “ж” #1 }'", "{ é “ж” #1 }")]
    public void Strings_have_their_values(string text, string value)
    {
        TokenList tokens = Scan(text);
        tokens.Count.ShouldBe(2);
        tokens.StringValue(tokens[0]).ShouldBe(value);
    }

    [Fact]
    public void Spellings_of_one_name_share_a_number()
    {
        string[] names = [.. Enumerable.Range(0, 5000).Select(n => $"Item_{n}")];
        TokenList tokens = Scan(string.Join(' ', names.Concat(names.Select(name => name.ToUpperInvariant()))));

        tokens.NameCount.ShouldBe(names.Length);
        Enumerable.Range(0, 2 * names.Length).ShouldAllBe(index => tokens[index].Value == index % names.Length);
        tokens.NameText(42).ShouldBe("item_42");
        tokens.FindName("iTEM_42").ShouldBe(42);
        tokens.FindName("item_").ShouldBe(-1);
    }

    [Fact]
    public void A_token_allocates_nothing_but_its_place_in_the_list()
    {
        string text = string.Concat(Enumerable.Repeat("total := total + 12 * 1.5; { note } writeln('text');\n", 10_000));
        Scan(text);
        long before = GC.GetAllocatedBytesForCurrentThread();
        Scan(text);
        (GC.GetAllocatedBytesForCurrentThread() - before).ShouldBeLessThan((text.Length * 16 / 3) + 10_000);
    }

    [Theory]
    [InlineData("a {$I-} b {$I+} c", "+-+")]
    [InlineData("a {$R+,i-,Q+} b {$I-} c (*$I+*) d", "+--+")]
    [InlineData("a {$IOCHECKS OFF} b {$iochecks on} c {$IOCHECKS-} d", "+-+-")]
    [InlineData("a { $I-} b {$Info} c {$R-} d", "++++")]
    public void Directives_switch_the_checks_of_input_and_output(string text, string expected)
    {
        TokenList tokens = Scan(text);
        string.Concat(Enumerable.Range(0, tokens.Count - 1).Select(i => tokens.ChecksIoAt(tokens[i].Start) ? '+' : '-'))
            .ShouldBe(expected);
    }

    [Theory]
    [InlineData('Q', "a {$Q-} b {$OVERFLOWCHECKS ON} c {$r-,q-} d", "?-+-")]
    [InlineData('R', "a {$RangeChecks Off} b {$push} {$R+} c {$pop} d {$R *.res} e", "?-+--")]
    [InlineData('H', "{$H+}a {$LONGSTRINGS OFF} b {$ifdef x} {$H+} {$endif} c", "+--")]
    public void Each_token_knows_the_switches(char letter, string text, string expected)
    {
        TokenList tokens = Scan(text);
        string.Concat(Enumerable.Range(0, tokens.Count - 1)
            .Select(i => tokens.SwitchAt(letter, tokens[i].Start) switch { null => '?', true => '+', false => '-' }))
            .ShouldBe(expected);
    }

    [Theory]
    [InlineData("{$ifopt R+} 1 {$else} a {$endif}", "Integer")]
    [InlineData("{$R-} {$IFOPT r+} 1 {$else} a {$endif}", "Name")]
    [InlineData("{$Q-} {$ifopt Q-} 1 {$endif} {$ifopt D+} a {$endif}", "Integer")]
    public void Ifopt_asks_for_a_switch(string text, string kinds) => Kinds(text, Dialect.Extended).ShouldBe(kinds);

    [Theory]
    [InlineData("a", "None")]
    [InlineData("{$MODE TP}", "Tp")]
    [InlineData("{$mode objfpc}{$mode fpc}", "ObjFpc")]
    public void The_tokens_know_the_mode(string text, string mode) => Scan(text).Mode.ToString().ShouldBe(mode);

    [Theory]
    [InlineData("9223372036854775807", false)]
    [InlineData("9223372036854775808", true)]
    [InlineData("18446744073709551615", true)]
    [InlineData("$FFFFFFFFFFFFFFFF", false)]
    public void Only_a_decimal_is_above_int64(string text, bool expected)
    {
        TokenList tokens = Scan(text);
        tokens.IsAboveInt64(tokens[0]).ShouldBe(expected);
    }

    [Theory]
    [InlineData("Größe GRÖßE", "Größe")]
    [InlineData("цена `ЦЕНА`", "цена")]
    [InlineData("ΦΟΡΟΣ φορος", "ΦΟΡΟΣ")]
    [InlineData("कीमत कीमत", "कीमत")]
    [InlineData("𠮷田 𠮷田", "𠮷田")]
    [InlineData("`Unit Price [€]` `unit price [€]`", "Unit Price [€]")]
    [InlineData("`type` `TYPE`", "type")]
    public void A_name_has_any_letters_or_stands_in_backquotes(string text, string first)
    {
        Kinds(text, Dialect.Extended).ShouldBe("Name Name");
        TokenList tokens = Scan(text);
        tokens[1].Value.ShouldBe(tokens[0].Value);
        tokens.NameAsWritten(tokens[0]).ShouldBe(first);
    }

    [Fact]
    public void Names_in_backquotes_differ_by_any_character() => Scan("`a[` `a{` `a@` `a_`").NameCount.ShouldBe(4);

    [Theory]
    [InlineData("10 // 4", "PM1190")]
    [InlineData("f(a)//b.c + 1", "PM1190")]
    [InlineData("10 // four of them", "")]
    [InlineData("10 // 19% tax", "")]
    [InlineData("10 + // 4\n1", "")]
    [InlineData("10\n// 4", "")]
    public void A_comment_that_reads_as_a_divisor_draws_a_warning(string formula, string codes) =>
        Parsed.Formula(formula).Codes.ShouldBe(codes);

    [Theory]
    [InlineData("{$mode minus} program p;", Dialect.Minus)]
    [InlineData("{ note } program p(output); (*$MODE ISO*) var", Dialect.Iso)]
    [InlineData("program p; uses crt; {$mode objfpc}{$H+} begin", Dialect.Extended)]
    [InlineData("{$mode tp} {$mode iso}", Dialect.Extended)]
    [InlineData("program p; var {$mode iso}", null)]
    [InlineData("// {$mode iso}\n{ {$mode iso} } begin", null)]
    [InlineData("{$mode macpas}{$modeswitch iso}", null)]
    [InlineData("", null)]
    public void A_mode_counts_before_the_first_declaration(string text, Dialect? expected) =>
        ModeDirective.Find(new SourceText("test.pas", text)).ShouldBe(expected);

    [Theory]
    [InlineData("x := a ? b", "2,8 PM1001 unexpected character '?'")]
    [InlineData("x := \u0001\u0002 1", "2,6 PM1001 unexpected character U+0001")]
    [InlineData("x := 1 { a", "2,8 PM1002 this comment has no closing '}'")]
    [InlineData(
        "(* a\n(* b *)",
        "2,1 PM1002 this comment has no closing '*)'; comments nest, "
            + "so the one that opens in it on line 3 needs its own")]
    [InlineData(
        "write('a);",
        "2,7 PM1003 this string has no closing quote on its line; a quote inside a string is written twice")]
    [InlineData(
        "write('it's');",
        "2,12 PM1003 this string has no closing quote on its line; a quote inside a string is written twice")]
    [InlineData("p(‘it’s’)", "2,3 PM1004 ‘ is a typographic quote; write the straight quote ' at both ends of a string")]
    [InlineData("write(“a”)", "2,7 PM1004 “ is a typographic quote; write the straight quote ' at both ends of a string")]
    [InlineData("write('a’)", "2,9 PM1004 ’ is a typographic quote; write the straight quote ' at both ends of a string")]
    [InlineData("write(\"it's\")", "2,7 PM1005 a string cannot stand in double quotes; write single quotes, as in 'text'")]
    [InlineData("x := a – 1", "2,8 PM1006 '–' is a typographic dash; write the minus sign '-'")]
    [InlineData("x := a == b", "2,8 PM1007 '==' is not a symbol of Pascal; write '='")]
    [InlineData("x := a != b", "2,8 PM1007 '!=' is not a symbol of Pascal; write '<>'")]
    [InlineData("x := sum(a, l => l.b)", "2,15 PM1007 '=>' is not a symbol of Pascal; write '->'")]
    [InlineData("x := f(a, l => 1)", "2,13 PM1007 '=>' is not a symbol of Pascal; write '>='")]
    [InlineData("x := a && b", "2,8 PM1007 '&&' is not a symbol of Pascal; write 'and'")]
    [InlineData("x : = 1", "2,3 PM1007 ': =' is not a symbol of Pascal; write ':='")]
    [InlineData("/* a b */", "2,1 PM1007 '/*' does not open a comment in Pascal; write '{' and '}'")]
    [InlineData("x := 18446744073709551616", "2,6 PM1009 this integer is too large; the largest is 18446744073709551615")]
    [InlineData("x := $10000000000000000", "2,6 PM1009 this integer is too large; the largest is 18446744073709551615")]
    [InlineData("x := 1e309", "2,6 PM1010 this number is too large for a real; the largest is about 1.8e308")]
    [InlineData("x := 'a'#65536", "2,9 PM1011 this character code is too large; the largest is #65535")]
    public void A_bad_token_gets_one_message(string statement, string message) =>
        Parsed.Program($"begin\n{statement}\nend.").Messages.ShouldBe([message]);

    [Theory]
    [InlineData("begin { é } write('a') end.", "")]
    [InlineData("begin write('é', 'è') end.", "1,13 PM1012 the file is not UTF-8, so this string was read as Windows-1252; "
        + "save it as UTF-8, or name its --encoding")]
    public void A_guessed_encoding_warns_once_if_it_touches_a_string(string text, string expected)
    {
        Parsed parsed = Parsed.Program(SourceDecoder.Decode("test.pas", Encoding.Latin1.GetBytes(text)), Dialect.Extended);
        string.Concat(parsed.Messages).ShouldBe(expected);
        parsed.Diagnostics.ShouldAllBe(diagnostic => diagnostic.Severity == DiagnosticSeverity.Warning);
    }

    private static TokenList Scan(string text, Dialect dialect = Dialect.Extended)
    {
        var findings = new Findings(dialect, Findings.UsualCapacity);
        TokenList tokens = new Scanner(new SourceText("test.pas", text), dialect, findings).ScanAll();
        findings.ErrorCount.ShouldBe(0);
        return tokens;
    }

    private static string Kinds(string text, Dialect dialect)
    {
        TokenList tokens = Scan(text, dialect);
        return string.Join(' ', Enumerable.Range(0, tokens.Count - 1).Select(index => tokens[index].Kind));
    }
}
