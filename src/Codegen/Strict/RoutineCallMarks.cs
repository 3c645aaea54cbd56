using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Codegen.Lowering;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Strict;

/// <summary>
/// Calls of the program's routines, which get the marks of whatever they get by address.
/// <code>
/// f(n, ref a[i])   =>   let t = n; let k = i; f(t, ref a[k], ref a'[k], isUsed: true)
/// </code>
/// </summary>
internal sealed class RoutineCallMarks(StrictContext context, IStrictRewriter rewriter)
{
    public IrExpression Rewrite(IrCall call) =>
        Rewrite(call, call.Span, new Spiller(), arguments => new IrCall(call.Routine, arguments, call.Span));

    public IrExpression Rewrite(IrIndirectCall call)
    {
        var spiller = new Spiller();
        IrExpression closure = spiller.Spill(rewriter.Rewrite(call.Closure));
        PascalType[] parameters =
        [
            .. call.Parameters,
            .. call.Parameters.OfType<AddressType>().Select(_ => MarkedVariables.MarksParameter),
            .. context.Variables.TakesResultFlag(call.Type) ? [OrdinalType.Boolean] : (PascalType[])[],
        ];
        return Rewrite(call, call.Span, spiller, arguments =>
            new IrIndirectCall(closure, parameters, arguments, call.Type, call.Span));
    }

    private IrExpression Rewrite(IrInvocation call, TextSpan span, Spiller spiller, Func<IrExpression[], IrExpression> make)
    {
        var holds = new HoldScope(context);
        List<IrExpression> arguments = [], added = [];
        int lastAddress = Array.FindLastIndex(call.Arguments, argument => argument.Type is AddressType);
        foreach (IrExpression argument in call.Arguments)
        {
            if (argument.Type is not AddressType)
            {
                IrExpression value = rewriter.Rewrite(argument);
                arguments.Add(arguments.Count < lastAddress ? spiller.Spill(value) : value);
                continue;
            }
            (IrExpression address, MarkedPlace? referent) = rewriter.Follow(argument, spiller);
            arguments.Add(spiller.Spill(address));
            added.Add(context.Code.AddressOf(referent?.Marks));
            if (argument is IrAddress { IsWritable: true })
                holds.Take(referent, spiller);
        }
        if (context.Variables.TakesResultFlag(call.Type))
            added.Add(context.Notes.DroppedCalls.Contains(span) ? Ir.Zero : Ir.One);

        IrExpression result = make([.. arguments, .. added]);
        if (!holds.IsOpen)
            return spiller.Then(result);
        if (result.Type == PascalType.Void)
            spiller.Add(new IrEvaluate(result));
        result = result.Type == PascalType.Void ? Ir.Nothing : spiller.Spill(result);
        holds.Release(spiller);
        return spiller.Then(result);
    }
}
