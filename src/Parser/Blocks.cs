using PascalMinus.Lexer;
using PascalMinus.Text;
using static PascalMinus.Lexer.TokenKind;

namespace PascalMinus.Parser;

/// <summary>
/// Finds the word that lacks its <c>end</c>. By the grammar it is always the outermost, since each <c>end</c> closes the
/// nearest opener. The indentation tells which one the writer left open.
/// </summary>
internal static class Blocks
{
    /// <summary>The message about a word that is still open at a token, or null if none is.</summary>
    public static Message? Unclosed(TokenList tokens, int end)
    {
        Stack<int> open = new();
        int? outdented = null;
        for (int index = 0; index < end; index++)
        {
            TokenKind kind = tokens[index].Kind;
            TokenKind innermost = open.Count > 0 ? tokens[open.Peek()].Kind : EndOfText;
            if (kind is Begin or Repeat or Record || (kind == Case && innermost != Record))
            {
                open.Push(index);
            }
            else if (open.Count > 0 && kind == CloserOf(innermost))
            {
                int opener = open.Pop();
                if (open.Count == 0)
                    outdented = null;
                else if (outdented is null && tokens.StartsLine(index) && Indent(tokens, index) < Indent(tokens, opener))
                    outdented = opener;
            }
        }
        if (open.Count == 0)
            return null;

        TokenKind closer = CloserOf(tokens[open.Peek()].Kind);
        Token culprit = tokens[outdented > open.Peek() && CloserOf(tokens[outdented.Value].Kind) == closer ? outdented.Value : open.Peek()];
        return ParserMessages.Unclosed(culprit.Kind, tokens.Source.Locate(culprit.Start).Line, closer);
    }

    private static TokenKind CloserOf(TokenKind opener) => opener == Repeat ? Until : End;

    private static int Indent(TokenList tokens, int index)
    {
        ReadOnlySpan<char> line = tokens.Source.Line(tokens.Source.Locate(tokens[index].Start).Line);
        return line.Length - line.TrimStart().Length;
    }
}
