using System.Text.RegularExpressions;
using PascalMinus.Analyzer;
using PascalMinus.Lexer;
using PascalMinus.Text;
using Xunit.Abstractions;

namespace PascalMinus.SyntaxTests;

/// <summary>Beginners' mistakes, through the whole front end. Set STORE_MESSAGES to store today's messages for review.</summary>
public class MistakeTests(ITestOutputHelper output)
{
    private static readonly Mistake[] All = [.. Mistake.Files.SelectMany(Mistake.In)];

    [Fact]
    public void Each_mistake_gets_its_messages()
    {
        List<string> changed = [];
        foreach (string file in Mistake.Files)
        {
            Mistake[] stored = [.. Mistake.In(file)];
            Mistake[] now = [.. stored.Select(mistake => mistake with { Messages = MessagesOf(mistake.Written) })];
            changed.AddRange(now.Select(mistake => mistake.ToString()).Except(stored.Select(mistake => mistake.ToString())));
            if (Environment.GetEnvironmentVariable("STORE_MESSAGES") is not null)
                File.WriteAllText(file, string.Join<Mistake>('\n', now));
        }
        changed.ShouldBeEmpty();
    }

    [Fact]
    public void Each_program_that_was_meant_is_sound() =>
        All.SelectMany(mistake => MessagesOf(mistake.Meant).Select(message => $"{mistake.Name}: {message}")).ShouldBeEmpty();

    [Fact]
    public void No_advice_leads_to_another_program_than_was_meant() =>
        All.Where(mistake => Check(mistake.Written) is [{ Advice.Count: > 0 } only] && !Cures(mistake, only))
            .Select(mistake => $"{mistake.Name}: {Follow(mistake, Check(mistake.Written)[0])}").ShouldBeEmpty();

    [Fact]
    public void Nine_in_ten_get_one_message_whose_advice_gives_the_program_that_was_meant()
    {
        ILookup<bool, Mistake> cured = All.ToLookup(mistake => Check(mistake.Written) is [var only] && Cures(mistake, only));
        int whole = cured[true].Count(mistake => Check(mistake.Written)[0].Cure.Count > 0);
        output.WriteLine($"{cured[true].Count()} of {All.Length} are cured, {whole} of them with nothing left to the writer.");
        output.WriteLine($"Not cured: {string.Join("; ", cured[false].Select(mistake => mistake.Name))}");
        All.Length.ShouldBeGreaterThanOrEqualTo(150);
        cured[true].Count().ShouldBeGreaterThanOrEqualTo(All.Length * 9 / 10);
    }

    [Fact]
    public void Messages_and_cures_are_the_same_with_Windows_line_ends()
    {
        foreach (Mistake mistake in All)
        {
            Mistake windows = mistake with { Marked = mistake.Marked.ReplaceLineEndings("\r\n") };
            MessagesOf(windows.Written).ShouldBe(MessagesOf(mistake.Written));
            if (Check(windows.Written) is [var only])
                Follow(windows, only).ReplaceLineEndings("\n").ShouldBe(Follow(mistake, Check(mistake.Written)[0]));
        }
    }

    [Theory]
    [InlineData("Iso", "var x: int;", "", "PM2003")]
    [InlineData("Iso", "var a: array [1..2] of integer;", "a[1] := 1; write(a[1], 1 and true)", "PM2040")]
    [InlineData("Iso", "var s: string;", "", "PM0002 'string' is not part of ISO Pascal; the extended dialect has it")]
    [InlineData("Minus", "var x: real;", "", "PM0002 'real' is not part of Pascal-; the iso dialect has it")]
    [InlineData("Minus", "const c = 1; var x: sqrt;", "", "PM2003")]
    [InlineData("Minus", "const c = -1 + 2;", "", "PM0002 an expression as a constant is not part of Pascal-; the extended")]
    public void A_dialect_is_named_only_if_it_takes_the_text(string dialect, string declarations, string statements, string start)
    {
        string heading = dialect == "Iso" ? "program p(output);" : "program p;";
        var source = new SourceText("test.pas", $"{heading} {declarations} begin {statements} end.");
        Analysis analysis = Analyze(Enum.Parse<Dialect>(dialect));
        DialectClaims.Verify(analysis.Gate, analysis.Diagnostics, other => Analyze(other).Diagnostics);
        analysis.Diagnostics.ToList().Select(d => $"{d.Code} {d.Message}").ShouldHaveSingleItem().ShouldStartWith(start);

        Analysis Analyze(Dialect asked) => Analysis.Of(source, new AnalysisOptions { Dialect = asked });
    }

    [Theory]
    [InlineData("program p; begin write(1) end.", Dialect.Auto, true)]
    [InlineData("program p; begin write(1) end.", Dialect.Minus, false)]
    [InlineData("{$mode minus} program p; begin write(1) end.", Dialect.Auto, false)]
    [InlineData("program p; begin writeln(1) end.", Dialect.Auto, false)]
    [InlineData("program p; begin end.", Dialect.Auto, false)]
    public void A_program_that_prints_and_is_Pascal_minus_by_chance_has_a_note(string program, Dialect asked, bool hasNote)
    {
        var analysis = Analysis.Of(new SourceText("test.pas", program), new AnalysisOptions { Dialect = asked });
        (Parser.DialectNote.For(asked, analysis.Gate.Dialect, analysis.Tape.Tokens) is not null).ShouldBe(hasNote);
    }

    // A gap in the advice, such as a type that the writer must choose, stands for one or more tokens of one statement.
    private static bool Cures(Mistake mistake, Diagnostic diagnostic)
    {
        const string Gap = "gap_";
        string followed = Tokens(Follow(mistake, diagnostic).Replace(TextEdit.Gap, $" {Gap} ", StringComparison.Ordinal));
        return diagnostic.Advice.Count > 0
            && Regex.IsMatch(Tokens(mistake.Meant),
                $"^{Regex.Escape(followed).Replace(Gap, "[^;]+", StringComparison.Ordinal)}$");
    }

    private static string Follow(Mistake mistake, Diagnostic diagnostic) => TextEdit.Apply(mistake.Written, diagnostic.Advice);

    // Comments, layout and a ";" before "end" or "until" do not count.
    private static string Tokens(string program)
    {
        var source = new SourceText("", program);
        Token[] tokens = Slips.TokensOf(source);
        return string.Join(' ', tokens
            .Where((token, i) => token.Kind != TokenKind.Semicolon
                || !tokens.Skip(i).SkipWhile(next => next.Kind == TokenKind.Semicolon).Take(1)
                    .Any(next => next.Kind is TokenKind.End or TokenKind.Until))
            .Select(token => source[token.Span].ToString()));
    }

    private static string[] MessagesOf(string program) =>
        [.. Check(program).Select(d => $"{d.Line},{d.Column} {d.Code} {d.Message}")];

    private static IReadOnlyList<Diagnostic> Check(string program) =>
        Analysis.Of(new SourceText("test.pas", program), new AnalysisOptions()).Diagnostics.ToList();
}
