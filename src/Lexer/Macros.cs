using System.Globalization;

namespace PascalMinus.Lexer;

/// <summary>
/// What <c>{$define name := text}</c> has defined under <c>{$macro on}</c>. A token has one place in the source, so a macro can
/// stand only for one word or whole number.
/// </summary>
internal sealed class Macros
{
    // As in Free Pascal, which stops a macro that leads to itself at this depth.
    private const int DeepestExpansion = 16;

    private readonly Dictionary<string, string> texts = new(StringComparer.OrdinalIgnoreCase);

    public bool AreOn { get; set; }

    /// <summary>Takes what follows <c>$define</c> and the name.</summary>
    public void Define(string name, ReadOnlySpan<char> rest)
    {
        if (AreOn && rest.TrimStart() is [':', '=', .. var text])
            texts[name] = text.Trim().ToString();
    }

    public void Undefine(string name) => texts.Remove(name);

    /// <summary>The token that a word stands for, at the word's place.</summary>
    public Token Expand(Token word, string source, Words words, FileFindings findings)
    {
        if (!AreOn || !texts.TryGetValue(source.Substring(word.Start, word.Length), out string? text))
            return word;
        for (int depth = 1; depth < DeepestExpansion && texts.TryGetValue(text, out string? next); depth++)
            text = next;
        if (int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int value))
            return new Token(TokenKind.Integer, word.Start, word.Length, value);
        if (text.Length > 0 && Words.StartsAt(text, 0) && Words.End(text, 0) == text.Length)
            return words.Scan(text, 0, findings) with { Start = word.Start, Length = word.Length };
        findings.Report(word.Span, LexerMessages.LongMacro);
        findings.Garble(word.Span);
        return word with { Kind = TokenKind.Unknown };
    }
}
