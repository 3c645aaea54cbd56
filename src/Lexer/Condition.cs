using System.Globalization;
using System.Text.RegularExpressions;

namespace PascalMinus.Lexer;

/// <summary>
/// The condition of an <c>{$if}</c>: <c>defined(X)</c> and comparisons of whole numbers and of Free Pascal's version, joined by
/// <c>not</c>, <c>and</c>, <c>or</c> and brackets.
/// </summary>
internal sealed partial class Condition
{
    // Also bounds the depth of the recursion.
    private const int MostWords = 200;

    private readonly Queue<string> words;
    private readonly IReadOnlySet<string> defined;

    private Condition(string text, IReadOnlySet<string> defined) =>
        (words, this.defined) = (new(Word().Matches(text.ToLowerInvariant()).Select(word => word.Value)), defined);

    /// <summary>Null if it is anything else.</summary>
    public static bool? Holds(string text, IReadOnlySet<string> defined)
    {
        var condition = new Condition(text, defined);
        return condition.words.Count <= MostWords && condition.Either() is { } holds && condition.words.Count == 0 ? holds : null;
    }

    [GeneratedRegex(@"\w+|[<>]=|<>|\S")]
    private static partial Regex Word();

    private bool? Either() => Joined("or", Both, (a, b) => a || b);

    private bool? Both() => Joined("and", Factor, (a, b) => a && b);

    private bool? Joined(string word, Func<bool?> operand, Func<bool, bool, bool> join)
    {
        bool? result = operand();
        while (Accept(word))
            result = (result, operand()) is (bool a, bool b) ? join(a, b) : null;
        return result;
    }

    private bool? Factor()
    {
        if (Accept("not"))
            return !Factor();
        if (Accept("("))
            return Either() is { } inner && Accept(")") ? inner : null;
        if (Accept("defined"))
            return Accept("(") && Next() is { } symbol && Accept(")") ? defined.Contains(symbol) : null;
        if (Accept("true"))
            return true;
        return Accept("false") ? false : Comparison();
    }

    private bool? Comparison() => (Number(), Next(), Number()) is (long a, var relation, long b)
        ? relation switch { "=" => a == b, "<>" => a != b, "<" => a < b, "<=" => a <= b, ">" => a > b, ">=" => a >= b, _ => null }
        : null;

    private long? Number() => Next() switch
    {
        "fpc_fullversion" => 30202,
        "fpc_version" => 3,
        "fpc_release" or "fpc_patch" => 2,
        var word => long.TryParse(word, CultureInfo.InvariantCulture, out long value) ? value : null,
    };

    private string? Next() => words.TryDequeue(out string? word) ? word : null;

    private bool Accept(string word) => words.TryPeek(out string? next) && next == word && Next() is not null;
}
