using PascalMinus.Lexer;
using PascalMinus.Text;

namespace PascalMinus.SyntaxTests;

/// <summary>Several files in one compilation: those that are included, and those that are read on their own.</summary>
public class SourceSetTests
{
    [Fact]
    public void An_included_file_stands_in_the_place_of_its_directive() =>
        Parse("begin {$I a} x := {$include 'b c'}; (*$i a *) end.", ("a", "p; {$I empty} q;"), ("b c", "1"), ("empty", ""))
            .Shape.ShouldBe(Parsed.Program("begin p; q; x := 1; p; q; end.").Shape);

    [Fact]
    public void Errors_name_their_files_in_the_order_of_reading() =>
        Parse("begin\nx = 1;\n{$I a}\ny = 2\nend.", ("a", "p;\n\nif a == b then z = 3;")).Diagnostics
            .Select(d => $"{d.Source.Path}({d.Line},{d.Column}) {d.Code}")
            .ShouldBe(["main(2,3) PM1106", "a(3,6) PM1007", "a(3,18) PM1106", "main(4,3) PM1106"]);

    [Theory]
    [InlineData("none", "PM1017 the file 'none' to include is not found, or cannot be read")]
    [InlineData("%DATE%", "PM1017 including information such as %DATE% is not supported, only files")]
    [InlineData("main", "PM1018 the file 'main' includes itself")]
    [InlineData("ping", "PM1018 the file 'ping' includes itself")]
    [InlineData("deep0", "PM1018 included files are nested too deeply; the limit is 32 levels")]
    [InlineData("wide0", "PM1018 too many files are included; the limit is 10,000")]
    public void A_file_that_cannot_be_included_gets_one_error(string name, string message) => Parse(
            $"var a: {{$I {name}}}; begin end.",
            [
                ("ping", "{$I pong}"), ("pong", "{$I ping}"), ("wide30", ""),
                .. Enumerable.Range(0, 40).Select(n => ($"deep{n}", $"{{$I deep{n + 1}}}")),
                .. Enumerable.Range(0, 30).Select(n => ($"wide{n}", $"{{$I wide{n + 1}}}{{$I wide{n + 1}}}")),
            ])
        .Diagnostics.Select(d => $"{d.Code} {d.Message}").ShouldBe([message]);

    [Fact]
    public void Without_a_resolver_nothing_is_included() => Parsed.Program("begin {$I a.inc} end.").Messages
        .ShouldBe(["1,7 PM1017 'a.inc' cannot be included, because this text is compiled without access to files"]);

    [Theory]
    [InlineData("begin {$ifdef x} {$I none} {$endif} end.")]
    [InlineData("begin end. {$I none}")]
    public void A_directive_that_is_not_read_includes_nothing(string text) => Parse(text).Messages.ShouldBeEmpty();

    [Fact]
    public void A_text_that_includes_a_file_is_extended() =>
        ModeDirective.Find(new SourceText("", "program p; begin {$I body} end.")).ShouldBe(Dialect.Extended);

    [Fact]
    public void Switches_and_symbols_pass_into_a_file_and_out_of_it()
    {
        TokenList tokens = Parse("begin a; {$R-} {$I f} {$ifdef x} d {$endif} end.", ("f", "b; {$R+} {$define x} c;"))
            .Tape.Tokens;
        Enumerable.Range(0, tokens.Count).Where(i => tokens[i].Kind == TokenKind.Name)
            .Select(i => tokens.SwitchAt(Switches.RangeChecks, tokens[i].Start)).ShouldBe([null, false, true, true]);
    }

    [Fact]
    public void Files_that_are_read_on_their_own_share_the_positions_and_the_names()
    {
        var diagnostics = new DiagnosticBag(new SourceText("one", "begin Total := 1 end."));
        var gate = new FeatureGate(Dialect.Extended, diagnostics);
        TokenList one = Parser.Syntax.ParseProgram(gate, diagnostics).Tokens;
        SourceFile file = diagnostics.Sources.Add(new SourceText("two", "begin\n  p; TOTAL = 2 end."));
        TokenList two = Parser.Syntax.ParseFile(file, one.Names, gate, diagnostics).Tokens;

        two[3].Value.ShouldBe(one[1].Value);
        one.Spelling(two[3]).ShouldBe("TOTAL");
        diagnostics.Sources.Locate(two[3].Start).ShouldBe((file.Source, 2, 6));
        diagnostics.ToList().ShouldHaveSingleItem().ToString().ShouldStartWith("two(2,12): error PM1106");
    }

    private static Parsed Parse(string main, params (string Name, string Text)[] files) =>
        Parsed.Program(new SourceSet(new SourceText("main", main), new Files([("main", main), .. files])));

    private sealed class Files((string Name, string Text)[] files) : ISourceResolver
    {
        public SourceText? Find(string name, SourceText from) =>
            Array.Find(files, file => file.Name == name).Text is { } text ? new SourceText(name, text) : null;
    }
}
