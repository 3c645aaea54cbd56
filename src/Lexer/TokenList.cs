using System.Globalization;
using PascalMinus.Text;

namespace PascalMinus.Lexer;

/// <summary>The tokens of a source text, ending with <see cref="TokenKind.EndOfText"/>.</summary>
internal sealed class TokenList(SourceText source, int capacity, NameTable names, Directives directives)
{
    // Not a List, whose methods for a struct of ours are compiled at every start, and at first without optimization.
    private Token[] tokens = new Token[capacity];

    public SourceText Source { get; } = source;

    public int Count { get; private set; }

    /// <summary>The numbers of names are below this.</summary>
    public int NameCount => names.Count;

    public Token this[int index]
    {
        get => tokens[index];
        set => tokens[index] = value;
    }

    /// <summary>The token as it stands in the source.</summary>
    public string Spelling(Token token) => Source.Text.Substring(token.Start, token.Length);

    /// <summary>The name with a number, in lower case.</summary>
    public string NameText(int number) => names.TextOf(number);

    /// <summary>The number of a name, or -1 if the text never uses it.</summary>
    public int FindName(string name) => names.Find(name);

    public long IntegerValue(Token token) => token.Value >= 0 ? token.Value : Numerals.ValueOf(Source[token.Span]) ?? 1;

    public double RealValue(Token token) => double.Parse(Source[token.Span], NumberStyles.Float, CultureInfo.InvariantCulture);

    /// <summary>The characters of a string, with its quotes and its pieces such as <c>#13</c> resolved.</summary>
    public string StringValue(Token token) => Strings.ValueOf(Source[token.Span]);

    /// <summary>False between <c>{$I-}</c> and <c>{$I+}</c>.</summary>
    public bool ChecksIoAt(int offset) => directives.ChecksIoAt(offset);

    /// <summary>Whether a token is the first on its line.</summary>
    public bool StartsLine(int index) =>
        index == 0 || Source.Text.AsSpan(tokens[index - 1].Span.End..tokens[index].Start).ContainsAny('\r', '\n');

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

    public void Insert(int index, Token token)
    {
        Add(default);
        Array.Copy(tokens, index, tokens, index + 1, Count - 1 - index);
        tokens[index] = token;
    }

    public void RemoveAt(int index) => Array.Copy(tokens, index + 1, tokens, index, --Count - index);
}
