namespace PascalMinus.Lexer;

/// <summary>Looks at the characters of a text without fear of its end.</summary>
internal static class Characters
{
    /// <summary>The character at an offset, or NUL beyond the end.</summary>
    public static char At(this string text, int offset) => (uint)offset < (uint)text.Length ? text[offset] : '\0';

    public static int LineEnd(this string text, int offset) =>
        text.AsSpan(offset).IndexOfAny('\r', '\n') is >= 0 and int distance ? offset + distance : text.Length;

    /// <summary>Also what editors leave unseen: no-break and zero-width spaces, byte-order marks and Ctrl-Z.</summary>
    public static bool IsBlank(char c) => char.IsWhiteSpace(c) || c is '\x1A' or '\u200B' or '\uFEFF';
}
