using PascalMinus.Lexer;

namespace PascalMinus.Parser;

internal static class Places
{
    /// <summary>
    /// A token's index counted back from the end, as a negative number. A repair before it does not change that.
    /// </summary>
    public static int PlaceOf(this TokenList tokens, int index) => index - tokens.Count;
}
