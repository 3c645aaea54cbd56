using System.Reflection.Emit;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Codegen.Emit;
using PascalMinus.Codegen.Il;
using PascalMinus.Codegen.Metadata;
using PascalMinus.Codegen.Passes;
using PascalMinus.Runtime;

namespace PascalMinus.Codegen.Programs;

/// <summary>Turns a formula into a dynamic method, whose first argument is the array of the host's targets.</summary>
internal static class FormulaEmitter
{
    /// <returns>The method, and a guess at the stack that it needs.</returns>
    public static (DynamicMethod Method, int FrameBytes) Emit(Unit unit, Type result, Type[] parameters)
    {
        var method = new DynamicMethod("formula", result, [typeof(object[]), .. parameters], restrictedSkipVisibility: true);
        var scope = new DynamicScope(method);
        var emitter = new Emitter(scope, unit.Source, unit.Dialect, program: null) { Routine = unit.Main };
        Expression formula = unit.Formula!;
        new ExpressionRanges().Visit(formula, new KnownRanges([], []));

        for (int i = 0; i < parameters.Length; i++)
            Receive(emitter, unit.Main.Parameters[i], parameters[i], i + 1);
        if (CallsHost(formula))
            LoadGuarded(emitter, formula, result);
        else
            Load(emitter, formula, result);
        emitter.Il.Emit(OpCodes.Ret);
        IlBody body = emitter.Finish();
        scope.SetBody(body);
        return (method, FrameSize.Estimate(body));
    }

    private static void Receive(Emitter emitter, Variable parameter, Type type, int argument)
    {
        if (!parameter.History.IsUsed || type.IsEnum || emitter.TypeOf(parameter.Type).Equals(ClrType.Of(type)))
        {
            emitter.Variables[parameter] = new Home(Holding.Value, Argument: argument);
            return;
        }
        emitter.Il.LoadArgument(argument);
        emitter.NativeCalls.FromClr(type);
        emitter.Variables[parameter] = new Home(Holding.Value, emitter.Temporaries.Store(emitter.TypeOf(parameter.Type)));
    }

    private static bool CallsHost(Expression formula)
    {
        List<Node> nodes = [formula];
        for (int i = 0; i < nodes.Count; i++)
        {
            if (nodes[i] is NativeCall { Method.HostName: not null })
                return true;
            nodes[i].AddChildrenTo(nodes);
        }
        return false;
    }

    private static void Load(Emitter emitter, Expression formula, Type result)
    {
        // A caller that asks for an object gets the formula's own type, boxed.
        Type type = result == typeof(object) ? NaturalType(formula) : result;
        emitter.NativeCalls.LoadAs(type, formula);
        if (type != result && type.IsValueType)
            emitter.Il.Emit(OpCodes.Box, ClrType.Of(type));
    }

    private static Type NaturalType(Expression formula) =>
        formula.Type.IsInteger ? formula.Range.FitsInt32 ? typeof(int) : typeof(long)
        : Exports.ClrTypeOf(formula.Type) ?? Storage.Layouts.Simple(formula.Type)!;

    private static void LoadGuarded(Emitter emitter, Expression formula, Type result)
    {
        IlWriter il = emitter.Il;
        var end = new IlLabel();
        Local value = il.Declare(ClrType.Of(result)), site = emitter.NativeCalls.HostSite = il.Declare(ClrType.Int64);
        emitter.TryCatch(
            body: () =>
            {
                Load(emitter, formula, result);
                il.Store(value);
                il.Branch(OpCodes.Leave, end);
            },
            filter: () =>
            {
                il.Emit(OpCodes.Pop);
                il.Load(site);
                il.Int64(0);
                il.Emit(OpCodes.Cgt_Un);
            },
            handler: () =>
            {
                il.Emit(OpCodes.Castclass, ClrType.Of(typeof(Exception)));
                Local inner = emitter.Temporaries.Store(ClrType.Of(typeof(Exception)));
                il.Emit(OpCodes.Ldnull);
                il.Load(inner);
                il.Load(site);
                emitter.Call(typeof(Faults), nameof(Faults.HostFailed));
                il.Emit(OpCodes.Throw);
            });
        il.Mark(end);
        il.Load(value);
    }
}
