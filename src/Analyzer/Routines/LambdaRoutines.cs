using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Lexer;

namespace PascalMinus.Analyzer.Routines;

/// <summary>A lambda among the arguments of a call. Its parameter is an element of the first argument.</summary>
internal sealed class LambdaRoutines(Reporter reporter, BlockNesting nesting, Names names, Operands operands)
{
    public void Open(ArgumentList call, Token parameter)
    {
        ListSource? source = null;
        if (call.Arguments is [{ Value: var first } argument, ..])
        {
            call.Arguments[0] = argument with { Value = first is FilteredList ? first : operands.Value(first) };
            source = ListSource.Of(call.Arguments[0].Value);
            source?.RequireElements(reporter);
        }
        var element = new BoundName(names.Spell(parameter), source?.Element ?? PascalType.Error) { Span = parameter.Span };
        nesting.Lambdas.Add((parameter.Value, element));
        names.Index?.Note(parameter.Span, NamedValue.Of(element));
    }

    public void Close(ArgumentList call, Expression body, Token arrow)
    {
        var lambda = new Lambda(nesting.Lambdas[^1].Parameter, operands.Value(body));
        nesting.Lambdas.RemoveAt(nesting.Lambdas.Count - 1);
        call.Arguments.Add(new Argument(new PendingLambda(lambda, arrow.Span)));
    }
}
