using System.Reflection;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Runtime;

namespace PascalMinus.Codegen.Lowering;

/// <summary>
/// The host's fields, and constants of .NET's types for time.
/// <code>
/// order.total         =>   let t = check(order, not null).Total; t
/// date(2026, 1, 31)   =>   new DateTime(639054144000000000, unspecified)
/// </code>
/// </summary>
internal sealed class HostValueLowering(ITreeLowerer lowerer, Marshalling marshalling)
{
    public static IrExpression Lower(DateConstant date) => new IrNativeCall(
        typeof(DateTime).GetConstructor([typeof(long), typeof(DateTimeKind)])!,
        [new IrInteger(date.Value.Ticks), new IrInteger((long)date.Value.Kind)]);

    public static IrExpression Lower(DurationConstant duration) =>
        new IrNativeCall(typeof(TimeSpan).GetConstructor([typeof(long)])!, [new IrInteger(duration.Value.Ticks)]);

    // The value is copied, so that nobody gets the address of the host's field.
    public IrExpression Lower(HostField field)
    {
        IrExpression owner = lowerer.Lower(field.Owner);
        owner = field.Field.DeclaringType!.IsValueType
            ? Ir.Stored(owner, owner.Type)
            : new IrCheck(Requirement.NotNull, owner, field.Span);
        var spiller = new Spiller();
        return spiller.Then(marshalling.Receive(spiller.Spill(new IrNativeField(owner, field.Field)), field.Span));
    }

    // The runtime stores the value, since the passes take a sequence to assign only temporaries.
    public IrExpression Lower(HostFieldStore store)
    {
        Type type = store.Target.Field.FieldType;
        var spiller = new Spiller();
        IrExpression value = spiller.Spill(marshalling.ToClr(type, lowerer.Lower(store.Value), store.Span));
        IrExpression owner = new IrCheck(Requirement.NotNull, lowerer.Lower(store.Target.Owner), store.Target.Span);
        MethodInfo assign = typeof(HostValues).GetMethod(nameof(HostValues.Store))!.MakeGenericMethod(type);
        IrAddress field = Ir.Lend(new IrNativeField(owner, store.Target.Field));
        return spiller.Then(new IrNativeCall(assign, [field, value], isOfHost: true));
    }
}
