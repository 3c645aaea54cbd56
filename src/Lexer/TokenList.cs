using System.Globalization;
using PascalMinus.Text;

namespace PascalMinus.Lexer;

/// <summary>The tokens of a source and the files that it includes, ending with <see cref="TokenKind.EndOfText"/>.</summary>
internal sealed class TokenList(SourceSet sources, SourceFile file, int capacity, NameTable names, Directives directives)
{
    // Not a List, whose methods for a struct of ours are compiled at every start, and at first without optimization.
    private Token[] tokens = new Token[capacity];

    public SourceSet Sources => sources;

    /// <summary>The file that was scanned. A token may lie in another, which <see cref="Sources"/> knows.</summary>
    public SourceFile File => file;

    public SourceText Source => file.Source;

    public NameTable Names => names;

    /// <summary>The mode of Free Pascal that the source names.</summary>
    public CompilerMode Mode => directives.Mode;

    public int Count { get; private set; }

    /// <summary>The numbers of names are below this.</summary>
    public int NameCount => names.Count;

    public Token this[int index]
    {
        get => tokens[index];
        set => tokens[index] = value;
    }

    /// <summary>The token as it stands in the source.</summary>
    public string Spelling(Token token) => sources[token.Span].ToString();

    /// <summary>A name in the letter case of the source, without its backquotes.</summary>
    public string NameAsWritten(Token name) => Words.Unquoted(sources[name.Span]).ToString();

    /// <summary>The name with a number, in lower case.</summary>
    public string NameText(int number) => names.TextOf(number);

    /// <summary>The number of a name, or -1 if the text never uses it.</summary>
    public int FindName(string name) => names.Find(name);

    /// <summary>The 64 bits of an integer. They stand for an unsigned value if it <see cref="IsAboveInt64"/>.</summary>
    public long IntegerValue(Token token) => token.Value >= 0 ? token.Value : Numerals.ValueOf(sources[token.Span]) ?? 1;

    /// <summary>True for a decimal from 2^63 on. In another base the top bit is a sign, as in Free Pascal.</summary>
    public bool IsAboveInt64(Token token) => IntegerValue(token) < 0 && char.IsAsciiDigit(sources[token.Span][0]);

    public double RealValue(Token token) => double.Parse(sources[token.Span], NumberStyles.Float, CultureInfo.InvariantCulture);

    /// <summary>The characters of a string, with its quotes and its pieces such as <c>#13</c> resolved.</summary>
    public string StringValue(Token token) => StringLiterals.ValueOf(sources[token.Span]);

    /// <summary>False between <c>{$I-}</c> and <c>{$I+}</c>.</summary>
    public bool ChecksIoAt(int position) => SwitchAt(Switches.IoChecks, position) ?? true;

    /// <summary>
    /// Whether one of the <see cref="Switches"/> is on at a position; null if no directive before has named it.
    /// </summary>
    public bool? SwitchAt(char letter, int position) => directives.Switches.At(letter, position);

    /// <summary>Whether a token is the first on its line.</summary>
    public bool StartsLine(int index)
    {
        if (index == 0)
            return true;
        (int from, int to) = (tokens[index - 1].Span.End, tokens[index].Start);
        return sources.FileAt(from).Start != sources.FileAt(to).Start
            || sources[new TextSpan(from, Math.Max(0, to - from))].ContainsAny('\r', '\n');
    }

    /// <summary>The span of some tokens. If the last lies in another file, it is that of the first alone.</summary>
    public TextSpan SpanOf(int first, int last) =>
        sources.FileAt(tokens[first].Start).Start == sources.FileAt(tokens[last].Start).Start
            ? tokens[first].Span.To(tokens[last].Span)
            : tokens[first].Span;

    public void Add(Token token)
    {
        if (Count == tokens.Length)
        {
            var larger = new Token[(2 * Count) + 1];
            Array.Copy(tokens, larger, Count);
            tokens = larger;
        }
        tokens[Count++] = token;
    }

    /// <summary>A copy of the tokens from one up to before another.</summary>
    public Token[] Slice(int start, int end) => tokens[start..end];

    /// <summary>Puts other tokens in the place of those from one up to before another.</summary>
    public void Splice(int start, int end, ReadOnlySpan<Token> others)
    {
        int following = Count - end, count = start + others.Length + following;
        while (Count < count)
            Add(default);
        Array.Copy(tokens, end, tokens, start + others.Length, following);
        others.CopyTo(tokens.AsSpan(start));
        Count = count;
    }
}
