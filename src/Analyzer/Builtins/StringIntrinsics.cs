using PascalMinus.Analyzer.Routines;
using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Builtins;

internal sealed class StringIntrinsics(Context context)
{
    public Expression Length(Expression argument, TextSpan span)
    {
        Expression value = context.Operands.Settle(argument);
        Usage.Mention(value);
        return value switch
        {
            StringConstant constant => OrdinalConstant.Integer(constant.Value.Length, span),
            { Type: StringType } => Natives.Length.Call(span, context.Operands.Value(value)),
            { Type: ArrayType array } => OrdinalConstant.Integer(array.Length, span),
            { Type: HostListType list } => list.Count(value, span),
            { Type.IsChar: true } => OrdinalConstant.Integer(1, span),
            _ => context.Unwanted(value, "a string or an array"),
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
        if (context.Operands.Target(number) is not { } target || text.Type.IsError)
            return null;
        if (!target.Type.IsNumber)
            return new Evaluation(context.Unwanted(target, "an integer or a real"));
        VariableAccess position = context.Scratch("errorPosition", OrdinalType.Integer, span);
        Expression value = (target.Type.IsReal ? Natives.ValReal : Natives.ValInteger).Call(span, text, position);
        Statement conversion = context.Coercions.Store(target, value, span);
        if (code is null || context.Operands.Target(code) is not { } codeTarget)
            return conversion;
        Statement report = context.Coercions.Store(codeTarget, new VariableAccess(position.Variable, code.Span), span);
        return new Block([conversion, report]);
    }

    public Statement? Str(Argument number, Expression text, TextSpan span)
    {
        Expression value = context.Operands.Value(number.Value);
        Expression[]? layout = Transfers.Layout(context, value, number);
        if (context.Operands.Target(text) is not { } target || layout is null)
            return null;
        Expression result = value.Type switch
        {
            OrdinalType { Host.Members.Count: > 0 } when layout is [] => Transfers.NameOf(value),
            { IsNumber: true } or { IsBoolean: true } => Natives.Str.Call(span, [value, .. layout]),
            _ => context.Unwanted(value, "a number"),
        };
        return context.Coercions.Store(target, result, span);
    }

    /// <summary>Calls a routine that changes a string in place, and then holds the string to its capacity.</summary>
    public Statement? Change(NativeRoutine routine, Expression[] arguments, int changed, TextSpan span)
    {
        if (context.Operands.Target(arguments[changed]) is not { } target)
            return null;
        if (target.Type is not StringType type)
            return new Evaluation(context.Unwanted(target, "a string"));
        NativeMethod method = routine.Overloads[0];
        for (int i = 0; i < arguments.Length; i++)
            arguments[i] = i == changed ? target : context.Coercions.To(method.Parameters[i].Type, arguments[i]);
        return context.Operands.Once(target, text =>
        {
            arguments[changed] = text;
            var call = new Evaluation(new NativeCall(method, arguments, PascalType.Void, span));
            var clip = new Assignment(text, new Unary(UnaryOperator.ToString, text, type, span), default);
            return type.Capacity is null ? call : new Block([call, clip]);
        });
    }

    private Expression Text(Expression value) => context.Coercions.To(StringType.Unbounded, value);
}
