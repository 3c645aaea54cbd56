using PascalMinus.Analyzer.Builtins;
using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Lexer;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Routines;

internal sealed class CallRoutines(FeatureGate gate, Reporter reporter, Names names, Transfers transfers, Callees callees)
{
    public ArgumentList NoArguments(Expression callee) => new(callee);

    public void AddArgument(ArgumentList list, Expression value) => list.Arguments.Add(new Argument(value));

    public void AddWithWidth(ArgumentList list, Expression value, Expression width) =>
        list.Arguments.Add(new Argument(value, width));

    public void AddWithDecimals(ArgumentList list, Expression value, Expression width, Expression decimals) =>
        list.Arguments.Add(new Argument(value, width, decimals));

    public Expression Call(ArgumentList list, Token closing) =>
        callees.Call(list.Callee, list.Arguments, list.Callee.Span.To(closing.Span));

    public Statement Statement(Expression expression)
    {
        bool isBareName =
            expression is NameOf { Symbol: not (TypeSymbol or UnitSymbol) } or Access { Type: Signature or ProceduralType }
            || (expression is Constant or NameOf && names.HiddenBy(expression) is Intrinsic or NativeRoutine);
        switch (isBareName ? callees.Call(expression, [], expression.Span) : expression)
        {
            case Effect effect:
                return effect.Statement;
            case (Tree.Call or NativeCall or Let { Body: NativeCall { Method.HasReceiver: true } }) and var call:
                if (call.Type != PascalType.Void && !call.Type.IsError)
                    gate.Require(SemanticFeatures.DiscardedResult, call.Span);
                bool isIo = call is NativeCall native
                    && (native.Arguments is [{ Type: FileType }, ..] || native.Method.Info.DeclaringType == typeof(Folders));
                return isIo ? transfers.UnderIoChecks(new Evaluation(call), call.Span) : new Evaluation(call);
            case { Type.IsError: false } value:
                reporter.Report(value.Span, Messages.NotAStatement());
                break;
        }
        return new Block([]);
    }
}
