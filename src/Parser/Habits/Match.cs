using PascalMinus.Lexer;

namespace PascalMinus.Parser;

/// <summary>The tokens that a <see cref="Pattern"/> has matched. In a template, <c>{E}</c> stands for a capture.</summary>
internal sealed class Match(ErrorSite site, int start)
{
    private readonly Dictionary<string, (int Start, int End)> captures = [];

    public ErrorSite Site => site;

    public TokenList Tokens => site.Tokens;

    public int Start => start;

    /// <summary>The token after the last one matched.</summary>
    public int End { get; set; }

    /// <summary>What <c>{X}</c> stands for.</summary>
    public string Computed { get; set; } = "";

    public (int Start, int End) this[string name]
    {
        get => captures[name];
        set => captures[name] = value;
    }

    public string Text(string name)
    {
        if (name == "X")
            return Computed;
        string text = Tokens.TextOf(this[name].Start, this[name].End - 1);
        return name[0] == 'T' ? ForeignNames.TypeFor(text)! : text;
    }

    public string Fill(string template) =>
        string.Concat(Pieces(template).Select((piece, index) => index % 2 == 0 ? piece : Text(piece)));

    /// <summary>The tokens of a template, in which the captured ones keep their places in the source.</summary>
    public Token[] TokensOf(string template) =>
    [
        .. Pieces(template).SelectMany((piece, index) => index % 2 == 1 && piece != "X"
            ? Tokens.Slice(this[piece].Start, this[piece].End)
            : site.Invent(index % 2 == 0 ? piece : Computed, start)),
    ];

    // Plain text and the names of captures, in turn.
    private static string[] Pieces(string template) => template.Split(['{', '}']);
}
