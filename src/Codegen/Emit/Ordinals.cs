using System.Reflection.Emit;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Il;
using PascalMinus.Codegen.Passes;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Emit;

/// <summary>
/// Ordinal expressions. On the stack a number is either narrow, in 32 bits, or wide, in 64. Arithmetic is narrow where the
/// ranges prove that exact, and checks for overflow only where even 64 bits may not do.
/// </summary>
internal sealed class Ordinals(Emitter emitter)
{
    private readonly IlWriter il = emitter.Il;
    private readonly Stack<Binary> chain = [];

    public static void Convert(IlWriter il, bool isWide, bool toWide, Interval range)
    {
        if (isWide && !toWide)
            il.Emit(OpCodes.Conv_I4);
        else if (toWide && !isWide)
            il.Emit(range.Low >= 0 ? OpCodes.Conv_U8 : OpCodes.Conv_I8);
    }

    /// <summary>
    /// Takes a value in the form of its type's storage to one of the two forms, and tells whether that is wide.
    /// </summary>
    public static bool FromStorage(IlWriter il, OrdinalType type)
    {
        if (type.Storage == OrdinalType.Cardinal)
            il.Emit(OpCodes.Conv_U8);
        return !type.Storage.Values.FitsInt32;
    }

    /// <summary>Narrow gives the low 32 bits of a number that needs more.</summary>
    public void Load(Expression expression, bool isWide)
    {
        if (expression is OrdinalConstant constant)
            il.Integer(constant.Value, isWide);
        else
            Convert(il, Load(expression), isWide, expression.Range);
    }

    /// <summary>Loads a number in whichever form comes naturally, and tells whether that is wide.</summary>
    public bool Load(Expression expression)
    {
        if (StackGuard.IsLow)
            return StackGuard.OnFreshStack((self: this, expression), static s => s.self.Load(s.expression));
        int mark = emitter.Temporaries.Count;
        bool isWide = false;
        switch (expression)
        {
            case OrdinalConstant constant:
                isWide = !constant.Range.FitsInt32;
                il.Integer(constant.Value, isWide);
                break;
            case Binary { Type.IsBoolean: true } or Unary { Operator: UnaryOperator.Not }:
                emitter.Conditions.Load(expression);
                break;
            case Binary operation:
                isWide = LoadChain(operation);
                break;
            case Unary unary:
                isWide = Load(unary);
                break;
            default:
                emitter.Values.LoadStored(expression);
                isWide = FromStorage(il, (OrdinalType)expression.Type);
                break;
        }
        emitter.Temporaries.ReleaseTo(mark);
        return isWide;
    }

    private static bool IsWide(Binary operation) => !operation.Range.FitsInt32 || operation.Operator switch
    {
        // The low bits of these results depend only on the low bits of the operands.
        Operator.Add or Operator.Subtract or Operator.Multiply or Operator.And or Operator.Or or Operator.Xor => false,
        Operator.ShiftLeft or Operator.ShiftRight => true,
        _ => !operation.Left.Range.FitsInt32 || !operation.Right.Range.FitsInt32 || MayFault(operation, int.MinValue),
    };

    // Dividing the least number by -1 overflows, and the processor traps even when only the remainder is wanted.
    private static bool MayFault(Binary division, long least) =>
        division.Right.Range.Contains(0)
        || (division.Left.Range.Contains(least) && division.Right.Range.Contains(-1))
        || (division.Operator == Operator.Modulo && (division.Left.Range.Low < 0 || division.Right.Range.Low < 0));

    private bool Load(Unary unary)
    {
        var type = (OrdinalType)unary.Type;
        bool isWide = Load(unary.Operand);
        if (unary.Operator == UnaryOperator.Check)
            emitter.Checks.Value(unary.Operand.Range, isWide, type, unary.Span);
        if (unary.Operator != UnaryOperator.Wrap || type.Storage.Values.Contains(unary.Operand.Range))
            return isWide;
        il.Emit((type.Size, type.Storage.Low < 0) switch
        {
            (1, true) => OpCodes.Conv_I1,
            (1, false) => OpCodes.Conv_U1,
            (2, true) => OpCodes.Conv_I2,
            (2, false) => OpCodes.Conv_U2,
            _ => OpCodes.Conv_I4,
        });
        return FromStorage(il, type);
    }

    private bool LoadChain(Expression expression)
    {
        int outer = chain.Count;
        for (; expression is Binary { Type.IsInteger: true } link; expression = link.Left)
            chain.Push(link);
        bool isWide = IsWide(chain.Peek());
        Load(expression, isWide);
        while (chain.Count > outer)
        {
            Binary operation = chain.Pop();
            bool wasWide = isWide;
            isWide = IsWide(operation);
            Convert(il, wasWide, isWide, operation.Left.Range);
            Load(operation.Right, isWide && operation.Operator is not (Operator.ShiftLeft or Operator.ShiftRight));
            Apply(operation, isWide);
        }
        return isWide;
    }

    private void Apply(Binary operation, bool isWide)
    {
        (Operator op, Interval left, Interval right) = (operation.Operator, operation.Left.Range, operation.Right.Range);
        bool isChecked = isWide && op switch
        {
            Operator.Quotient or Operator.Remainder or Operator.Modulo => MayFault(operation, long.MinValue),
            _ => IntervalArithmetic.Apply(op, left, right) is null,
        };
        if (isChecked)
        {
            emitter.CallAt(operation.OperatorSpan, typeof(Integers), op switch
            {
                Operator.Add => nameof(Integers.Add),
                Operator.Subtract => nameof(Integers.Subtract),
                Operator.Multiply => nameof(Integers.Multiply),
                Operator.Quotient => nameof(Integers.Divide),
                Operator.Remainder => nameof(Integers.Remainder),
                _ => nameof(Integers.Modulo),
            });
            return;
        }
        bool isUnsigned = left.Low >= 0 && right.Low >= 0;
        il.Emit(op switch
        {
            Operator.Add => OpCodes.Add,
            Operator.Subtract => OpCodes.Sub,
            Operator.Multiply => OpCodes.Mul,
            Operator.Quotient => isUnsigned ? OpCodes.Div_Un : OpCodes.Div,
            Operator.Remainder or Operator.Modulo => isUnsigned ? OpCodes.Rem_Un : OpCodes.Rem,
            Operator.And => OpCodes.And,
            Operator.Or => OpCodes.Or,
            Operator.Xor => OpCodes.Xor,
            Operator.ShiftLeft => OpCodes.Shl,
            _ => OpCodes.Shr_Un,
        });
    }
}
