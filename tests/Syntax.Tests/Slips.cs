using PascalMinus.Lexer;
using PascalMinus.Text;

namespace PascalMinus.SyntaxTests;

/// <summary>A sample program with one token dropped, doubled or replaced.</summary>
internal sealed record Slip(string Text, int Line, string Description);

/// <summary>Makes seeded slips in the statements of the sample programs, and scores the errors that they get.</summary>
internal static class Slips
{
    public static IReadOnlyList<SourceText> Samples { get; } =
    [
        .. ((string[])["examples", "bench"])
            .SelectMany(folder => Directory.GetFiles(Repository.PathOf(folder), "*.pas").Order(StringComparer.Ordinal))
            .Select(path => SourceDecoder.Decode(Path.GetFileName(path), File.ReadAllBytes(path))),
    ];

    public static Token[] TokensOf(SourceText source)
    {
        Dialect dialect = ModeDirective.Find(source) ?? Dialect.Extended;
        TokenList tokens = new Scanner(source, dialect, new Findings(dialect, Findings.UsualCapacity)).ScanAll();
        return [.. Enumerable.Range(0, tokens.Count - 1).Select(index => tokens[index])];
    }

    /// <summary>Of the slips that are errors, the shares that give exactly one, and the first in the right place.</summary>
    public static (double Single, double Near, string Report) Score(int count, Func<string, IReadOnlyList<Diagnostic>> check)
    {
        int faulty = 0, single = 0, near = 0;
        List<string> misses = [];
        foreach (Slip slip in Make(seed: 9).Take(count))
        {
            Diagnostic[] errors = [.. check(slip.Text).Where(d => d.Severity == DiagnosticSeverity.Error)];
            if (errors.Length == 0)
                continue;
            bool isNear = errors[0].Line - slip.Line is 0 or 1;
            faulty++;
            single += errors.Length == 1 ? 1 : 0;
            near += isNear ? 1 : 0;
            if (errors.Length > 1 || !isNear)
                misses.Add($"{slip.Description}\n    {string.Join("\n    ", errors.Take(3))}");
        }
        faulty.ShouldBeGreaterThan(count / 2);
        string report =
            $"{faulty} of {count} slips are errors; {single} give one, {near} give the first on their line or the next";
        return ((double)single / faulty, (double)near / faulty, string.Join('\n', [report, .. misses]));
    }

    // A replacement is another token of the same program's statements.
    private static IEnumerable<Slip> Make(int seed)
    {
        var random = new Random(seed);
        (SourceText Source, Token[] Tokens)[] samples =
            [.. Samples.Select(source => (source, StatementTokens(source).ToArray()))];
        while (true)
        {
            (SourceText source, Token[] tokens) = samples[random.Next(samples.Length)];
            Token token = tokens[random.Next(tokens.Length)];
            string old = source[token.Span].ToString();
            string written = random.Next(3) switch
            {
                0 => "",
                1 => $"{old} {old}",
                _ => source[tokens[random.Next(tokens.Length)].Span].ToString(),
            };
            string text = $"{source.Text[..token.Start]} {written} {source.Text[token.Span.End..]}";
            int line = source.Locate(token.Start).Line;
            yield return new Slip(text, line, $"{source.Path}({line}): [{old}] to [{written}] in {source.Line(line).Trim()}");
        }
    }

    private static IEnumerable<Token> StatementTokens(SourceText source)
    {
        int depth = 0;
        foreach (Token token in TokensOf(source))
        {
            if (token.Kind == TokenKind.Begin || (token.Kind == TokenKind.Case && depth > 0))
                depth++;
            else if (token.Kind == TokenKind.End && depth > 0)
                depth--;
            if (depth > 0 && token.Kind is not (TokenKind.Begin or TokenKind.End))
                yield return token;
        }
    }
}
