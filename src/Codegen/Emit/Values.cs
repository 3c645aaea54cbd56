using System.Reflection.Emit;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Il;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Emit;

/// <summary>Loads the value of any expression but an array or a record, which are handled by address.</summary>
internal sealed class Values(Emitter emitter)
{
    private readonly IlWriter il = emitter.Il;
    private readonly Stack<Binary> chain = [];

    /// <summary>Loads a value as a variable of the given type holds it, ready to be stored there.</summary>
    public void LoadFor(PascalType target, Expression value)
    {
        if (target is OrdinalType ordinal)
            emitter.Ordinals.Load(value, isWide: ordinal.Size == 8);
        else if (target is StringType)
            emitter.Strings.LoadOwned(value);
        else
            Load(value);
    }

    /// <summary>An ordinal comes as wide as its type's storage.</summary>
    public void Load(Expression expression)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.OnFreshStack((self: this, expression), static s => s.self.Load(s.expression));
            return;
        }
        int mark = emitter.Temporaries.Count;
        switch (expression)
        {
            case { Type: OrdinalType type }:
                emitter.Ordinals.Load(expression, isWide: type.Size == 8);
                break;
            case Access { Type: FileType type } file:
                Open(file, type);
                break;
            case Access or Call or NativeCall or Conditional:
                LoadStored(expression);
                break;
            case { Type: StringType }:
                emitter.Strings.Load(expression);
                break;
            case { Type: SetType }:
                emitter.Sets.Load(expression);
                break;
            case { Type.IsReal: true }:
                LoadReal(expression);
                break;
            case NewCell cell:
                emitter.Allocators.NewCell(cell);
                break;
            case RoutineValue routine:
                emitter.Calls.LoadClosure(routine.Routine);
                break;
            default:
                il.Emit(OpCodes.Ldnull);
                break;
        }
        emitter.Temporaries.ReleaseTo(mark);
    }

    /// <summary>Loads what a variable holds, a call returns or a choice picks, in the form of its type's storage.</summary>
    public void LoadStored(Expression expression)
    {
        switch (expression)
        {
            case VariableAccess access:
                emitter.Variables.Load(access.Variable);
                break;
            case ElementAccess { Whole.Type: StringType } character:
                emitter.Strings.LoadCharacter(character);
                break;
            case Call call:
                emitter.Calls.Emit(call, result: null);
                break;
            case NativeCall call:
                emitter.NativeCalls.Emit(call);
                break;
            case Conditional choice:
                IlLabel otherwise = new(), end = new();
                emitter.Conditions.Branch(choice.Condition, when: false, otherwise);
                LoadFor(choice.Type, choice.WhenTrue);
                il.Branch(OpCodes.Br, end);
                il.Mark(otherwise);
                LoadFor(choice.Type, choice.WhenFalse);
                il.Mark(end);
                break;
            default:
                emitter.Addresses.Load(expression, Purpose.Read);
                il.Emit(OpCodes.Ldobj, emitter.TypeOf(expression.Type));
                break;
        }
    }

    // A file variable is null until its first use, so that arrays and records of files need no construction.
    private void Open(Access file, FileType type)
    {
        if (file is StandardFile standard)
        {
            emitter.LoadRun();
            emitter.Field(OpCodes.Ldfld, typeof(Run), standard.IsOutput ? nameof(Run.Output) : nameof(Run.Input));
            return;
        }
        emitter.Addresses.Load(file, Purpose.Write);
        emitter.LoadRun();
        if (!type.IsText)
            il.Int32((int)type.Component.StoredSize);
        emitter.Call(type.IsText ? typeof(TextFile) : typeof(TypedFile), nameof(TextFile.Of));
    }

    private void LoadReal(Expression expression)
    {
        switch (expression)
        {
            case RealConstant constant:
                il.Double(constant.Value);
                break;
            case Unary { Operator: UnaryOperator.ToReal } conversion:
                emitter.Ordinals.Load(conversion.Operand);
                il.Emit(OpCodes.Conv_R8);
                break;
            case Unary { Operator: UnaryOperator.Negate } negation:
                Load(negation.Operand);
                il.Emit(OpCodes.Neg);
                break;
            case Unary check:
                Load(check.Operand);
                if (check.Operand is Binary)
                    emitter.Checks.Finite(check.Span);
                break;
            default:
                int outer = chain.Count;
                for (; expression is Binary link; expression = link.Left)
                    chain.Push(link);
                Load(expression);
                while (chain.Count > outer)
                    Apply(chain.Pop());
                break;
        }
    }

    private void Apply(Binary operation)
    {
        Load(operation.Right);
        if (operation is { Operator: Operator.Divide, Right: not RealConstant { Value: not 0 } })
            emitter.Checks.Divisor(operation.OperatorSpan);
        il.Emit(operation.Operator switch
        {
            Operator.Add => OpCodes.Add,
            Operator.Subtract => OpCodes.Sub,
            Operator.Multiply => OpCodes.Mul,
            _ => OpCodes.Div,
        });
    }
}
