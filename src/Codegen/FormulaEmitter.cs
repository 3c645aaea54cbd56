using System.Reflection.Emit;
using PascalMinus.Codegen.Emit;
using PascalMinus.Codegen.Il;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Codegen.Metadata;
using PascalMinus.Codegen.Storage;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Codegen;

/// <summary>Turns a lowered formula into a dynamic method.</summary>
internal static class FormulaEmitter
{
    private const int SmallFormula = 100;

    public static EmittedFormula Emit(IrBody body, SourceSet sources, Type result, Type[] parameters)
    {
        // The JIT is quicker on a method that has an owner. But only an anonymous one is compiled as soon as it gets a
        // delegate, and a deep tree must not wait for its first caller, whose stack may be too small for the JIT.
        Type[] signature = [typeof(object[]), .. parameters];
        DynamicMethod method = body.Summary.Weight <= SmallFormula
            ? new DynamicMethod("formula", result, signature, typeof(Run).Module, skipVisibility: true)
            : new DynamicMethod("formula", result, signature, restrictedSkipVisibility: true);
        var scope = new DynamicScope(method);
        var il = new IlWriter(scope);
        var layouts = new Layouts(module: null);
        var variables = new VariableEmitter(il, layouts, frames: null);
        for (int i = 0; i < body.Routine.Parameters.Count; i++)
            variables[body.Routine.Parameters[i]] = new Home(Holding.Value, Argument: i);
        foreach (IrVariable variable in body.Variables)
            variables[variable] = new Home(Holding.Value, il.Declare(layouts.TypeOf(variable.Type)));

        var sites = new SiteWriter(il, new SourceTable(sources, sources.First.Source.Path, isForDisk: false));
        var tree = new TreeEmitter(il, layouts, sites, variables, makeProgramParts: null);
        tree.Emit(body.Statement);
        tree.Load(body.Result!, body.Routine.Result);
        il.Emit(OpCodes.Ret);
        IlBody code = il.Finish();
        scope.SetBody(code);
        return new EmittedFormula(method, FrameSize.Estimate(code));
    }
}
