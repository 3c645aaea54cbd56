using System.Diagnostics;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Lowering;

/// <summary>
/// Operators and conversions. Those on strings, sets and decimals have lowerings of their own.
/// <code>
/// n := a * b div c    =>   n := check(((a * b) div! c), -2147483648..2147483647)
/// x := -y * z         =>   x := check(negate((y * z)), finite)
/// </code>
/// </summary>
internal sealed class OperatorLowering(ITreeLowerer lowerer, StringLowering strings, SetLowering sets, DecimalLowering decimals)
{
    public IrExpression Lower(Binary binary) => binary switch
    {
        { IsLogical: true } => new IrLogical(binary.Operator == Operator.And, [.. binary.Operands().ConvertAll(lowerer.Lower)]),
        { Operator: Operator.In } => sets.Membership(binary),
        { Left.Type: SetType } => binary.IsRelation ? sets.Relation(binary) : sets.Operation(binary),
        { Left.Type: StringType } => binary.IsRelation ? strings.Relation(binary) : strings.Concatenation(binary),
        { Left.Type.IsDecimal: true } => binary.IsRelation ? decimals.Relation(binary) : decimals.Arithmetic(binary),
        { Left.Type: ProceduralType } => new IrCompare(
            binary.Operator, CallLowering.CodeOf(lowerer.Lower(binary.Left)), CallLowering.CodeOf(lowerer.Lower(binary.Right))),
        { IsRelation: true } => new IrCompare(binary.Operator, lowerer.Lower(binary.Left), lowerer.Lower(binary.Right)),
        _ => Arithmetic(binary),
    };

    public IrExpression Lower(Unary unary) => (unary.Operator, unary.Type) switch
    {
        _ when unary.Type.IsDecimal || unary.Operand.Type.IsDecimal => decimals.Lower(unary),
        (UnaryOperator.Check, OrdinalType type) => IrRangeCheck.OfValue(lowerer.Lower(unary.Operand), type, unary.Span),
        (UnaryOperator.Check, SetType) => sets.Checked(unary),
        (UnaryOperator.Check, { IsReal: true }) => Finite(lowerer.Lower(unary.Operand), unary.Span),
        (UnaryOperator.Retype, _) => lowerer.Lower(unary.Operand),
        (UnaryOperator.Not, _) => Ir.Not(lowerer.Lower(unary.Operand)),
        (UnaryOperator.Negate, _) => new IrUnary(IrUnaryOperator.Negate, lowerer.Lower(unary.Operand), unary.Type),
        (UnaryOperator.ToReal, _) => new IrUnary(IrUnaryOperator.ToReal, lowerer.Lower(unary.Operand), unary.Type),
        (UnaryOperator.Wrap, _) => new IrUnary(IrUnaryOperator.Wrap, lowerer.Lower(unary.Operand), unary.Type),
        (UnaryOperator.ToString, _) => strings.Conversion(unary),
        (UnaryOperator.ToCharArray, _) => strings.ToCharArray(unary),
        _ => throw new UnreachableException($"Lowering does not know the operator {unary.Operator} on {unary.Type}."),
    };

    public IrExpression Lower(StringConstant constant) => strings.Value(new IrText(constant.Value), constant.Span);

    public IrExpression Lower(SetConstructor set) => sets.Construct(set);

    public IrExpression Lower(Conditional choice) => new IrConditional(
        lowerer.Lower(choice.Condition),
        strings.Owned(lowerer.Lower(choice.WhenTrue)),
        strings.Owned(lowerer.Lower(choice.WhenFalse)),
        choice.Type);

    // Only arithmetic can overflow, and a sign does not hide that. The runtime's functions check their own results.
    private static IrExpression Finite(IrExpression real, TextSpan span)
    {
        IrExpression source = real;
        while (source is IrUnary { Operator: IrUnaryOperator.Negate } negation)
            source = negation.Operand;
        return source is IrBinary ? new IrCheck(Requirement.Finite, real, span) : real;
    }

    private IrExpression Arithmetic(Binary binary)
    {
        if (!IsArithmetic(binary.Left))
            return Apply(binary, lowerer.Lower(binary.Left));
        List<Binary> links = [];
        for (Expression rest = binary; IsArithmetic(rest); rest = links[^1].Left)
            links.Add((Binary)rest);
        IrExpression value = lowerer.Lower(links[^1].Left);
        for (int i = links.Count - 1; i >= 0; i--)
            value = Apply(links[i], value);
        return value;

        static bool IsArithmetic(Expression expression) => expression is Binary { Type: { IsInteger: true } or { IsReal: true } };
    }

    private IrBinary Apply(Binary link, IrExpression left) => link.Wraps
        ? new IrBinary(link.Operator, left, lowerer.Lower(link.Right), checkedAt: null)
        : IrBinary.Checked(link.Operator, left, lowerer.Lower(link.Right), link.OperatorSpan);
}
