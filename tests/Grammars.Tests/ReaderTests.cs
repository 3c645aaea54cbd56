using System.Text;
using PascalMinus.Grammars.Tests.Support;
using static PascalMinus.Grammars.Tests.Support.Workbench;

namespace PascalMinus.Grammars.Tests;

public class ReaderTests
{
    [Theory]
    [InlineData("S = a \"a\" 'a' .", "S = a a a .")]
    [InlineData("S=a.A=b.S=c|.", "S = a . / A = b . / S = c . / S = .")]
    [InlineData("S = ε | \"\" .", "S = . / S = .")]
    [InlineData("S = \"S\" \"$\" \"\"\"\" '\"' .", "S = \"S\" \"$\" \"\"\"\" \"\"\"\" .")]
    [InlineData("E = T E' . E' = if-part 0 x_1 .", "E = T E' . / E' = if-part 0 x_1 .")]
    [InlineData("# a = b .\nS (* | . *) = a # c\r . ", "S = a .")]
    [InlineData("S = ( a ( b ) ) ( c | d ) .", "S = a b S.1 . / S.1 = c . / S.1 = d .")]
    [InlineData("S = { a [ b ] } . A = c .", "S = S.2 . / A = c . / S.1 = b . / S.1 = . / S.2 = a S.1 S.2 . / S.2 = .")]
    public void EBNF_becomes_numbered_productions(string text, string productions) =>
        string.Join(" / ", Read(text).Productions).ShouldBe(productions);

    [Theory]
    [InlineData("S = a* .", "(1,6): error PM4001: '*' has no meaning here; write { x } to repeat, [ x ] for an option")]
    [InlineData("S = a , b .", "(1,7): error PM4001: ',' has no meaning here; as a terminal it needs quotes")]
    [InlineData("S = \u001B .", "(1,5): error PM4001: the character U+001B has no meaning here")]
    [InlineData("S = \"a .\nA = \"b\" .", "(1,5): error PM4002: this quote is not closed on its line")]
    [InlineData("S = a . (* b", "(1,9): error PM4003: this comment is not closed by '*)'")]
    [InlineData("S = 'a b' .", "(1,5): error PM4004: a terminal cannot hold a blank or a control character")]
    [InlineData("S = a\nA = b .", "(2,1): error PM4005: expected '.' to end the rule for 'S', but found the rule for 'A'")]
    [InlineData("S = a\n", "(1,6): error PM4005: expected '.' to end the rule for 'S', but found the end of the file")]
    [InlineData("S = [ a\n) .", "(2,1): error PM4005: expected ']' to close the '[' of line 1, but found ')'")]
    [InlineData("%greedy . S = a .", "(1,9): error PM4005: expected a terminal, but found '.'")]
    [InlineData("%greedy b . S = a .", "(1,9): error PM4008: 'b' is not a terminal of this grammar")]
    [InlineData("", "(1,1): error PM4006: the grammar has no rule; write each rule like one of:")]
    [InlineData("%left a . S = a .", "(1,1): error PM4007: '%left' is not a directive; there are %greedy and %start")]
    [InlineData("S = a .\nA = b ;", "(2,7): error PM4001: ';' has no meaning here; a rule in this file ends with '.'")]
    [InlineData("S = a .\nA ::= b .", "(2,3): error PM4001: ':' has no meaning here; all rules must be in the notation of the")]
    [InlineData("S = a, { , a } ;", "(1,10): error PM4001: ',' has no meaning here; as a terminal it needs quotes")]
    [InlineData("S = a + b ;", "(1,7): error PM4001: '+' has no meaning here")]
    [InlineData("s : a { b ;", "(1,7): error PM4003: this action is not closed by '}'")]
    [InlineData("s : ' ' ;", "(1,5): error PM4004: a terminal cannot hold a blank")]
    [InlineData("S = a, b\nA = c;", "(2,1): error PM4005: expected ';' to end the rule for 'S', but found the rule for 'A'")]
    [InlineData("s ::= [ 'a'\n", "(1,12): error PM4005: expected ']' to close the '[' of line 1, but found the end of the rule")]
    [InlineData("%start t\ns -> a", "(1,8): error PM4005: expected the name of a rule, but found 't'")]
    [InlineData("S = 99999 * a;", "(1,14): error PM4009: stopped at the limit of 50,000 symbols")]
    [InlineData("S a .", "(1,1): error PM4014: the notation is unclear")]
    [InlineData("S -> a\nb c", "(2,1): error PM4014: it is unclear what this line is")]
    [InlineData("statement:\n  loop\n  call", "(3,3): error PM4014: it is unclear what this line is")]
    [InlineData("S -> if | ... | while", "(1,11): error PM4014: it is unclear what the dots stand for")]
    [InlineData("S = letter - 'x';", "(1,12): error PM4015: an exception, x - y, is not context-free")]
    public void A_slip_gets_one_error_at_its_place(string text, string error)
    {
        Answer answer = Pmc("check", text);

        answer.Error.ShouldStartWith("g.ebnf" + error);
        answer.Error.Split(": error PM").Length.ShouldBe(2);
        (answer.Code, answer.Output).ShouldBe((1, ""));
        Pmc("parse --lines", text, "a").Code.ShouldBe(2);
    }

    [Fact]
    public void Reading_goes_on_at_the_next_rule() => Pmc("check", "S = ( a .\nA = b .\nB = ] .").Error.Split('\n')
        .Where(line => line.StartsWith("g.ebnf", StringComparison.Ordinal)).Select(line => line[6..11])
        .ShouldBe(["(1,9)", "(3,5)"]);

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    public void A_file_saved_on_Windows_reads_the_same(string name)
    {
        Encoding encoding = Encoding.GetEncoding(name);
        byte[] bytes = [.. encoding.Preamble, .. encoding.GetBytes("# note\r\nS\u00A0= 'é' S\r\n\t| .\r\n")];

        Pmc("parse --lines", bytes, "é é").ShouldBe(new Answer(0, "accept\n", ""));
    }

    [Fact]
    public void A_guessed_encoding_gets_a_warning_only_if_it_matters()
    {
        Pmc("check", Encoding.Latin1.GetBytes("# café\nS = a .")).Error.ShouldBeEmpty();
        Pmc("check", [.. "S "u8, 0xA1, 0xFA, .. " a"u8]).Error.ShouldContain("(1,3): warning PM4013");
        Pmc("check", Encoding.Latin1.GetBytes("S = café .")).Error.ShouldStartWith(
            "g.ebnf(1,5): warning PM4013: the file is not UTF-8, so this word was read as Windows-1252; save the file as UTF-8");
    }
}
