using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Builtins;

internal sealed class StringIntrinsics(Reporter reporter, Operands operands, Coercions coercions, Transfers transfers)
{
    public Expression Length(Expression argument, TextSpan span)
    {
        if (argument is NameOf { Symbol: TypeSymbol { Type: ArrayType named } })
            return OrdinalConstant.Integer(named.Length, span);
        Expression value = argument is FilteredList ? argument : operands.Resolve(argument);
        Usage.Mention(value);
        return value switch
        {
            StringConstant constant => OrdinalConstant.Integer(constant.Value.Length, span),
            NilConstant { Origin: not null } => OrdinalConstant.Integer(0, span),
            FilteredList or { Type: HostListType } => ListSource.Of(value)!.Count(null, span),
            { Type: StringType } => Natives.Length.Call(span, operands.Value(value)),
            { Type: ArrayType array } => OrdinalConstant.Integer(array.Length, span),
            { Type: DynamicArrayType or OpenArrayType } => ArrayIntrinsics.Length(value, span)!,
            { Type.IsChar: true } => OrdinalConstant.Integer(1, span),
            _ => reporter.Unwanted(value, "a string or an array"),
        };
    }

    public Expression Concat(Expression[] parts, TextSpan span)
    {
        Expression whole = Text(parts[0]);
        foreach (Expression part in parts.AsSpan(1))
            whole = Folding.Fold(new Binary(Operator.Add, whole, Text(part), StringType.Unbounded, span));
        return whole is Access ? new Bracketed(whole, span) : whole;
    }

    public Statement? Val(Expression text, Expression number, Expression? code, TextSpan span)
    {
        text = Text(text);
        if (operands.Target(number) is not { } target || text.Type.IsError)
            return null;
        if (!target.Type.IsNumber && !target.Type.IsQWord)
            return new Evaluation(reporter.Unwanted(target, "an integer or a real"));
        var parsed = new Placeholder(target.Type.IsInteger ? OrdinalType.Exact : target.Type, span);
        Assignment conversion = coercions.Assign(target, parsed, span);
        Assignment? report = code is not null && operands.Target(code) is { } codeTarget
            ? coercions.Assign(codeTarget, new Placeholder(OrdinalType.Integer, code.Span), span)
            : null;
        return new Val(text, conversion, report, span);
    }

    public Statement? Str(Argument number, Expression text, TextSpan span)
    {
        Expression result = AsWritten(number, mayBeText: false, span);
        return operands.Target(text) is { } target ? coercions.Assign(target, result, span) : null;
    }

    public Statement? WriteStr(Expression text, List<Argument> values, TextSpan span)
    {
        Expression result = Concat([.. values.Select(value => AsWritten(value, mayBeText: true, span))], span);
        return operands.Target(text) is { } target ? coercions.Assign(target, result, span) : null;
    }

    /// <summary>Calls a routine that changes a string in place.</summary>
    public Statement Change(NativeRoutine routine, Access target, Expression[] arguments, int changed, TextSpan span)
    {
        if (target.Type is not StringType)
            return new Evaluation(reporter.Unwanted(target, "a string or a dynamic array"));
        NativeMethod method = routine.Overloads[0];
        for (int i = 0; i < arguments.Length; i++)
            arguments[i] = i == changed ? target : coercions.To(method.Parameters[i].Type, arguments[i]);
        return new Evaluation(new NativeCall(method, arguments, PascalType.Void, span));
    }

    private static NativeCall NameOf(Expression value)
    {
        OrdinalType type = ((OrdinalType)value.Type).Host;
        Expression place = Coercions.Retype(value, OrdinalType.Exact);
        if (type.Low != 0)
            place = new Binary(Operator.Subtract, place, OrdinalConstant.Integer(type.Low, value.Span), place.Type, value.Span);
        return Natives.NameOf.Call(value.Span, place, new StringConstant(string.Join(' ', type.Members), value.Span));
    }

    /// <summary>What <c>write</c> would make of an argument.</summary>
    private Expression AsWritten(Argument argument, bool mayBeText, TextSpan span)
    {
        Expression value = operands.Value(argument.Value);
        if (transfers.Layout(ref value, argument) is not { } layout)
            return new ErrorExpression(span);
        return value.Type switch
        {
            OrdinalType { Host.Members.Count: > 0 } => Padded(NameOf(value), Natives.PadRight),
            { IsQWord: true } => Unsigned.ToText(span, [value, .. layout]),
            { IsNumber: true } or { IsBoolean: true } => Natives.Str.Call(span, [value, .. layout]),
            var type when mayBeText && Compatibility.IsText(type) => Padded(Text(value), Natives.PadLeft),
            _ => reporter.Unwanted(value, mayBeText ? "a number, a Boolean, a char or a string to write" : "a number"),
        };

        Expression Padded(Expression text, NativeRoutine pad) => layout is [var width] ? pad.Call(span, text, width) : text;
    }

    private Expression Text(Expression value) => coercions.To(StringType.Unbounded, value);
}
