using System.Reflection;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Runtime;

namespace PascalMinus.Codegen.Interpreting;

/// <summary>The steps for the expressions that a formula can have.</summary>
internal static class ExpressionSteps
{
    public static Step Make(IrExpression expression, IStepMaker maker) => expression switch
    {
        IrVariableAccess access => Variable(maker.SlotOf(access.Variable)),
        IrConstant constant => Constant(ValueOf(constant, maker)),
        IrBinary chain => NumberSteps.Arithmetic(chain, maker),
        IrNativeCall call => CallSteps.Make(call, maker),
        IrCompare compare => NumberSteps.Comparison(compare, maker),
        IrWithin within => Within(maker.Make(within.Value), within.Bounds),
        IrLogical logical => Logical(Array.ConvertAll(logical.Operands, maker.Make), decisive: !logical.IsAnd),
        IrConditional choice => Choice(maker.Make(choice.Condition), maker.Make(choice.WhenTrue), maker.Make(choice.WhenFalse)),
        IrSequence sequence => Sequence(Array.ConvertAll(sequence.Statements, maker.Make), maker.Make(sequence.Value)),
        IrUnary unary => Unary(unary, maker.Make(unary.Operand)),
        IrRangeCheck check => RangeCheck(maker.Make(check.Value), check.Bounds, check.Fault, maker.SiteOf(check.Span)),
        IrCheck check => Check(check, maker.Make(check.Value), maker.SiteOf(check.Span)),
        IrBounded bounded => maker.Make(bounded.Value),
        IrAddress address => maker.Make(address.Place),
        IrBox box => Box(maker.Make(box.Value), Datum.Boxing(box.ValueType)),
        IrSnapshot { Type: StringType } snapshot => Shared(maker.Make(snapshot.Place)),
        IrNativeField field => Field(maker.Make(field.Owner), field.Field),
        IrNativeElement element when element.Type == IrTypes.Object =>
            Element(maker.Make(element.Array), maker.Make(element.Index)),
        _ => throw expression.Unexpected(),
    };

    public static Step Constant(Datum value) => _ => value;

    public static Datum ValueOf(IrConstant constant, IStepMaker maker) => constant switch
    {
        IrInteger integer => Datum.Of(integer.Value),
        IrReal real => Datum.Of(real.Value),
        IrText text => Datum.OfObject(text.Value),
        IrSite site => Datum.Of((long)maker.SiteOf(site.Span)),
        IrNull => default,
        _ => throw constant.Unexpected(),
    };

    private static Step Variable(int slot) => frame => frame[slot];

    private static Step Within(Step value, Interval bounds) => frame => Datum.Of(bounds.Contains(value(frame).Ordinal));

    private static Step Logical(Step[] operands, bool decisive) => frame =>
    {
        foreach (Step operand in operands)
        {
            if (operand(frame).IsTrue == decisive)
                return Datum.Of(decisive);
        }
        return Datum.Of(!decisive);
    };

    private static Step Choice(Step condition, Step whenTrue, Step whenFalse) =>
        frame => condition(frame).IsTrue ? whenTrue(frame) : whenFalse(frame);

    private static Step Sequence(Command[] commands, Step value) => frame =>
    {
        foreach (Command command in commands)
            command(frame);
        return value(frame);
    };

    private static Step Unary(IrUnary unary, Step operand) => unary.Operator switch
    {
        IrUnaryOperator.Negate => frame => Datum.Of(-operand(frame).Real),
        IrUnaryOperator.Not => frame => Datum.Of(!operand(frame).IsTrue),
        IrUnaryOperator.ToReal when unary.Operand.Type is OrdinalType => frame => Datum.Of((double)operand(frame).Ordinal),
        IrUnaryOperator.ToReal => frame => Datum.Of((float)operand(frame).Reference!),
        IrUnaryOperator.Wrap => NumberSteps.Wrapped(operand, (OrdinalType)unary.Type),
        IrUnaryOperator.Cast => operand,
        _ => throw unary.Unexpected(),
    };

    private static Step RangeCheck(Step step, Interval bounds, string fault, Site site) => frame =>
    {
        Datum value = step(frame);
        return bounds.Contains(value.Ordinal)
            ? value
            : throw (Exception)typeof(Faults).GetMethod(fault)!.Invoke(null, [value.Ordinal, bounds.Low, bounds.High, site])!;
    };

    private static Step Check(IrCheck check, Step step, Site site) => check.Requirement switch
    {
        Requirement.Finite => frame => Datum.Of(Reals.Finite(step(frame).Real, site)),
        Requirement.NotNull => frame => Datum.OfObject(step(frame).Reference ?? throw Faults.NullHostValue(site)),
        _ => throw check.Unexpected(),
    };

    private static Step Box(Step value, Func<Datum, object?> box) => frame => Datum.OfObject(box(value(frame)));

    private static Step Shared(Step text) => frame => Datum.OfObject(((PascalString)text(frame).Reference!).Share());

    private static Step Field(Step owner, FieldInfo field)
    {
        Func<object?, Datum> unbox = Datum.Unboxing(field.FieldType);
        return frame => unbox(field.GetValue(owner(frame).Reference));
    }

    private static Step Element(Step array, Step index) =>
        frame => Datum.OfObject(((object?[])array(frame).Reference!)[index(frame).Ordinal]);
}
