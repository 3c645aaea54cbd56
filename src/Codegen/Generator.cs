using System.Reflection.Metadata;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Codegen.Il;
using PascalMinus.Codegen.Programs;
using PascalMinus.Text;

namespace PascalMinus.Codegen;

/// <summary>The way from a typed tree to IL. The tree is changed on the way, so it can be emitted only once.</summary>
internal static class Generator
{
    /// <summary>Null after an error.</summary>
    public static EmittedProgram? Emit(Unit unit, EmitOptions options, DiagnosticBag diagnostics)
    {
        EmittedProgram? program = WithinLimits(() => ProgramEmitter.Emit(unit, options), diagnostics);
        if (program is null || options.Target != Target.Library)
            return program;
        foreach (Routine routine in program.Unexported)
            diagnostics.Report(routine.Span, Messages.NotExported(routine.Name));
        return program;
    }

    /// <summary>Null after an error.</summary>
    public static EmittedFormula? EmitFormula(Unit unit, Type result, Type[] parameters, DiagnosticBag diagnostics) =>
        WithinLimits(() => FormulaEmitter.Emit(unit, result, parameters), diagnostics);

    private static T? WithinLimits<T>(Func<T> emit, DiagnosticBag diagnostics)
        where T : class
    {
        try
        {
            return emit();
        }
        catch (ImageFormatLimitationException)
        {
            diagnostics.Report(default, Messages.TooManyStrings());
        }
        catch (TooComplexException e)
        {
            diagnostics.Report(e.Statement, Messages.TooComplex());
        }
        return null;
    }
}
