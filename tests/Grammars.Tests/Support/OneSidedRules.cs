namespace PascalMinus.Grammars.Tests.Support;

/// <summary>The rules that only the parser or only the grammars enforce.</summary>
internal static class OneSidedRules
{
    // Only the parser enforces these: a grammar sees just "numeral" and "name", and has no limits.
    public const string LargeLabel = "a label is at most 9999";
    public const string Directive = "the only directive is forward";
    public const string Nesting = "nesting has a limit";

    // Only the grammars enforce these. The compiler ignores trailing text, and leaves the others to its analyzer.
    public const string TrailingText = "nothing follows the final period";
    public const string FunctionCall = "Pascal- has no function calls";
    public const string Width = "a function's argument has no field width";
    public const string ResultType = "a function with parameters, or as a parameter, has a result type";
    public const string OrdinalType = "an index or base type is ordinal";
    public const string WithVariable = "with takes a variable";

    /// <summary>The rule by which the parser alone rejects a text, if it is a known one.</summary>
    public static string? OfParser(Jury jury, List<Word> words, Diagnostic error) => error switch
    {
        { Code: "PM0002" } when error.Message.StartsWith("a label above 9999", StringComparison.Ordinal) => LargeLabel,
        { Code: "PM1114" } => Nesting,
        _ when jury.ParserError(string.Join(' ', words.Select((_, i) => WithForward(words, i)))) is null => Directive,
        _ => null,
    };

    /// <summary>The rule by which the grammars alone reject a text at a word, if it is a known one.</summary>
    public static string? OfGrammar(Jury jury, List<Word> words, int at)
    {
        string At(int index) => words.ElementAtOrDefault(index).Terminal;
        if (jury.EnginesError(words[..at]) is null)
            return TrailingText;
        if (jury.Dialect == Dialect.Minus)
            return (At(at - 1), At(at)) is ("name", "(") && At(at - 2) != "." ? FunctionCall : null;

        // The innermost bracket that is open before a word.
        int Opener(int index)
        {
            for (int depth = 0; --index >= 0;)
            {
                if ((depth += At(index) switch { ")" or "]" => 1, "(" or "[" => -1, _ => 0 }) < 0)
                    break;
            }
            return index;
        }

        int open = Opener(at);
        int headingEnd = At(at - 1) == ")" ? Opener(at - 1) : at;
        string clause = words.Take(at).LastOrDefault(word => word.Terminal is "with" or "do" or ";").Terminal;
        return At(at) switch
        {
            ":" when (At(open - 1), At(open)) is ("name", "(") && At(open - 2) is not ("procedure" or "function") => Width,
            ";" or ")" when At(headingEnd - 2) == "function" => ResultType,
            "^" or "packed" or "array" or "record" or "set" or "file"
                when At(at - 2) == "set" || At(open - 1) == "array" => OrdinalType,
            _ when clause == "with" && open < words.FindLastIndex(at - 1, word => word.Terminal == "with") => WithVariable,
            _ => null,
        };
    }

    private static string WithForward(List<Word> words, int i) =>
        i > 0 && words.Skip(i - 1).Take(3).Select(word => word.Terminal).SequenceEqual([";", "name", ";"])
            ? "forward"
            : words[i].Text;
}
