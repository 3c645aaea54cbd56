using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Builtins;

/// <summary><c>format</c>, whose values in square brackets may be of any types.</summary>
internal sealed class Formatting(Reporter reporter, Operands operands, Coercions coercions)
{
    private static PascalType List => field ??= new HostType(typeof(FormatList), HostTypes.Shared);

    private static NativeRoutine From => field ??= new("format", [typeof(FormatArgument)], [nameof(FormatArgument.From)]);

    public Expression Format(Expression pattern, Expression values, TextSpan span)
    {
        pattern = coercions.To(StringType.Unbounded, pattern);
        if (Coercions.ItemsInBrackets(values) is not { } items)
            return reporter.Unwanted(operands.Value(values), "values in square brackets");
        Expression list = NativeMethod.Call(typeof(FormatList), nameof(FormatList.Start), [], List, span);
        foreach (Expression item in items)
            list = NativeMethod.Call(
                typeof(FormatList), nameof(FormatList.Add), [], List, span, list, Argument(operands.Value(item)));
        return NativeMethod.Call(typeof(FormatList), nameof(FormatList.Format), [], StringType.Unbounded, span, pattern, list);
    }

    private Expression Argument(Expression value) => value.Type switch
    {
        { IsQWord: true } =>
            NativeMethod.Call(typeof(FormatArgument), nameof(FormatArgument.FromUnsigned), [], List, value.Span, value),
        { IsBoolean: true } or { IsReal: true } => From.Call(value.Span, value),
        OrdinalType { IsInteger: true, Storage: var storage } =>
            From.Call(value.Span, Coercions.Retype(value, storage.Values.FitsInt32 ? OrdinalType.Integer : OrdinalType.Exact)),
        { IsDecimal: true } => From.Call(value.Span, Coercions.ToReal(value)),
        var type when Compatibility.IsText(type) => From.Call(value.Span, Coercions.ToString(value)),
        _ => reporter.Unwanted(value, "a number, a Boolean, a char or a string"),
    };
}
