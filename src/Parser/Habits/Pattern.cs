using PascalMinus.Lexer;
using static PascalMinus.Lexer.TokenKind;

namespace PascalMinus.Parser;

/// <summary>
/// A pattern over the tokens of one line. Blanks separate its parts:
/// <list type="bullet">
/// <item><c>do</c>, <c>&lt;|&lt;=</c>, <c>do?</c>: a token so spelled, one of several, or one that may be missing;</item>
/// <item><c>N</c> a name, <c>T</c> a standard type's name, <c>I</c> an integer, <c>R</c> a real, <c>S</c> a string,
/// <c>O</c> a name or a literal, <c>C</c> a comparison, <c>L</c> a list of names, <c>V</c> a variable with its selectors,
/// <c>E</c> an expression, <c>A</c> a list of arguments, and <c>W=a|b</c> one of some words. Each is captured under its letter
/// and an optional digit, and must be the same where that comes again;</item>
/// <item><c>START</c> and <c>END</c> of a statement or a declaration, and <c>TOUCH</c> between tokens without a blank.</item>
/// </list>
/// </summary>
internal sealed class Pattern(string text)
{
    private const int LongestRun = 60;

    private readonly string[] parts = text.Split(' ');

    /// <summary>The match that starts at a token, with each capture as short as it can be.</summary>
    public Match? MatchAt(ErrorSite site, int start)
    {
        var match = new Match(site, start);
        return Continue(match, 0, start) ? match : null;
    }

    private bool Continue(Match match, int part, int index)
    {
        TokenList tokens = match.Tokens;
        if (part == parts.Length)
        {
            match.End = index;
            return true;
        }

        string text = parts[part];
        bool isOnLine = tokens.KindAt(index) != EndOfText && (index == match.Start || !tokens.StartsLine(index));
        switch (text)
        {
            case "START":
                bool starts = index == match.Site.Error.ItemStart || tokens.StartsLine(index);
                return (starts || tokens.KindAt(index - 1) == Semicolon) && Continue(match, part + 1, index);
            case "END":
                bool endsList = tokens.KindAt(index) == RightParenthesis && match.Site.Item == ItemKind.Parameter;
                return (!isOnLine || endsList || tokens.KindAt(index).FollowsStatement()) && Continue(match, part + 1, index);
            case "TOUCH":
                return tokens.TouchesPrevious(index) && Continue(match, part + 1, index);
            case [>= 'A' and <= 'Z', ..]:
                return isOnLine && Capture(match, part, index);
            case [_, .., '?']:
                return (isOnLine && IsSpelled(tokens, index, text[..^1]) && Continue(match, part + 1, index + 1))
                    || Continue(match, part + 1, index);
            default:
                return isOnLine && IsSpelled(tokens, index, text) && Continue(match, part + 1, index + 1);
        }
    }

    private bool Capture(Match match, int part, int start)
    {
        string[] nameAndWords = parts[part].Split('=', 2);
        string name = nameAndWords[0];
        if (parts.AsSpan(0, part).Contains(parts[part]))
        {
            (int first, int end) = match[name];
            return Enumerable.Range(0, end - first)
                .All(i => start + i < match.Tokens.Count && match.Tokens.AreAlike(first + i, start + i))
                && Continue(match, part + 1, start + end - first);
        }
        foreach (int end in Ends(match.Tokens, name[0], nameAndWords[^1], start))
        {
            match[name] = (start, end);
            if (Continue(match, part + 1, end))
                return true;
        }
        return false;
    }

    private static IEnumerable<int> Ends(TokenList tokens, char letter, string words, int start)
    {
        TokenKind kind = tokens[start].Kind;
        return letter switch
        {
            'E' or 'A' => RunEnds(tokens, letter, start),
            'L' or 'V' when kind == Name => RunEnds(tokens, letter, start),
            'N' when kind == Name => [start + 1],
            'T' when kind == Name && ForeignNames.TypeFor(tokens.Spelling(tokens[start])) is not null => [start + 1],
            'I' when kind == Integer => [start + 1],
            'R' when kind == Real => [start + 1],
            'S' when kind == TokenKind.String => [start + 1],
            'O' when kind is Name or Integer or Real or TokenKind.String => [start + 1],
            'C' when Operators.Relations.Has(kind) => [start + 1],
            'W' when IsSpelled(tokens, start, words) => [start + 1],
            _ => [],
        };
    }

    // The places outside brackets where a run of operands and operators may end.
    private static IEnumerable<int> RunEnds(TokenList tokens, char letter, int start)
    {
        int depth = 0;
        for (int index = start; index < start + LongestRun && (index == start || !tokens.StartsLine(index)); index++)
        {
            TokenKind kind = tokens[index].Kind;
            bool followsOperand = index > start && tokens[index - 1].Kind.EndsOperand();
            if (!Continues(depth > 0 ? 'A' : letter, kind, followsOperand) || (depth += kind.BracketBalance()) < 0)
                yield break;
            if (depth == 0 && kind.EndsOperand())
                yield return index + 1;
        }
    }

    private static bool Continues(char letter, TokenKind kind, bool followsOperand) => kind switch
    {
        Name => !followsOperand,
        Comma => followsOperand && letter is 'A' or 'L',
        _ when letter == 'L' => false,
        Period or Caret => followsOperand,
        LeftBracket => true,
        _ when letter == 'V' => false,
        Integer or Real or TokenKind.String or Nil or Not => !followsOperand,
        Plus or Minus or LeftParenthesis or RightParenthesis or RightBracket => true,
        Colon or DoublePeriod => followsOperand && letter == 'A',
        _ => followsOperand && Operators.All.Has(kind),
    };

    private static bool IsSpelled(TokenList tokens, int index, string words) =>
        tokens.IsAny(index, words == "|" ? words : words.Replace('|', ' '));
}
