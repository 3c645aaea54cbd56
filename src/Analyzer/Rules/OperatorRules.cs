using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Lexer;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Rules;

/// <summary>Which operators apply to which types, and what they give.</summary>
internal sealed class OperatorRules(TokenList tokens, FeatureGate gate, Reporter reporter, Operands operands)
{
    public Expression Apply(Token op, Expression operand)
    {
        Expression value = operands.Value(operand);
        TextSpan span = op.Span.To(value.Span);
        switch (op.Kind, value.Type)
        {
            case (_, { IsError: true }):
                return new ErrorExpression(span);
            case (TokenKind.Plus, { IsNumber: true }):
                return value is Access ? new Bracketed(value, span) : value;
            case (TokenKind.Minus, { IsReal: true }):
                return Folding.Fold(new Unary(UnaryOperator.Negate, value, value.Type, span));
            case (TokenKind.Minus, { IsInteger: true }):
                return Make(Operator.Subtract, OrdinalConstant.Integer(0, op.Span), value, OrdinalType.Exact, op.Span);
            case (TokenKind.Not, { IsBoolean: true }):
                return Folding.Fold(new Unary(UnaryOperator.Not, value, OrdinalType.Boolean, span));
            case (TokenKind.Not, OrdinalType { IsInteger: true, Storage: var storage }) when gate.IsExtended:
                Expression allBits = OrdinalConstant.Integer(storage.Low < 0 ? -1 : storage.High, op.Span);
                return Make(Operator.Xor, allBits, value, storage, op.Span);
            default:
                return reporter.Fail(op.Span, Messages.BadOperand(tokens.Spelling(op), value.Type));
        }
    }

    /// <summary>Applies the operator that a token stands for or, as <c>+=</c> does, includes.</summary>
    public Expression Apply(Expression leftOperand, Token token, Expression rightOperand)
    {
        Operator op = OperatorOf(token.Kind);
        Expression left = operands.Value(leftOperand), right = operands.Value(rightOperand);
        if (left.Type.IsError || right.Type.IsError)
            return new ErrorExpression(left.Span.To(right.Span));
        Expression? result = op switch
        {
            Operator.In => Membership(left, right, token.Span),
            >= Operator.Equal => Relation(op, left, right, token.Span),
            >= Operator.And => Logic(op, left, right, token.Span),
            _ => Arithmetic(op, left, right, token.Span),
        };
        if (result is not null)
            return result;
        string spelling = tokens.Spelling(token).ToLowerInvariant();
        reporter.Report(token.Span, Messages.BadOperands(spelling, left.Type, right.Type));
        return new ErrorExpression(left.Span.To(right.Span));
    }

    private Operator OperatorOf(TokenKind kind) => kind switch
    {
        TokenKind.Plus or TokenKind.PlusBecomes => Operator.Add,
        TokenKind.Minus or TokenKind.MinusBecomes => Operator.Subtract,
        TokenKind.Star or TokenKind.StarBecomes => Operator.Multiply,
        TokenKind.Slash or TokenKind.SlashBecomes => Operator.Divide,
        TokenKind.Div => Operator.Quotient,
        TokenKind.Mod => gate.IsIso ? Operator.Modulo : Operator.Remainder,
        TokenKind.And => Operator.And,
        TokenKind.Or => Operator.Or,
        TokenKind.Xor => Operator.Xor,
        TokenKind.Shl => Operator.ShiftLeft,
        TokenKind.Shr => Operator.ShiftRight,
        TokenKind.NotEqual => Operator.NotEqual,
        TokenKind.Less => Operator.Less,
        TokenKind.LessOrEqual => Operator.LessOrEqual,
        TokenKind.Greater => Operator.Greater,
        TokenKind.GreaterOrEqual => Operator.GreaterOrEqual,
        TokenKind.In => Operator.In,
        _ => Operator.Equal,
    };

    private static Expression Make(Operator op, Expression left, Expression right, PascalType type, TextSpan at) =>
        Folding.Fold(new Binary(op, left, right, type, at));

