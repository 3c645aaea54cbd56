using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Lexer;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Builtins;

/// <summary>Applies whatever can stand before a list of arguments: a routine, an intrinsic or a type.</summary>
internal sealed class Callees(TokenList tokens, Reporter reporter, Invocations invocations, Intrinsics intrinsics)
{
    public Expression Call(Expression callee, List<Argument> arguments, TextSpan span) => callee switch
    {
        NameOf { Symbol: Routine routine } =>
            invocations.Call(new RoutineValue(routine, callee.Span), routine.Name, arguments, span),
        VariableAccess { Type: Signature } parameter => invocations.Call(parameter, parameter.Variable.Name, arguments, span),
        NameOf { Symbol: Intrinsic intrinsic } => intrinsics.Call(intrinsic, arguments, span),
        NameOf { Symbol: NativeRoutine native } => invocations.Call(native, arguments, span),
        NameOf { Symbol: TypeSymbol type } => invocations.Cast(type, arguments, span),

        // A member of a host's enum may be called High, and yet high(a) should work.
        OrdinalConstant { Type: OrdinalType { Clr: not null } } when HiddenBuiltIn(callee.Span) is { } routine =>
            Call(new NameOf(routine, callee.Span), arguments, span),
        VariableAccess access => reporter.Fail(callee.Span, Messages.WrongKind(access.Variable, "a routine")),
        _ => reporter.Unwanted(callee, "a routine"),
    };

    private Symbol? HiddenBuiltIn(TextSpan name)
    {
        Prelude.Entry? entry = Prelude.Find(tokens.Source[name].ToString().ToLowerInvariant());
        return entry is { NeedsRun: false, Symbol: Intrinsic or NativeRoutine } ? entry.Symbol : null;
    }
}
