using System.Text;
using PascalMinus.Grammars.Tests.Support;
using static PascalMinus.Grammars.Tests.Support.Workbench;

namespace PascalMinus.Grammars.Tests;

/// <summary><c>pmc grammar parse</c> on Pascal programs.</summary>
public class PascalFileTests
{
    [Theory]
    [InlineData("pascal-minus", "semi-ll2")]
    [InlineData("pascal-minus-ambiguous", "gss")]
    [InlineData("iso-pascal", "semi-ll2")]
    [InlineData("iso-pascal", "gss")]
    public void The_leaves_are_the_tokens_with_their_text(string grammar, string engine)
    {
        Answer answer = Parse(grammar, "PROGRAM Demo; { a remark }\r\nBEGIN x:=12 END. It's over.", "--with", engine);

        (answer.Code, answer.Error).ShouldBe((0, ""));
        answer.Lines[..^1].Select(line => line.Trim()).Where(line => !char.IsUpper(line[0]))
            .ShouldBe(["program", "name Demo", "\";\"", "begin", "name x", "\":=\"", "numeral 12", "end", "\".\""]);
    }

    [Theory]
    [InlineData("pascal-minus", "program p; var file, to: integer; begin { a { nested } remark } end.", 0)]
    [InlineData("iso-pascal", "program p; var file: integer; begin end.", 1)]
    [InlineData("iso-pascal", "program p; begin { a { remark *) shl(.1.)@ := 'it''s' + 1.5e3 end.", 0)]
    [InlineData("iso-pascal", "program p; begin my_name := 1 // a remark\nend.", 0)]
    public void The_grammar_decides_which_words_are_reserved(string grammar, string program, int code) =>
        Parse(grammar, program).Code.ShouldBe(code);

    [Theory]
    [InlineData("program p;\nbegin x := 1 Y end.", "(2,14): error PM4012: expected ", "but found 'Y'")]
    [InlineData("program p;\nbegin x := 1.5 end.", "(2,12): error PM4008: ", "'1.5' is not a terminal")]
    [InlineData("program p; { open", "(1,12): error PM1002: ", "comment")]
    [InlineData("", "(1,1): error PM4012: ", "expected 'program'")]
    public void An_error_is_placed_in_the_program(string program, string place, string cause)
    {
        Answer answer = Parse("pascal-minus", program);

        (answer.Code, answer.Output).ShouldBe((1, ""));
        answer.Error.Split('\n')[0].ShouldSatisfyAllConditions(e => e.ShouldContain(place), e => e.ShouldContain(cause));
    }

    [Theory]
    [InlineData("var a, b: array [lo..hi: integer] of real", 0)]
    [InlineData("s: packed array [i..j: integer] of char", 0)]
    [InlineData("m: array [i..j: t; k..l: u] of packed array [x..y: v] of char", 0)]
    [InlineData("m: packed array [i..j: t; k..l: u] of char", 1)]
    [InlineData("m: packed array [i..j: t] of array [k..l: u] of char", 1)]
    [InlineData("a: array [1..n: integer] of real", 1)]
    [InlineData("a: array [i..j] of real", 1)]
    public void The_ISO_grammar_has_conformant_arrays(string parameter, int code) =>
        Parse("iso-pascal", $"program p; procedure q({parameter}); begin end; begin end.", "--with", "semi-ll2")
            .Code.ShouldBe(code);

    private static Answer Parse(string grammar, string program, params string[] options) => RunOnFile(
        Encoding.UTF8.GetBytes(program),
        file => ["grammar", "parse", Repository.PathOf($"grammars/{grammar}.ebnf"), file, .. options],
        extension: ".PAS");
}
