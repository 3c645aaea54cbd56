using PascalMinus.Lexer;
using static PascalMinus.Lexer.TokenKind;

namespace PascalMinus.Parser;

/// <summary>Finds where a construct ends by counting its brackets and words, also one that the parser cannot read.</summary>
internal static class Extents
{
    /// <summary>The token after the statement that starts at one.</summary>
    public static int AfterStatement(this TokenList tokens, int start)
    {
        int depth = 0, ifsWithoutElse = 0;
        for (int index = start; ; index++)
        {
            TokenKind kind = tokens.KindAt(index);
            if (kind is EndOfText or Procedure or Function)
                return Math.Min(index, tokens.Count - 1);
            if (depth == 0 && kind.FollowsStatement() && (kind != Else || ifsWithoutElse-- == 0))
                return index;
            ifsWithoutElse += depth == 0 && kind == If ? 1 : 0;
            depth += tokens.IsAny(index, "try asm") && tokens.KindAt(index + 1) != Becomes ? 1 : Nesting.BalanceOf(kind);
        }
    }

    /// <summary>
    /// The <c>;</c>, <c>)</c> or <c>end</c> that ends the declaration, field or parameter that starts at a token.
    /// </summary>
    public static int AfterDeclaration(this TokenList tokens, int start)
    {
        int depth = 0;
        for (int index = start; ; index++)
        {
            TokenKind kind = tokens.KindAt(index);
            if (kind is EndOfText or Begin or Implementation || (depth == 0 && kind is Semicolon or RightParenthesis or End))
                return Math.Min(index, tokens.Count - 1);
            depth += kind == Record || OpensMembers(tokens, index) ? 1 : kind == End ? -1 : kind.BracketBalance();
        }
    }

    /// <summary>The token after the routine whose heading starts at one, and after its <c>;</c>.</summary>
    public static int AfterRoutine(this TokenList tokens, int start) =>
        SkipRoutines(tokens, AfterHeading(tokens, start, out bool hasBlock), hasBlock ? 1 : 0);

    /// <summary>The <c>begin</c> of the block whose declarations go on at a token; -1 if there is none.</summary>
    public static int BodyAfter(this TokenList tokens, int index)
    {
        while (tokens.KindAt(index) is not (Begin or EndOfText))
            index = tokens.KindAt(index) is Procedure or Function ? tokens.AfterRoutine(index) : NextDeclaration(tokens, index);
        return tokens.KindAt(index) == Begin ? index : -1;
    }

    // A counter stands for the routines that are open, so that deep nesting takes no stack.
    private static int SkipRoutines(TokenList tokens, int index, int open)
    {
        while (open > 0 && tokens.KindAt(index) != EndOfText)
        {
            if (tokens.KindAt(index) is Procedure or Function)
            {
                index = AfterHeading(tokens, index, out bool hasBlock);
                open += hasBlock ? 1 : 0;
            }
            else if (tokens.KindAt(index) == Begin || tokens.IsAny(index, "asm"))
            {
                index = Past(tokens, tokens.AfterStatement(index));
                open--;
            }
            else
            {
                index = NextDeclaration(tokens, index);
            }
        }
        return Math.Min(index, tokens.Count - 1);
    }

    /// <summary>The token after the heading that starts at one, and after its directives.</summary>
    public static int AfterHeading(this TokenList tokens, int start, out bool hasBlock)
    {
        hasBlock = true;
        int index = NextDeclaration(tokens, start);
        for (; tokens.KindAt(index) == Name && !tokens.IsAny(index, "asm"); index = NextDeclaration(tokens, index))
            hasBlock &= !tokens.IsAny(index, "forward external");
        return index;
    }

    private static int NextDeclaration(TokenList tokens, int start) =>
        Math.Max(start + 1, Past(tokens, tokens.AfterDeclaration(start)));

    private static int Past(TokenList tokens, int end) => tokens.KindAt(end) == Semicolon ? end + 1 : end;

    // "class;", "class of t;" and "class(t);" have no "end".
    private static bool OpensMembers(TokenList tokens, int index) =>
        tokens.KindAt(index - 1) is Equal or GreaterOrEqual or Packed && tokens.IsAny(index, "class object interface")
        && tokens.KindAt(index + 1) is not (Semicolon or Of)
        && !(tokens.KindAt(index + 1) == LeftParenthesis && tokens.KindAt(index + 4) == Semicolon);
}
