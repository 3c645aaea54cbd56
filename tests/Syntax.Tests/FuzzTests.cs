using System.Globalization;
using PascalMinus.Lexer;
using PascalMinus.Text;

namespace PascalMinus.SyntaxTests;

/// <summary>No text may throw, hang or give a tape that is not well formed. Set FUZZ_ROUNDS for a longer run.</summary>
public class FuzzTests
{
    private static readonly int Rounds =
        int.Parse(Environment.GetEnvironmentVariable("FUZZ_ROUNDS") ?? "400", CultureInfo.InvariantCulture);

    private static readonly string[] Pieces =
    [
        .. Enum.GetValues<TokenKind>().Where(kind => kind >= TokenKind.Plus).Select(kind => kind.Spelling()),
        "a", "b", "1", "1.5", "1e", "99999999999999999999", "'s'", "'", "\"", "‘", "#", "#1", "$", "%", "&", "@",
        "{", "}", "(*", "*)", "//", "/*", "{$I-}", "{$mode", "(.", ".)", "\n", "\0", "é", "\uD800",
        "out", "forward", "inline", "class", "string", "end.", "`", "`a b`", "?", "!", "#", "\n  ", "elseif", "return", "int",
        "next", "step", "try", "object", "operator", "writeln(",
    ];

    [Fact]
    public void Mutated_programs_give_well_formed_tapes()
    {
        var random = new Random(1);
        (SourceText Source, Token[] Tokens)[] samples = [.. Slips.Samples.Select(source => (source, Slips.TokensOf(source)))];
        for (int round = 0; round < Rounds; round++)
        {
            (SourceText source, Token[] tokens) = samples[random.Next(samples.Length)];
            string text = source.Text;
            foreach (Token token in random.GetItems(tokens, random.Next(1, 6)).Distinct().OrderByDescending(t => t.Start))
            {
                int length = Math.Min(random.Next(4) == 0 ? random.Next(60) : token.Length, text.Length - token.Start);
                text = text.Remove(token.Start, length).Insert(token.Start, Soup(random, 3));
            }
            Check(text, random);
        }
    }

    [Fact]
    public void Random_tokens_give_well_formed_tapes()
    {
        var random = new Random(2);
        string[] openings =
            ["", "begin ", "program p; var a: ", "type t = record ", "const c: t = ", "procedure p(", "begin case a of ",
                "unit u; interface ", "unit u; interface implementation ", "unit u; interface implementation initialization ",
                "procedure p(a: array [l..h: ", "var p: function(", "begin for a in "];
        for (int round = 0; round < 3 * Rounds; round++)
        {
            Check(openings[round % openings.Length] + Soup(random, 12) + (random.Next(2) == 0 ? "; begin end." : " end."),
                random);
            ReadLiterals(Parsed.Formula(Soup(random, 6)));
        }
    }

    [Fact]
    public void Mutated_mistakes_give_well_formed_tapes_and_edits_that_apply()
    {
        var random = new Random(4);
        string[] programs = [.. Mistake.Files.SelectMany(Mistake.In).Select(mistake => mistake.Written)];
        for (int round = 0; round < 2 * Rounds; round++)
        {
            string text = programs[random.Next(programs.Length)], other = programs[random.Next(programs.Length)];
            int at = random.Next(text.Length), from = random.Next(other.Length);
            string inserted = random.Next(2) == 0 ? Soup(random, 3) : other[from..Math.Min(other.Length, from + random.Next(30))];
            Check(text[..at] + inserted + (random.Next(5) == 0 ? "" : text[Math.Min(text.Length, at + random.Next(4))..]),
                random);
        }
    }

    [Fact]
    public void Random_bytes_get_a_short_list_of_errors()
    {
        byte[] bytes = new byte[2 << 20];
        new Random(3).NextBytes(bytes);
        Parsed noise = Parsed.Program(SourceDecoder.Decode("noise.pas", bytes), Dialect.Extended);
        noise.Diagnostics.Count.ShouldBeInRange(1, 5);
        noise.Diagnostics.ShouldContain(diagnostic => diagnostic.Code == "PM1016");
    }

    // A trial must come to the same verdict as a full reading.
    private static void Check(string text, Random random)
    {
        var dialect = (Dialect)random.Next((int)Dialect.Minus, (int)Dialect.Extended + 1);
        Parsed full = Should.NotThrow(() => Parsed.Program(text, dialect), text);
        ReadLiterals(full);
        foreach (Diagnostic diagnostic in full.Diagnostics.Where(diagnostic => diagnostic.Advice.Count > 0))
            TextEdit.Apply(text, diagnostic.Advice).ShouldNotBe(text, $"{diagnostic} in: {text}");
        Parsed.Program(text, dialect, isTrial: true).Diagnostics.Any().ShouldBe(full.Diagnostics.Any(), text);
        _ = ModeDirective.Find(new SourceText("test.pas", text));
    }

    private static void ReadLiterals(Parsed parsed)
    {
        TokenList tokens = parsed.Tape.Tokens;
        foreach (Token token in Enumerable.Range(0, tokens.Count).Select(index => tokens[index]))
        {
            if (token.Kind == TokenKind.String)
                tokens.StringValue(token).Length.ShouldBeLessThan(token.Length);
            else if (token.Kind == TokenKind.Real)
                tokens.RealValue(token).ShouldBeGreaterThanOrEqualTo(0);
        }
    }

    private static string Soup(Random random, int most) =>
        string.Concat(random.GetItems(Pieces, random.Next(most)).Select(piece => random.Next(5) == 0 ? piece : $" {piece} "));
}
