namespace PascalMinus.Grammars.Reading;

/// <summary>Undoes what word processors and typesetting do to a grammar.</summary>
internal static class Typography
{
    /// <summary>What Word makes of <c>--&gt;</c>. It takes two UTF-16 units.</summary>
    private const string WideArrow = "\U0001F86A";

    /// <summary>Replaces one character by one, so that positions hold. One alone in straight quotes is meant as it is.</summary>
    public static string Straighten(string raw) => string.Create(raw.Length, raw.Replace(WideArrow, "->"), (result, text) =>
    {
        for (int i = 0; i < text.Length; i++)
        {
            bool isQuoted = i > 0 && i + 1 < text.Length && text[i - 1] is '"' or '\'' && text[i + 1] == text[i - 1];
            result[i] = isQuoted && !Sentence.IsBlank(text[i]) ? text[i] : Plain(text[i]);
        }
    });

    // Word stores the arrows and the epsilon of its symbol fonts as private characters, from U+F000 on.
    private static char Plain(char character) => character switch
    {
        '“' or '”' or '„' or '″' => '"',
        '‘' or '’' or '‚' or '′' or '´' => '\'',
        '‐' or '‑' or '–' or '—' or '−' => '-',
        '⟶' or '➔' or '➝' or '➞' or '⭢' or '\uF0E0' or '\uF0AE' => '→',
        '\uF065' => 'ε',
        '∣' or '│' or '¦' => '|',
        '⟨' or '\u2329' or '\u3008' or '‹' => '<',
        '⟩' or '\u232A' or '\u3009' or '›' => '>',
        '∗' => '*',
        >= '！' and <= '～' => (char)(character - '！' + '!'),
        '\n' or '\r' or '\v' or '\f' or '\u0085' or '\u2028' or '\u2029' => '\n',
        _ => Sentence.IsBlank(character) ? ' ' : character,
    };
}
