using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Runtime;

namespace PascalMinus.Codegen.Lowering;

/// <summary>
/// The functions over lists.
/// <code>
/// sum(filter(xs, x -> c), x -> v)   =>   let total = 0; for each x { if c { total := total + v } }; total
/// any(xs, x -> c)                   =>   let found = false; for each x { if c { found := true; leave done } }; found
/// </code>
/// </summary>
internal sealed class ListLowering(
    ITreeLowerer lowerer,
    LoweredSymbols symbols,
    RuntimeCalls runtime,
    StringLowering strings,
    BindingLowering bindings,
    IterationLowering iteration)
{
    public IrExpression Lower(ListOperation operation)
    {
        var spiller = new Spiller();
        IrLabel done = new("done"), next = new("next");

        // The elements that have passed the filters. For any and all, it is 1 once an element has decided the answer.
        IrExpression count = spiller.Declare(Ir.Scratch(OrdinalType.Int64, name: "count")).Access;
        if (operation.Reduction is { } reduction)
        {
            symbols[reduction.Total] = spiller.Declare(Ir.Scratch(reduction.Total.Type, name: "total")).Access;
            symbols[reduction.Count] = count;
        }
        iteration.Add(operation, spiller, done, element =>
        {
            var round = new Spiller();
            BindParameters(operation, element, round);
            foreach (Lambda filter in operation.Filters)
                round.Add(new IrIf(Ir.Not(lowerer.Lower(filter.Body)), new IrLeave(next)));
            if (operation.Function == ListFunction.All)
                round.Add(new IrIf(lowerer.Lower(operation.Selector!.Body), new IrLeave(next)));
            else if (operation.Reduction is not null)
                Accumulate(operation, operation.Reduction, round, next);
            round.Add(new IrAssign(count, new IrBinary(Operator.Add, count, Ir.One, checkedAt: null)));
            if (operation.Function is ListFunction.Any or ListFunction.All)
                round.Add(new IrLeave(done));
            return new IrBlock(round.Take(), next);
        });
        return spiller.Then(operation.Function switch
        {
            ListFunction.Count => count,
            ListFunction.Any => new IrCompare(Operator.NotEqual, count, Ir.Zero),
            ListFunction.All => IsZero(count),
            _ => Result(operation, operation.Reduction!, spiller),
        });
    }

    private static IrCompare IsZero(IrExpression count) => new(Operator.Equal, count, Ir.Zero);

    private void BindParameters(ListOperation operation, IrExpression? element, Spiller round)
    {
        Lambda[] lambdas = operation.Selector is { } selector ? [.. operation.Filters, selector] : [.. operation.Filters];
        if (lambdas is [])
            return;
        IrExpression value =
            element!.Type.IsAggregate ? round.Bind(element, Purpose.Read) : round.Capture(element, operation.Span);
        foreach (Lambda lambda in lambdas)
            symbols[lambda.Parameter] = value;
    }

    private void Accumulate(ListOperation operation, Reduction reduction, Spiller round, IrLabel next)
    {
        Expression selected = operation.Selector!.Body;
        IrExpression item = round.Capture(lowerer.Lower(selected), selected.Span), total = symbols[reduction.Total];
        if (selected.Type is NullableType nullable)
        {
            round.Add(new IrIf(Ir.Not(BindingLowering.HasValue(item, nullable)), new IrLeave(next)));
            item = bindings.ValueOf(item, nullable);
        }
        symbols[reduction.Item] = item;
        IrStatement step = new IrAssign(total, strings.Owned(lowerer.Lower(reduction.Next)));

        // A sum of numbers can start from zero, which saves a test in each round.
        if (!reduction.Total.Type.IsNumber || operation.Function is ListFunction.Min or ListFunction.Max)
            step = new IrIf([new IrBranch(IsZero(symbols[reduction.Count]), new IrAssign(total, strings.Owned(item)))], step);
        round.Add(step);
    }

    private IrExpression Result(ListOperation operation, Reduction reduction, Spiller spiller)
    {
        IrExpression isEmpty = IsZero(symbols[reduction.Count]), result = strings.Owned(lowerer.Lower(reduction.Result));
        if (reduction.WhenEmpty is { } whenEmpty)
            return new IrConditional(isEmpty, lowerer.Lower(whenEmpty), result, operation.Type);
        var name = new IrText(operation.Function.ToString().ToLowerInvariant());
        IrExpression fault = runtime.Call(operation.Span, typeof(HostLists), nameof(HostLists.Empty), name);
        spiller.Add(new IrIf(isEmpty, new IrThrow(fault)));
        return result;
    }
}
