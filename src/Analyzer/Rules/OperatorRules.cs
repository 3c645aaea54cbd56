using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Lexer;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Rules;

/// <summary>Which operators apply to which types, and what they give.</summary>
internal sealed class OperatorRules(
    TokenList tokens, FeatureGate gate, Reporter reporter, FormulaShape? formula, Operands operands, Coercions coercions,
    CommonTypes commonTypes, HostOperators hostOperators, IOutermostScope outermost, Directions directions)
{
    public Expression Apply(Token op, Expression operand)
    {
        Expression value = operands.Called(operand);
        return TryApply(op, value) ?? TryApply(op, operands.PreferBuiltIn(value))
            ?? reporter.Misfit(op.Span, Messages.BadOperand(tokens.Spelling(op), value.Type), value);
    }

    /// <summary>Applies the operator that a token stands for or, as <c>+=</c> does, includes.</summary>
    public Expression Apply(Expression leftOperand, Token token, Expression rightOperand)
    {
        if (token.Kind == TokenKind.Power)
            return Power(operands.Value(leftOperand), token, operands.Value(rightOperand));
        if (token.Kind == TokenKind.SymmetricDifference)
            return SymmetricDifference(operands.Value(leftOperand), token, operands.Value(rightOperand));
        Operator op = OperatorOf(token.Kind);
        if (op == Operator.Add && (leftOperand.Type as DynamicArrayType ?? rightOperand.Type as DynamicArrayType) is { } array)
        {
            return Coercions.Join(
                coercions.To(array, leftOperand), coercions.To(array, rightOperand), leftOperand.Span.To(rightOperand.Span));
        }
        bool comparesRoutines =
            op is Operator.Equal or Operator.NotEqual && MayBeRoutine(leftOperand) && MayBeRoutine(rightOperand);
        Expression left = comparesRoutines ? operands.Value(leftOperand) : operands.Called(leftOperand);
        Expression right = comparesRoutines ? operands.Value(rightOperand) : operands.Called(rightOperand);
        return TryApply(op, left, right, token.Span)
            ?? TryApply(op, operands.PreferBuiltIn(left), operands.PreferBuiltIn(right), token.Span)
            ?? Refuse(left, token, right);

        static bool MayBeRoutine(Expression operand) => operand is NilConstant or { Type: ProceduralType };
    }

    public ErrorExpression Refuse(Expression left, Token token, Expression right)
    {
        string spelling = tokens.Spelling(token).ToLowerInvariant();
        reporter.Misfit(token.Span, Messages.BadOperands(spelling, left.Type, right.Type), left, right);
        return new ErrorExpression(left.Span.To(right.Span));
    }

    /// <summary>Null if the operator does not apply to these values.</summary>
    public Expression? TryApply(Operator op, Expression left, Expression right, TextSpan at)
    {
        TextSpan span = left.Span.To(right.Span);
        if (left.Type.IsError || right.Type.IsError)
            return new ErrorExpression(span);
        if ((left.Type as ProceduralType ?? right.Type as ProceduralType) is { } procedural)
            return op is Operator.Equal or Operator.NotEqual ? Identity(op, procedural, left, right, at) : null;
        if (left.Type.IsQWord || right.Type.IsQWord)
            return ApplyUnsigned(op, left, right, at);
        if ((left is NilConstant || right is NilConstant) && ApplyToNil(op, left, right, at) is { } result)
            return result;
        (left, right) = CommonTypes.Balance(left, right);
        if (Lifting.IsNeeded(left) || Lifting.IsNeeded(right))
            return ApplyLifted(op, left, right, at);
        return op switch
        {
            Operator.In => Membership(left, right, at),
            _ when left.Type is HostType || right.Type is HostType => hostOperators.Apply(op, left, right, at),
            >= Operator.Equal => Relation(op, left, right, at),
            >= Operator.And => Logic(op, left, right, at),
            _ => Arithmetic(op, left, right, at),
        };
    }

    private Expression? TryApply(Token op, Expression value)
    {
        TextSpan span = op.Span.To(value.Span);
        switch (op.Kind, value.Type)
        {
            case (_, { IsError: true }):
                return new ErrorExpression(span);
            case (_, NullableType):
                return Lifting.Apply([value], span, present => TryApply(op, present[0]));
            case (_, _) when value is NilConstant { Origin: not null } nil:
                return nil.At(span);
            case (TokenKind.Minus, { IsQWord: true }):
                // The least int64 is written as the negative of a numeral that only a qword holds.
                return value is OrdinalConstant { Value: long.MinValue }
                    ? OrdinalConstant.Integer(long.MinValue, span)
                    : TryApply(op, Unsigned.ToSigned(value, directions.WrapsArithmetic(span)));
            case (TokenKind.Not, { IsQWord: true }):
                return Unsigned.Apply(Operator.Xor, OrdinalConstant.Integer(-1, op.Span), value, op.Span, wraps: true);
            case (TokenKind.Plus, { IsNumber: true } or { IsQWord: true }):
                return value is Access ? new Bracketed(value, span) : value;
            case (TokenKind.Minus, { IsReal: true } or { IsDecimal: true }):
                return Folding.Fold(new Unary(UnaryOperator.Negate, value, value.Type, span));
            case (TokenKind.Minus, { IsInteger: true }):
                return Make(Operator.Subtract, OrdinalConstant.Integer(0, op.Span), value, OrdinalType.Exact, op.Span);
            case (TokenKind.Minus, HostType):
                return hostOperators.Negate(value, span);
            case (TokenKind.Not, { IsBoolean: true }):
                return Folding.Fold(new Unary(UnaryOperator.Not, value, OrdinalType.Boolean, span));
            case (TokenKind.Not, OrdinalType { IsInteger: true, Storage: var storage }) when gate.IsExtended:
                Expression allBits = OrdinalConstant.Integer(storage.Low < 0 ? -1 : storage.High, op.Span);
                return Make(Operator.Xor, allBits, value, storage, op.Span);
            default:
                return null;
        }
    }

    private Expression? ApplyLifted(Operator op, Expression left, Expression right, TextSpan at)
    {
        TextSpan span = left.Span.To(right.Span);
        if (op is Operator.And or Operator.Or && left.Type.WithoutNil.IsBoolean && right.Type.WithoutNil.IsBoolean)
        {
            NullableType type = NullableType.Of(OrdinalType.Boolean)!;
            return Lifting.Logic(op, coercions.To(type, left), coercions.To(type, right), span);
        }
        return op >= Operator.Equal
            ? Lifting.Test(op, [left, right], span, Operate)
            : Lifting.Apply([left, right], span, Operate);

        Expression? Operate(Expression[] present) => TryApply(op, present[0], present[1], at);
    }

    /// <summary>One operand is the word nil, or a null in the host's data, which has no type of its own.</summary>
    private Expression? ApplyToNil(Operator op, Expression left, Expression right, TextSpan at)
    {
        TextSpan span = left.Span.To(right.Span);
        (NilConstant nil, Expression other) = right is NilConstant last ? (last, left) : ((NilConstant)left, right);
        if (nil.Origin is not null && Compatibility.IsText(other.Type))
            return TryApply(op, coercions.To(StringType.Unbounded, left), coercions.To(StringType.Unbounded, right), at);
        if (op is Operator.Equal or Operator.NotEqual)
        {
            // A formula may ask any value, so that one text serves for data in which the value is there and is not.
            Expression? isNil = Lifting.IsNil(other, span) ?? (formula is null ? null : OrdinalConstant.Boolean(false, span));
            return isNil is null || op == Operator.Equal ? isNil : Lifting.Not(isNil);
        }
        if (nil.Origin is null)
            return null;
        if (op is not (Operator.And or Operator.Or) || !other.Type.WithoutNil.IsBoolean)
            return op > Operator.Equal ? OrdinalConstant.Boolean(false, span) : nil.At(span);
        if (other is OrdinalConstant known)
            return known.Value == (op == Operator.Or ? 1 : 0) ? known.At(span) : nil.At(span);
        NullableType type = NullableType.Of(OrdinalType.Boolean)!;
        return Lifting.Logic(op, coercions.To(type, left), coercions.To(type, right), span);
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

    private Expression Make(Operator op, Expression left, Expression right, PascalType type, TextSpan at) => Folding.Fold(
        new Binary(op, left, right, type, at)
        {
            Wraps = op <= Operator.Multiply && type.IsInteger && directions.WrapsArithmetic(at),
        });

    private Expression? ApplyUnsigned(Operator op, Expression left, Expression right, TextSpan at)
    {
        bool wraps = directions.WrapsArithmetic(at), areIntegers = IsWhole(left) && IsWhole(right);
        if (areIntegers && op != Operator.Divide && op != Operator.In && Unsigned.Apply(op, left, right, at, wraps) is { } result)
            return result;
        bool asReals = op == Operator.Divide || left.Type.IsReal || right.Type.IsReal;
        return TryApply(op, Signed(left), Signed(right), at);

        static bool IsWhole(Expression value) => value.Type.IsInteger || value.Type.IsQWord;

        Expression Signed(Expression value) =>
            asReals && value.Type.IsQWord ? Unsigned.ToReal(value) : Unsigned.ToSigned(value, wraps);
    }

    private Expression Power(Expression left, Token op, Expression right)
    {
        (left, right) = (Unsigned.ToSigned(left), Unsigned.ToSigned(right));
        TextSpan span = left.Span.To(right.Span);
        if (!left.Type.IsNumber || !right.Type.IsNumber)
            return left.Type.IsError || right.Type.IsError ? new ErrorExpression(span) : Refuse(left, op, right);
        return left.Type.IsInteger && right.Type.IsInteger
            ? NativeMethod.Call(typeof(Integers), nameof(Integers.Power), [], OrdinalType.Exact, span, left, right)
            : NativeMethod.Call(
                typeof(Reals), nameof(Reals.Power), [], PascalType.Real, span, Coercions.ToReal(left), Coercions.ToReal(right));
    }

    private Expression SymmetricDifference(Expression left, Token op, Expression right)
    {
        TextSpan span = left.Span.To(right.Span);
        if ((left.Type, right.Type) is not (SetType first, SetType second) || !Compatibility.AreSets(first, second, gate.Dialect))
            return left.Type.IsError || right.Type.IsError ? new ErrorExpression(span) : Refuse(left, op, right);
        return Let.Of(left, span, a => Let.Of(right, span, b =>
            Of(Operator.Add, Of(Operator.Subtract, a, b), Of(Operator.Subtract, b, a))));

        Expression Of(Operator step, Expression a, Expression b) => Arithmetic(step, a, b, op.Span)!;
    }

    private Binary Identity(Operator op, ProceduralType type, Expression left, Expression right, TextSpan at) =>
        new(op, coercions.To(type, left), coercions.To(type, right), OrdinalType.Boolean, at);

    private Expression? Arithmetic(Operator op, Expression left, Expression right, TextSpan at)
    {
        if (left.Type.IsInteger && right.Type.IsInteger && op != Operator.Divide)
            return Make(op, left, right,
                left.Type == OrdinalType.Comp || right.Type == OrdinalType.Comp ? OrdinalType.Comp : OrdinalType.Exact, at);
        bool isDecimalRemainder = op == Operator.Remainder && !left.Type.IsReal && !right.Type.IsReal;
        if (left.Type.IsNumber && right.Type.IsNumber && (op <= Operator.Divide || isDecimalRemainder))
        {
            (left, right) = commonTypes.Unify(left, right, at);
            return Make(op, left, right, left.Type.IsDecimal ? PascalType.Decimal : PascalType.Real, at);
        }
        if (op == Operator.Remainder && left.Type.IsNumber && right.Type.IsNumber && outermost.Uses("math"))
        {
            (left, right) = (Coercions.ToReal(left), Coercions.ToReal(right));
            return NativeMethod.Call(
                typeof(Reals), nameof(Reals.Mod), [], PascalType.Real, left.Span.To(right.Span), left, right);
        }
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
        if (!gate.IsExtended)
            return new ErrorExpression(left.Span.To(right.Span));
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
            var (a, b) => Compatibility.AreOrdinals(a, b) || (isEquality && Compatibility.ArePointers(a, b, gate.Dialect)),
        };
        if (comparesAsIs)
            return Make(op, left, right, OrdinalType.Boolean, at);
        if (left.Type.IsNumber && right.Type.IsNumber)
        {
            (left, right) = commonTypes.Unify(left, right, at);
            return Make(op, left, right, OrdinalType.Boolean, at);
        }
        if (!Compatibility.IsText(left.Type) || !Compatibility.IsText(right.Type) || gate.Dialect == Dialect.Minus)
            return null;
        if (Compatibility.IsoStringLength(left) is not { } length || length != Compatibility.IsoStringLength(right))
            gate.Require(SemanticFeatures.LooseStrings, at);
        return Make(op, Coercions.ToString(left), Coercions.ToString(right), OrdinalType.Boolean, at);
    }
}
