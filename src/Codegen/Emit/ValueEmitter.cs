using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.CompilerServices;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Il;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Codegen.Storage;
using PascalMinus.Runtime;

namespace PascalMinus.Codegen.Emit;

/// <summary>The values that .NET itself provides: constants, reals, conversions, and the members of its own types.</summary>
internal sealed class ValueEmitter(IlWriter il, ITreeEmitter tree, Layouts layouts, CheckEmitter checks)
{
    public void Load(IrExpression value)
    {
        switch (value)
        {
            case IrNativeCall call:
                Call(call);
                break;
            case IrReal real:
                il.Double(real.Value);
                break;
            case IrText text:
                il.String(text.Value);
                break;
            case IrRun:
                il.Emit(OpCodes.Ldarg_0);
                break;
            case IrNull:
                if (value != Ir.Nothing)
                    il.Emit(OpCodes.Ldnull);
                break;
            case IrBinary chain:
                Load(chain);
                break;
            case IrUnary unary:
                Load(unary);
                break;
            case IrBox box:
                tree.Load(box.Value, IrTypes.Of(box.ValueType));
                il.Emit(OpCodes.Box, ClrType.Of(box.ValueType));
                break;
            default:
                throw value.Unexpected();
        }
    }

    /// <summary>Finds a .NET field or element, and applies the instruction for its kind.</summary>
    public void Reach(IrExpression place, OpCode onField, OpCode onElement)
    {
        if (place is IrNativeField { Field: var field } member)
        {
            tree.Load(member.Owner);
            if (onField == OpCodes.Ldfld && IsVolatile(field))
                il.Emit(OpCodes.Volatile);
            il.Emit(onField, field);
            return;
        }
        var element = (IrNativeElement)place;
        tree.Load(element.Array);
        tree.LoadOrdinal(element.Index, isWide: false);
        il.Emit(onElement, layouts.TypeOf(element.Type));
    }

    // Reflection is slow to find modifiers, and the commonest fields are the run's files, which have none.
    private static bool IsVolatile(FieldInfo field) =>
        field.FieldType != typeof(TextFile) && Array.IndexOf(field.GetRequiredCustomModifiers(), typeof(IsVolatile)) >= 0;

    private void Call(IrNativeCall call)
    {
        MethodBase method = call.Method;
        ParameterInfo[] parameters = method.GetParameters();
        int first = call.Arguments.Length - parameters.Length;
        if (first > 0)
            tree.Load(call.Arguments[0]);
        for (int i = 0; i < parameters.Length; i++)
        {
            bool isWide = Type.GetTypeCode(parameters[i].ParameterType) is TypeCode.Int64 or TypeCode.UInt64;
            tree.Load(call.Arguments[first + i], isWide ? OrdinalType.Int64 : OrdinalType.Integer);
        }
        if (first > 0 && call.Arguments[0].Type is AddressType receiver && !method.DeclaringType!.IsValueType)
            il.Emit(OpCodes.Constrained, layouts.TypeOf(receiver.Target));
        if (method is ConstructorInfo constructor)
            il.New(constructor);
        else
            il.Call(method);
    }

    private void Load(IrBinary chain)
    {
        IrBinary[] links = chain.Links();
        tree.Load(links[0].Left);
        foreach (IrBinary link in links)
        {
            tree.Load(link.Right);
            if (link.CheckedAt is { } span)
                checks.Divisor(span);
            il.Emit(link.Operator switch
            {
                Operator.Add => OpCodes.Add,
                Operator.Subtract => OpCodes.Sub,
                Operator.Multiply => OpCodes.Mul,
                Operator.Divide => OpCodes.Div,
                _ => throw link.Unexpected(),
            });
        }
    }

    private void Load(IrUnary unary)
    {
        tree.Load(unary.Operand);
        switch (unary.Operator)
        {
            case IrUnaryOperator.Negate:
                il.Emit(OpCodes.Neg);
                break;
            case IrUnaryOperator.ToReal:
                il.Emit(OpCodes.Conv_R8);
                break;
            case IrUnaryOperator.Cast:
                il.Emit(OpCodes.Castclass, layouts.TypeOf(unary.Type));
                break;
            case IrUnaryOperator.As:
                il.Emit(OpCodes.Isinst, layouts.TypeOf(unary.Type));
                break;
            default:
                throw unary.Unexpected();
        }
    }
}
