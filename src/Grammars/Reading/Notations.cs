using System.Text.RegularExpressions;
using PascalMinus.Text;

namespace PascalMinus.Grammars.Reading;

/// <summary>Tells the notation of a grammar file by the sign in its first rule, and by how its rules end.</summary>
internal static partial class Notations
{
    /// <summary>The scanner for the bag's source, or null after reporting that the notation is unclear.</summary>
    public static GrammarScanner? Recognize(DiagnosticBag diagnostics)
    {
        string text = Typography.Straighten(diagnostics.Source.Text);
        int start = Preamble().Match(text).Length;
        Match rule = LineScanner.RuleHead().Match(text, start);
        string sign = rule.Groups["sign"].Value;
        bool isPlainName = !rule.Groups["number"].Success && !rule.Groups["name"].ValueSpan.StartsWith('<');

        if (rule.Success && !(isPlainName && sign is "=" or ":"))
            return new LineScanner(text, diagnostics, rule);
        if (sign == ":" || (text.AsSpan(start).StartsWith('%') && YaccRule().IsMatch(text, start)))
            return new YaccScanner(text, diagnostics);
        if (start < text.Length && !EbnfStart().IsMatch(text, start))
        {
            diagnostics.Report(new TextSpan(start, 1), GrammarMessages.UnclearNotation);

            // An arrow in another code page would be the cause.
            if (diagnostics.Source.EncodingWasGuessed && text.AsSpan(start).IndexOfAnyExceptInRange('\0', '~') is >= 0 and int at)
                diagnostics.Report(new TextSpan(start + at, 1), GrammarMessages.GuessedEncoding);
            return null;
        }

        string bare = QuotesAndComments().Replace(text, " x ");
        int periods = Period().Count(bare), semicolons = bare.Count(';'), rules = LineWithEqualsSign().Count(bare);
        if (rule.Success && rules > 1 && 2 * (periods + semicolons) < rules)
            return new LineScanner(text, diagnostics, rule);

        // ISO's rules may end in periods too. Commas between all symbols tell that from a comma that lacks its quotes.
        bool isIso = semicolons > periods || (bare.Count(',') > 1 && !SymbolsWithoutComma().IsMatch(bare));
        return isIso ? new IsoScanner(text, diagnostics) : new WirthScanner(text, diagnostics);
    }

    // Blanks, comments, and the directives that are not yacc's alone.
    [GeneratedRegex(@"\A(?>\s+|(?:#|//).*|\(\*(?s:.*?)\*\)|/\*(?s:.*?)\*/|%(?:greedy|start|e?bnf)\b[^.;\n]*[.;]?)*")]
    private static partial Regex Preamble();

    [GeneratedRegex(@"^ *(?:%%|(?>[\w.-]+\s*):)", RegexOptions.Multiline)]
    private static partial Regex YaccRule();

    // A name, perhaps of several words, and "=". A directive or an open comment gets its own message from the scanner.
    [GeneratedRegex(@"\G(?:(?>\w[\w' -]*\s*)=|%\w|\(\*)")]
    private static partial Regex EbnfStart();

    [GeneratedRegex("""(?<![\w'])'[^'\n]*'|"[^"\n]*"|\(\*(?s:.*?)(?:\*\)|\z)|/\*(?s:.*?)(?:\*/|\z)|(?:#|//).*""")]
    private static partial Regex QuotesAndComments();

    [GeneratedRegex(@"(?<!\.)\.(?!\.)")]
    private static partial Regex Period();

    [GeneratedRegex(@"[\w)\]}](?>\s+)[\w(\[{]")]
    private static partial Regex SymbolsWithoutComma();

    [GeneratedRegex(@"^(?> *[\w'-]+ *)=", RegexOptions.Multiline)]
    private static partial Regex LineWithEqualsSign();
}
