using PascalMinus.Lexer;

namespace PascalMinus.Parser;

/// <summary>Tells the writer of a program that happens to be valid Pascal- why its output looks as it does.</summary>
internal static class DialectNote
{
    /// <summary>The note, if nobody chose Pascal- and the program would print otherwise in another dialect; else null.</summary>
    /// <param name="asked">The dialect of the command line or the options.</param>
    /// <param name="chosen">The dialect that the program was read as.</param>
    /// <param name="tokens">The program's tokens.</param>
    public static string? For(Dialect asked, Dialect chosen, TokenList tokens) =>
        asked == Dialect.Auto && chosen == Dialect.Minus && tokens.FindName("write") >= 0
            && ModeDirective.Find(tokens.Source) is null
            ? "this program is read as Pascal-, where 'write' prints each number padded and on its own line; "
                + "to choose, start it with {$mode fpc} or {$mode minus}, or pass --dialect"
            : null;
}
