using System.Reflection;
using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Rules;

/// <summary>Assignments to the properties and fields of the host's objects, which are no variables.</summary>
internal sealed class HostStores(Reporter reporter, Coercions coercions)
{
    public static bool IsMember(Expression target) => target is HostField
        or NativeCall { Method.Info: { IsSpecialName: true, IsStatic: false }, Arguments: [{ Type: HostType }] };

    /// <summary>The object is evaluated once. The callback makes the new value, and may use the old one.</summary>
    public Statement Store(Expression target, TextSpan span, Func<Expression, Expression> newValue)
    {
        (Expression owner, MemberInfo member) = target is HostField field
            ? (field.Owner, field.Field)
            : (((NativeCall)target).Arguments[0], (MemberInfo)((NativeCall)target).Method.Info);
        (NativeMethod? setter, string? objection) = ((HostType)owner.Type).StoreFor(member, target.Type);
        if (objection is not null)
        {
            reporter.Report(target.Span, Messages.Advising(Messages.ReadOnly(reporter.TextOf(target.Span)), objection));
            return new Block([]);
        }
        return new Evaluation(Let.Of(owner, span, once =>
        {
            if (target is NativeCall getter)
            {
                var old = new NativeCall(getter.Method, [once], target.Type, target.Span);
                return new NativeCall(setter!, [once, Value(old)], PascalType.Void, span);
            }
            var place = new HostField(once, (FieldInfo)member, target.Type, target.Span);
            return new HostFieldStore(place, Value(place), span);
        }));

        Expression Value(Expression old) => coercions.To(target.Type, newValue(old));
    }
}
