using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Lexer;

namespace PascalMinus.Analyzer.Routines;

internal sealed class Calls(Context context)
{
    public ArgumentList NoArguments(Expression callee) => new(callee);

    public void AddArgument(ArgumentList list, Expression value) => list.Arguments.Add(new Argument(value));

    public void AddWithWidth(ArgumentList list, Expression value, Expression width) =>
        list.Arguments.Add(new Argument(value, width));

    public void AddWithDecimals(ArgumentList list, Expression value, Expression width, Expression decimals) =>
        list.Arguments.Add(new Argument(value, width, decimals));

    public Expression Call(ArgumentList list, Token closing) =>
        context.Invocations.Call(list.Callee, list.Arguments, list.Callee.Span.To(closing.Span));

    public Statement Statement(Expression expression)
    {
        bool isBareName = expression is NameOf { Symbol: not Symbols.TypeSymbol } or VariableAccess { Type: Signature };
        switch (isBareName ? context.Invocations.Call(expression, [], expression.Span) : expression)
        {
            case Effect effect:
                return effect.Statement;
            case (Tree.Call or NativeCall) and var call:
                if (call.Type != PascalType.Void && !call.Type.IsError)
                    context.Require(Features.DiscardedResult, call.Span);
                bool isIo = call is NativeCall { Arguments: [{ Type: FileType }, ..] };
                return isIo ? context.AsInputOutput(new Evaluation(call), call.Span) : new Evaluation(call);
            case { Type.IsError: false } value:
                context.Report(value.Span, Messages.NotAStatement());
                break;
        }
        return new Block([]);
    }
}