    private Expression? Arithmetic(Operator op, Expression left, Expression right, TextSpan at)
    {
        if (left.Type.IsInteger && right.Type.IsInteger && op != Operator.Divide)
            return Make(op, left, right, OrdinalType.Exact, at);
        if (left.Type.IsNumber && right.Type.IsNumber && op <= Operator.Divide)
            return Make(op, Coercions.ToReal(left), Coercions.ToReal(right), PascalType.Real, at);
        bool isSetOperator = op is Operator.Add or Operator.Subtract or Operator.Multiply;
        if (isSetOperator && left.Type is SetType a && right.Type is SetType b && Compatibility.AreSets(a, b, gate.Dialect))
            return Make(op, left, right, new SetType(Hull(a.Element, b.Element), a.IsPacked ?? b.IsPacked), at);
        if (op != Operator.Add || !Compatibility.IsText(left.Type) || !Compatibility.IsText(right.Type))
            return null;
        gate.Require(SemanticFeatures.Concatenation, at);
        return Make(op, Coercions.ToString(left), Coercions.ToString(right), StringType.Unbounded, at);
    }

    private static OrdinalType? Hull(OrdinalType? a, OrdinalType? b) =>
        a is null || b is null || a == b ? a ?? b : a.Subrange(Math.Min(a.Low, b.Low), Math.Max(a.High, b.High));

    private Expression? Logic(Operator op, Expression left, Expression right, TextSpan at)
    {
        if (left.Type.IsBoolean && right.Type.IsBoolean && op <= Operator.Xor)
            return Make(op == Operator.Xor ? Operator.NotEqual : op, left, right, OrdinalType.Boolean, at);
        if (left.Type is not OrdinalType { IsInteger: true } a || right.Type is not OrdinalType { IsInteger: true } b)
            return null;
        gate.Require(SemanticFeatures.BitwiseOperator, at);
        if (op <= Operator.Xor)
            return Make(op, left, right, Hull(a.Storage, b.Storage)!.Storage, at);
        if (a.Size == 8 || (left is Constant && right is Constant))
            return Make(op, left, right, OrdinalType.Int64, at);

        // As in Free Pascal, anything narrower than int64 shifts within 32 bits, and zeros come in from the left.
        Expression bits = Folding.Fold(new Unary(UnaryOperator.Wrap, left, OrdinalType.Cardinal, left.Span));
        Expression count = Make(Operator.And, right, OrdinalConstant.Integer(31, right.Span), OrdinalType.Integer, at);
        Expression shifted = Make(op, bits, count, OrdinalType.Int64, at);
        OrdinalType type = a.Storage.Low < 0 ? OrdinalType.Integer : OrdinalType.Cardinal;
        return new Unary(UnaryOperator.Wrap, shifted, type, shifted.Span);
    }

    private static Binary? Membership(Expression left, Expression right, TextSpan at) =>
        left.Type is OrdinalType member && right.Type is SetType set && (set.Element ?? member).Host == member.Host
            ? new Binary(Operator.In, left, right, OrdinalType.Boolean, at)
            : null;

    private Expression? Relation(Operator op, Expression left, Expression right, TextSpan at)
    {
        bool isEquality = op is Operator.Equal or Operator.NotEqual;
        bool comparesAsIs = (left.Type, right.Type) switch
        {
            (SetType a, SetType b) =>
                op is not (Operator.Less or Operator.Greater) && Compatibility.AreSets(a, b, gate.Dialect),
            (HostType { Clr.IsValueType: false }, _) => isEquality && right.Type == PascalType.Nil,
            (_, HostType { Clr.IsValueType: false }) => isEquality && left.Type == PascalType.Nil,
            var (a, b) => Compatibility.AreOrdinals(a, b) || (isEquality && Compatibility.ArePointers(a, b, gate.Dialect)),
        };
        if (comparesAsIs)
            return Make(op, left, right, OrdinalType.Boolean, at);
        if (left.Type == right.Type && (left.Type as HostType)?.Compare(left, right) is { } order)
            return Make(op, order, OrdinalConstant.Integer(0, at), OrdinalType.Boolean, at);
        if (left.Type.IsNumber && right.Type.IsNumber)
            return Make(op, Coercions.ToReal(left), Coercions.ToReal(right), OrdinalType.Boolean, at);
        if (!Compatibility.IsText(left.Type) || !Compatibility.IsText(right.Type) || gate.Dialect == Dialect.Minus)
            return null;
        if (Compatibility.IsoStringLength(left) is not { } length || length != Compatibility.IsoStringLength(right))
            gate.Require(SemanticFeatures.LooseStrings, at);
        return Make(op, Coercions.ToString(left), Coercions.ToString(right), OrdinalType.Boolean, at);
    }
}
