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
    public static EmittedFormula Emit(IrBody body, SourceSet sources, Type result, Type[] parameters)
    {
        // The JIT is quicker on a method that has an owner than on an anonymous one.
        var method = new DynamicMethod(
            "formula", result, [typeof(object[]), .. parameters], typeof(Run).Module, skipVisibility: true);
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
