using System.Globalization;
using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Lexer;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Routines;

internal sealed class LiteralRoutines(TokenList tokens, FeatureGate gate, Reporter reporter, FormulaShape? formula)
{
    public Expression Literal(Token token) => token.Kind switch
    {
        TokenKind.Integer when tokens.IsAboveInt64(token) => gate.IsExtended && formula is null
            ? new OrdinalConstant(tokens.IntegerValue(token), OrdinalType.QWord, token.Span)
            : reporter.Fail(token.Span, Messages.ConstantFault($"the largest integer is {long.MaxValue}")),
        TokenKind.Integer => OrdinalConstant.Integer(tokens.IntegerValue(token), token.Span),
        TokenKind.Real => Real(token),
        TokenKind.String => tokens.StringValue(token) switch
        {
            [char only] => new OrdinalConstant(only, OrdinalType.Char, token.Span),
            var text => new StringConstant(text, token.Span),
        },
        TokenKind.Nil => new NilConstant(token.Span),
        _ => Error(token),
    };

    public Expression Error(Token token) => new ErrorExpression(token.Span);

    private Constant Real(Token token)
    {
        double value = tokens.RealValue(token);
        ReadOnlySpan<char> text = tokens.Sources[token.Span];
        bool fits = decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal exact);
        if (!fits || (exact == 0 && value != 0))
            return new RealConstant(value, token.Span);
        return formula is { HasJsonTypes: true }
            ? new DecimalConstant(exact, token.Span)
            : new RealConstant(value, token.Span) { AsDecimal = exact };
    }
}
