using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Builtins;

/// <summary>Applies whatever can stand before a list of arguments: a routine, an intrinsic or a type.</summary>
internal sealed class Callees(Reporter reporter, Names names, Coercions coercions, Invocations invocations, Intrinsics intrinsics)
{
    public Expression Call(Expression callee, List<Argument> arguments, TextSpan span) => callee switch
    {
        NameOf { Symbol: Routine latest } when latest.Overloaded is not null || latest.IsMarkedOverload =>
            CallOverload(latest, callee.Span, arguments, span),
        NameOf { Symbol: Routine routine } =>
            invocations.Call(new RoutineValue(routine, callee.Span), routine.Name, arguments, span),
        VariableAccess { Type: Signature } parameter => invocations.Call(parameter, parameter.Variable.Name, arguments, span),
        { Type: ProceduralType type } => invocations.Call(
            coercions.AsCallee(callee, type), reporter.TextOf(callee.Span), arguments, span),
        ArrayConstructor { Made: var type } => invocations.Fit("Create", arguments, 0, int.MaxValue, span)
            ? new ArrayValue(arguments.ConvertAll(argument => coercions.To(type.Element, argument.Value)), type, span)
            : new ErrorExpression(span),
        NameOf { Symbol: NativeVariable variable } => invocations.Call(variable.Getter, arguments, span),
        NameOf { Symbol: Intrinsic intrinsic } => intrinsics.Call(intrinsic, arguments, span),
        NameOf { Symbol: NativeRoutine native } name => invocations.Call(native, arguments, span, name.Receiver),
        NameOf { Symbol: TypeSymbol { Type: not OrdinalType { Clr: not null } } type } => invocations.Cast(type, arguments, span),
        _ when names.HiddenBy(callee) is (Intrinsic or NativeRoutine or TypeSymbol) and var hidden =>
            Call(Meant(hidden, callee.Span), arguments, span),
        NameOf { Symbol: TypeSymbol type } => invocations.Cast(type, arguments, span),
        VariableAccess { Type: ArrayType or DynamicArrayType or OpenArrayType or StringType } array when arguments is not [] =>
            reporter.Fail(callee.Span, Messages.CalledArray(array.Variable.Name).WithCure(SquareBrackets(callee.Span, span))),
        VariableAccess access => reporter.Fail(callee.Span, Messages.WrongKind(access.Variable, "a routine")),
        _ => reporter.Unwanted(callee, "a routine"),
    };

    private TextEdit[] SquareBrackets(TextSpan name, TextSpan call)
    {
        string text = reporter.TextOf(call);
        return text.IndexOf('(', name.Length) is >= 0 and int opening && text.EndsWith(')')
            ? [new(new TextSpan(call.Start + opening, 1), "["), new(new TextSpan(call.End - 1, 1), "]")]
            : [];
    }

    // The name stands for another symbol than its scope says.
    private NameOf Meant(Symbol symbol, TextSpan name)
    {
        names.Index?.Note(name, symbol);
        return new NameOf(symbol, name);
    }

    private Expression CallOverload(Routine latest, TextSpan name, List<Argument> arguments, TextSpan span)
    {
        List<Routine> scopes = names.WithinReach(latest);
        if (invocations.Choose([.. scopes.SelectMany(last => last.Overloads.Reverse())], arguments) is { } routine)
        {
            names.Index?.Note(name, routine);
            return invocations.Call(new RoutineValue(routine, name), routine.Name, arguments, span);
        }
        if (scopes[^1].Hidden is { } outer)
            return Call(Meant(outer, name), arguments, span);
        string given = arguments is [] ? "no arguments" : string.Join(" and ", arguments.Select(argument => argument.Value.Type));
        return arguments.Exists(argument => argument.Value.Type.IsError)
            ? new ErrorExpression(span)
            : reporter.Fail(span, Messages.NoOverload(latest.Name, given));
    }
}
