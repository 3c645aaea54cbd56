using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Lexer;

namespace PascalMinus.Analyzer.Routines;

internal sealed class LiteralRoutines(TokenList tokens)
{
    public Expression Literal(Token token) => token.Kind switch
    {
        TokenKind.Integer => OrdinalConstant.Integer(tokens.IntegerValue(token), token.Span),
        TokenKind.Real => new RealConstant(tokens.RealValue(token), token.Span),
        TokenKind.String => tokens.StringValue(token) switch
        {
            [char only] => new OrdinalConstant(only, OrdinalType.Char, token.Span),
            var text => new StringConstant(text, token.Span),
        },
        TokenKind.Nil => new NilConstant(token.Span),
        _ => Error(token),
    };

    public Expression Error(Token token) => new ErrorExpression(token.Span);
}
