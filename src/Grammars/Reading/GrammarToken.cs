using PascalMinus.Text;

namespace PascalMinus.Grammars.Reading;

internal enum GrammarTokenKind
{
    /// <summary>A nonterminal if it has a rule, and else a terminal.</summary>
    Name,

    /// <summary>A terminal for certain. Its text is without the quotes.</summary>
    Terminal,

    Directive,

    /// <summary>One of <c>= | . ( ) [ ] { } * + ?</c>, with its meaning in EBNF.</summary>
    Punctuation,

    /// <summary>ISO's <c>3 *</c>, which repeats the factor after it.</summary>
    Count,

    /// <summary>Punctuation whose meaning its scanner has yet to settle.</summary>
    Mark,

    End,
}

internal readonly record struct GrammarToken(GrammarTokenKind Kind, string Text, TextSpan Span)
{
    public bool IsWord => Kind is GrammarTokenKind.Name or GrammarTokenKind.Terminal;

    public bool IsName => Kind == GrammarTokenKind.Name;

    public bool IsMark => Kind == GrammarTokenKind.Mark;

    public bool Is(string punctuation) => Kind == GrammarTokenKind.Punctuation && Text == punctuation;

    /// <summary>Whether the next token follows without a blank.</summary>
    public bool Touches(GrammarToken next) => Span.End == next.Span.Start;

    public GrammarToken AsTerminal() => this with { Kind = GrammarTokenKind.Terminal };

    public GrammarToken AsPunctuation(string? text = null) => new(GrammarTokenKind.Punctuation, text ?? Text, Span);
}
