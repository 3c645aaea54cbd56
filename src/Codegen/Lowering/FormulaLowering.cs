using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Runtime;

namespace PascalMinus.Codegen.Lowering;

/// <summary>
/// Lowers a formula to a routine whose first parameter is the array of the host's targets. If it calls the host, it also turns
/// the host's exceptions into faults.
/// <code>
/// try { result := formula } catch e when blamed on the call under way { throw fault }
/// </code>
/// </summary>
internal static class FormulaLowering
{
    /// <param name="unit">The formula, which has no errors.</param>
    /// <param name="result">What the caller wants. For <see cref="object"/> it gets the formula's own type, boxed.</param>
    /// <param name="parameters">The types that the caller passes.</param>
    public static IrBody Lower(Unit unit, Type result, Type[] parameters)
    {
        var routine = new IrRoutine("formula", default, null, IrTypes.Of(result));
        IrVariable targets = routine.AddParameter("targets", IrTypes.Of(typeof(object[])), IrVariableKind.Parameter);
        var site = new IrVariable("site", IrTypes.Site, IrVariableKind.Local, routine);
        var symbols = new LoweredSymbols();
        var runtime = new RuntimeCalls(hasRun: false, isInterruptible: false);
        var lowerer = new TreeLowerer(symbols, runtime, new HostAccess(targets.Access, site.Access), unit);
        for (int i = 0; i < parameters.Length; i++)
        {
            Variable parameter = unit.Main.Parameters[i];
            IrVariable given = routine.AddParameter(parameter.Name, IrTypes.Of(parameters[i]), IrVariableKind.Parameter);
            symbols[parameter] = lowerer.Marshalling.FromClr(given.Access);
        }

        Expression formula = unit.Formula!;
        IrExpression value = lowerer.Lower(formula);
        Type type = result == typeof(object) ? NaturalType(formula.Type, value.Range) : result;
        value = lowerer.Marshalling.ToClr(type, value, formula.Span);
        if (type != result && type.IsValueType)
            value = new IrBox(value, type);
        if (!value.HasCall && !lowerer.Iteration.NeedsEnclosing)
            return new IrBody(routine, [], IrBlock.Empty, value);

        var answer = new IrVariable("result", routine.Result, IrVariableKind.Local, routine);
        IrStatement evaluation = lowerer.Iteration.Enclose(new IrAssign(answer.Access, value));
        if (!value.HasCall)
            return new IrBody(routine, [answer], evaluation, answer.Access);
        if (lowerer.Natives.FirstRegisteredCall is { } call)
        {
            evaluation = new IrBlock(
                [new IrEvaluate(runtime.Call(call, typeof(HostValues), nameof(HostValues.RequireStack))), evaluation]);
        }
        IrStatement guarded = ExportLowering.Replacing(
            evaluation,
            exception => new IrNativeCall(typeof(HostValues).GetMethod(nameof(HostValues.Blame))!, [exception, site.Access]));
        return new IrBody(routine, [site, answer], guarded, answer.Access);
    }

    private static Type NaturalType(PascalType type, Interval range)
    {
        if (type.IsInteger)
            return range.FitsInt32 ? typeof(int) : typeof(long);
        return IrTypes.ExportedAs(type) ?? IrTypes.ClrOf(type) ?? typeof(object);
    }
}
