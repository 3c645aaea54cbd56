using PascalMinus.Text;

namespace PascalMinus.Lexer;

/// <summary>The tokens and comments that Pascal- lacks.</summary>
internal static class LexerFeatures
{
    public static Feature StarComment => new("a comment in '(*' and '*)'", Dialect.Iso);

    public static Feature AlternativeBracket => new("'(.' or '.)' for a square bracket", Dialect.Iso);

    public static Feature RealNumber => new("a real number", Dialect.Iso);

    public static Feature String => new("a character string", Dialect.Iso);

    public static Feature LineComment => new("a '//' comment", Dialect.Extended);

    public static Feature Underscore => new("'_' in a name", Dialect.Extended);

    public static Feature OtherBase => new("a hexadecimal, octal or binary number", Dialect.Extended);

    public static Feature LongInteger => new("an integer above 2147483647", Dialect.Extended);

    public static Feature BarePoint => new("a decimal point with no digit after it", Dialect.Extended);

    public static Feature NumberAgainstWord => new("a number with no space before the next word", Dialect.Extended);

    public static Feature EmptyString => new("an empty string", Dialect.Extended);

    public static Feature CharacterCode => new("a character code such as #13", Dialect.Extended);
}
