using System.Text;

namespace PascalMinus.Lexer;

/// <summary>How symbols and reserved words are spelled, and which dialect reserves a word.</summary>
internal static class Vocabulary
{
    public const TokenKind FirstWord = TokenKind.And;
    public const TokenKind LastWord = TokenKind.Xor;

    // In the order of TokenKind, from Plus on.
    private static readonly string[] Spellings =
    [
        "+", "-", "*", "/", "**", "><", "=", "<>", "<", "<=", ">", ">=",
        "(", ")", "[", "]",
        ":=", "+=", "-=", "*=", "/=",
        ".", "..", ",", ":", ";", "^", "->",
        "and", "array", "begin", "const", "div", "do", "else", "end", "if", "mod",
        "not", "of", "or", "procedure", "program", "record", "then", "type", "var", "while",
        "case", "downto", "file", "for", "function", "goto", "in", "label", "nil", "packed",
        "repeat", "set", "to", "until", "with",
        "otherwise", "shl", "shr", "uses", "xor",
        "implementation", "initialization", "finalization",
    ];

    /// <summary>The text of a symbol or a reserved word.</summary>
    public static string Spelling(this TokenKind kind) => Spellings[kind - TokenKind.Plus];

    public static bool IsWord(this TokenKind kind) => kind >= FirstWord;

    /// <summary>The reserved word that the text is in a dialect, or else <see cref="TokenKind.Name"/>.</summary>
    public static TokenKind Classify(ReadOnlySpan<char> word, Dialect dialect)
    {
        TokenKind last = dialect switch { Dialect.Minus => TokenKind.While, Dialect.Iso => TokenKind.With, _ => LastWord };
        for (TokenKind kind = FirstWord; kind <= last; kind++)
        {
            string spelling = kind.Spelling();
            if (spelling[0] == (word[0] | ' ') && Ascii.EqualsIgnoreCase(word, spelling))
                return kind;
        }
        return TokenKind.Name;
    }
}
