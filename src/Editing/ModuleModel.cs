using PascalMinus.Analyzer;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Types;
using PascalMinus.Lexer;

namespace PascalMinus.Editing;

/// <summary>
/// What the names of one program, unit or formula stand for. The parser keeps a damaged statement from the analyzer, and the one
/// that is being typed always is damaged. So an access in it is cut out, and analyzed by itself in the scope of its place.
/// </summary>
internal sealed class ModuleModel(NameIndex index, Analysis analysis, AnalysisOptions options)
{
    public NameIndex Index => index;

    public bool IsFormula => options.Formula is not null;

    /// <summary>The language that the writer may use. A text that so far is Pascal- may grow out of it.</summary>
    public Dialect Dialect { get; } = analysis.Gate.Dialect == Dialect.Minus && options.Dialect == Dialect.Auto
        && ModeDirective.Find(index.Tokens.Source) is null ? Dialect.Extended : analysis.Gate.Dialect;

    public WrittenTokens Tokens => field ??= new WrittenTokens(index.Tokens, analysis.Gate.Dialect);

    public Symbol? SymbolOf(int token)
    {
        Symbol? known = index.SymbolOf(Tokens[token]);
        if (known is not null || !analysis.Diagnostics.HasErrors || Tokens[token].Kind != TokenKind.Name)
            return known;

        // Before a bracket a name may stand for something else, such as a built-in function that a host's value hides.
        int first = Tokens.StartOfAccess(token);
        Token[] call = Tokens[token + 1] is { Kind: TokenKind.LeftParenthesis } open
            ? [open, open with { Kind = TokenKind.RightParenthesis }]
            : [];
        return Speculate(first, [.. Tokens.Range(first, token), .. call]).Index.SymbolOf(Tokens[token]);
    }

    /// <summary>What is in scope after a token.</summary>
    public Surroundings SurroundingsAfter(int token) => index.At(Tokens[token].Span.End);

    /// <summary>The type of the name at a position, or else of the smallest expression there. Null if it is not known.</summary>
    public PascalType? TypeAt(int position)
    {
        Symbol? symbol = Tokens.NameAt(position) is int name ? SymbolOf(name) : null;
        PascalType? type = symbol is NativeRoutine { Overloads: [var only] } ? only.Result : Descriptions.TypeOf(symbol);
        return Known(type) ?? Smallest(position) ?? Smallest(position - 1);

        static PascalType? Known(PascalType? type) => type is { IsError: false } && type != PascalType.Void ? type : null;

        // The bare name of a routine has no type, but its call does.
        PascalType? Smallest(int at) => Known(index.Expressions?
            .Find(node => node.Span.Start <= at && at < node.Span.End && node.Type != PascalType.Void)?.Type);
    }

    /// <summary>
    /// Analyzes some tokens as an expression that stands where a token does, inside the lambdas that are open there.
    /// </summary>
    public Speculation Speculate(int place, Token[] expression)
    {
        var closer = new Token(TokenKind.RightParenthesis, expression[^1].Span.End, 0);
        foreach (OpenBracket call in Tokens.OpenLambdasAt(place - 1))
            expression = [.. Tokens.Range(Tokens.StartOfAccess(call.Index - 1), call.Item + 1), .. expression, closer];
        return Speculation.Of(expression, index.Tokens, SurroundingsAfter(place - 1), options with { Dialect = Dialect });
    }
}
