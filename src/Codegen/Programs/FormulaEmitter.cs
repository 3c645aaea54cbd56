using System.Reflection.Emit;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Codegen.Emit;
using PascalMinus.Codegen.Il;
using PascalMinus.Codegen.Metadata;
using PascalMinus.Codegen.Passes;
using PascalMinus.Runtime;

namespace PascalMinus.Codegen.Programs;

/// <summary>Turns a formula into a dynamic method.</summary>
internal static class FormulaEmitter
{
    public static EmittedFormula Emit(Unit unit, Type result, Type[] parameters)
    {
        // The JIT is quicker on a method that has an owner than on an anonymous one.
        var method = new DynamicMethod(
            "formula", result, [typeof(object[]), .. parameters], typeof(Run).Module, skipVisibility: true);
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
        return new EmittedFormula(method, FrameSize.Estimate(body));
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
            if (nodes[i] is NativeCall { Method.IsOfHost: true })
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

    private static Type NaturalType(Expression formula)
    {
        if (formula.Type.IsInteger)
            return formula.Range.FitsInt32 ? typeof(int) : typeof(long);
        return Exports.ClrTypeOf(formula.Type) ?? Storage.Layouts.Simple(formula.Type)!;
    }

    private static void LoadGuarded(Emitter emitter, Expression formula, Type result)
    {
        IlWriter il = emitter.Il;
        Local value = il.Declare(ClrType.Of(result)), site = il.Declare(ClrType.Int64);
        emitter.NativeCalls.HostSite = site;
        emitter.Handlers.TryReplacing(
            body: () =>
            {
                Load(emitter, formula, result);
                il.Store(value);
            },
            loadReplacement: exception =>
            {
                il.Load(exception);
                il.Load(site);
                emitter.Call(typeof(HostValues), nameof(HostValues.Blame));
            });
        il.Load(value);
    }
}
