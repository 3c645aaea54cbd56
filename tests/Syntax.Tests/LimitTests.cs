using PascalMinus.Lexer;
using PascalMinus.Parser;

namespace PascalMinus.SyntaxTests;

public class LimitTests
{
    private const int SmallStack = 256 << 10;

    // A program's text before, to open a level, innermost, to close a level, and after.
    public static TheoryData<string, string, string, string, string> Nestings => new()
    {
        { "begin x := ", "(", "1", ")", " end." },
        { "begin x := ", "a = b + c * f(", "1", ")", " end." },
        { "begin x := ", "a[", "1", "]", " end." },
        { "begin x := ", "[", "1", "]", " end." },
        { "begin x := ", "not ", "a", "", " end." },
        { "begin x := ", "-", "a", "", " end." },
        { "", "begin ", "", " end", "." },
        { "begin ", "if a then ", "", "", " end." },
        { "begin ", "case a of 1: ", "", " end", " end." },
        { "begin ", "1: ", "", "", " end." },
        { "begin with ", "a, ", "a", "", " do end." },
        { "var a: ", "record a: ", "t", " end", "; begin end." },
        { "var a: array [", "t, ", "t", "", "] of t; begin end." },
        { "var a: record ", "case t of 1: (", "", ")", " end; begin end." },
        { "var a: ", "array of ", "t", "", "; begin end." },
        { "procedure p(a: ", "array [l..h: t] of ", "t", "", "); forward; begin end." },
        { "const a: t = ", "(", "1", ")", "; begin end." },
        { "", "procedure p; ", "", "begin end; ", "begin end." },
        { "procedure p", "(procedure p", "", ")", "; forward; begin end." },
    };

    [Theory]
    [MemberData(nameof(Nestings))]
    public void Nesting_below_the_limit_fits_a_small_stack(string before, string open, string inner, string close, string after)
    {
        const int Depth = TokenCursor.MaxDepth - 5;
        OnSmallStack(before + Times(open, Depth) + inner + Times(close, Depth) + after).Messages.ShouldBeEmpty();
    }

    [Theory]
    [MemberData(nameof(Nestings))]
    public void Nesting_beyond_the_limit_is_refused_once(string before, string open, string inner, string close, string after)
    {
        Diagnostic error = OnSmallStack(before + Times(open, 20_000) + inner + Times(close, 20_000) + after)
            .Diagnostics.ShouldHaveSingleItem();
        $"{error.Code} {error.Message}".ShouldBe("PM1114 this is nested too deeply; the limit is 2,500 levels");
        ((error.Column - before.Length) / open.Length).ShouldBeInRange(TokenCursor.MaxDepth - 5, TokenCursor.MaxDepth);
    }

    [Theory]
    [InlineData("x := ", "a * b + ", "1")]
    [InlineData("", "if a then p else ", "q")]
    [InlineData("", "x := 1; ", "")]
    [InlineData("x := a", "^.b[1]", "")]
    public void Chains_take_no_depth(string before, string link, string after) =>
        OnSmallStack($"begin {before}{Times(link, 20_000)}{after} end.").Messages.ShouldBeEmpty();

    [Fact]
    public void Comments_nest_without_limit() =>
        OnSmallStack($"{Times("{", 200_000)}{Times("}", 200_000)} begin end.").Messages.ShouldBeEmpty();

    [Theory]
    [InlineData("x := ) ;\n")]
    [InlineData("? ")]
    public void Errors_stop_at_a_hundred(string line)
    {
        IReadOnlyList<Diagnostic> errors = Parsed.Program($"begin {Times(line, 5000)} end.").Diagnostics;
        errors.Count.ShouldBe(101);
        errors[^1].Code.ShouldBe("PM0001");
    }

    [Fact]
    public void A_source_beyond_the_limit_is_refused()
    {
        Parsed.Program("begin end.".PadRight(Scanner.MaxSourceLength)).Messages.ShouldBeEmpty();
        Parsed.Program("begin end.".PadRight(Scanner.MaxSourceLength + 1))
            .Messages.ShouldBe(["1,1 PM1013 the source is too large; the limit is 16,777,216 characters"]);
    }

    private static string Times(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    private static Parsed OnSmallStack(string program)
    {
        var task = new Task<Parsed>(() => Parsed.Program(program));
        var thread = new Thread(task.RunSynchronously, SmallStack);
        thread.Start();
        thread.Join();
        return task.GetAwaiter().GetResult();
    }
}
