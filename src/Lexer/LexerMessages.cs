using System.Globalization;
using System.Text;
using PascalMinus.Text;

namespace PascalMinus.Lexer;

/// <summary>All that the lexer can say.</summary>
internal static class LexerMessages
{
    public static Message StrayCharacter(ReadOnlySpan<char> text)
    {
        Rune.DecodeFromUtf16(text, out Rune rune, out _);
        bool isVisible = Rune.IsPunctuation(rune) || Rune.IsSymbol(rune) || Rune.IsLetterOrDigit(rune);
        string shown = isVisible ? $"'{rune}'" : $"U+{rune.Value:X4}";
        string hint = text[0] switch
        {
            '}' => "; no comment is open here, and a block ends with 'end'",
            _ => "",
        };
        return Message.Error(1001, $"unexpected character {shown}{hint}");
    }

    public static Message UnclosedComment(string closer) => Message.Error(1002, $"this comment has no closing '{closer}'");

    public static Message UnclosedNestedComment(string closer, int line) => Message.Error(
        1002,
        $"this comment has no closing '{closer}'; comments nest, so the one that opens in it on line {line} needs its own");

    public static Message UnclosedString =>
        Message.Error(1003, "this string has no closing quote on its line; a quote inside a string is written twice");

    public static Message BrokenString => Message.Error(1003, "a string cannot go on in the next line; join the two lines");

    public static Message UnopenedString => Message.Error(1003, "this string has no opening quote");

    public static Message MixedQuotes => Message.Error(1005, "this string ends with a double quote; write ' at both ends");

    public static Message CurlyQuote(char quote) =>
        Message.Error(1004, $"{quote} is a typographic quote; write the straight quote ' at both ends of a string");

    public static Message DoubleQuotes =>
        Message.Error(1005, "a string cannot stand in double quotes; write single quotes, as in 'text'");

    public static Message TypographicDash(char dash) =>
        Message.Error(1006, $"'{dash}' is a typographic dash; write the minus sign '-'");

    public static Message ForeignSymbol(string written, TokenKind meant) =>
        Message.Error(1007, $"'{written}' is not a symbol of Pascal; write '{meant.Spelling()}'");

    public static Message ForeignComment(string opener) =>
        Message.Error(1007, $"'{opener}' does not open a comment in Pascal; write '{{' and '}}'");

    public static Message ForeignInclude =>
        Message.Error(1007, "Pascal has no '#include', and needs none for input and output; remove the line");

    public static Message ForeignDefine => Message.Error(1007, "Pascal has no '#define'; write a constant as in 'const n = 10;'");

    public static Message ForeignLetter(Rune letter) =>
        Message.Error(1008, $"'{letter}' cannot be part of a name; use the letters a to z and digits");

    public static Message IntegerTooLarge(ulong largest) =>
        Message.Error(1009, $"this integer is too large; the largest is {largest}");

    public static Message RealTooLarge =>
        Message.Error(1010, "this number is too large for a real; the largest is about 1.8e308");

    public static Message CharacterCodeTooLarge =>
        Message.Error(1011, "this character code is too large; the largest is #65535");

    public static Message GuessedEncoding => Message.Warning(
        1012, "the file is not UTF-8, so this string was read as Windows-1252; save it as UTF-8, or name its --encoding");

    public static Message BadConditional =>
        Message.Error(
            1014, "this directive has no {$if...} before it, or a condition that is more than defined(X) and FPC's version");

    public static Message UnclosedConditional => Message.Error(1015, "the text that this leaves out has no {$endif}");

    public static Message LongMacro =>
        Message.Error(1019, "a macro that stands for anything but one word or whole number is not supported");

    public static Message NotText => Message.Error(1016, "this is binary data, not the text of a program");

    public static Message IncludeNotFound(string name) =>
        Message.Error(1017, $"the file '{name}' to include is not found, or cannot be read");

    public static Message IncludeNotAllowed(string name) =>
        Message.Error(1017, $"'{name}' cannot be included, because this text is compiled without access to files");

    public static Message IncludedInformation(string name) =>
        Message.Error(1017, $"including information such as {name} is not supported, only files");

    public static Message IncludeCycle(string name) => Message.Error(1018, $"the file '{name}' includes itself");

    public static Message IncludesTooDeep(int limit) =>
        Message.Error(1018, $"included files are nested too deeply; the limit is {limit} levels");

    public static Message TooManyIncludes(int limit) => Message.Error(
        1018, string.Create(CultureInfo.InvariantCulture, $"too many files are included; the limit is {limit:N0}"));

    public static Message SourceTooLarge(int limit) => Message.Error(
        1013, string.Create(CultureInfo.InvariantCulture, $"the source is too large; the limit is {limit:N0} characters"));
}
