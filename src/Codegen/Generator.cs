using System.Reflection.Metadata;
using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Codegen.Facts;
using PascalMinus.Codegen.Il;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Codegen.Lowering;
using PascalMinus.Codegen.Metadata;
using PascalMinus.Codegen.Passes;
using PascalMinus.Text;

namespace PascalMinus.Codegen;

/// <summary>The way from a typed tree to IL: lowering, the passes, and the emitter.</summary>
internal static class Generator
{
    // .NET refuses a class with more methods, and a library is one class.
    private const int MostExports = 65_000;

    /// <summary>Null after an error.</summary>
    public static EmittedProgram? Emit(Unit unit, EmitOptions options, DiagnosticBag diagnostics)
    {
        if (unit.IsUnit && !options.Exports)
        {
            diagnostics.Report(unit.Units[^1].Span, CodegenMessages.NothingToRun(unit.Name));
            return null;
        }
        var sources = new SourceTable(diagnostics.Sources, options.FileName, options.IsForDisk);
        IrProgram lowered = ProgramLowering.Lower(unit, options.Exports, isInterruptible: options.IsHosted);
        if (options.Target == Target.Library && lowered.Exports.Count > MostExports)
        {
            Message tooMany = Messages.TooLarge("routines that a library exports", MostExports);
            diagnostics.Report(lowered.Exports[MostExports].Routine.Span, tooMany);
            return null;
        }
        var mapper = new ProgramMapper(lowered, sources);
        (IrProgram passed, ProgramFacts facts) = Pass(lowered, options);
        EmittedProgram? program = WithinLimits(() => new ProgramEmitter(unit, passed, facts, options, sources).Emit(mapper), diagnostics);
        if (program is null || options.Target != Target.Library)
            return program;
        foreach (Routine routine in program.Unexported)
            diagnostics.Report(routine.Span, CodegenMessages.NotExported(routine.Name));
        return program;
    }

    /// <summary>Null after an error.</summary>
    public static EmittedFormula? EmitFormula(Unit unit, Type result, Type[] parameters, DiagnosticBag diagnostics)
    {
        IrBody body = FormulaLowering.Lower(unit, result, parameters);
        return WithinLimits(() => FormulaEmitter.Emit(body, diagnostics.Sources, result, parameters), diagnostics);
    }

    /// <summary>The tree that the emitter gets.</summary>
    public static (IrProgram Program, ProgramFacts Facts) Lower(Unit unit, EmitOptions options) =>
        Pass(ProgramLowering.Lower(unit, options.Exports, isInterruptible: options.IsHosted), options);

    private static (IrProgram Program, ProgramFacts Facts) Pass(IrProgram program, EmitOptions options) =>
        options.Optimizes ? Optimizer.Optimize(program, limitsMemory: options.IsHosted) : (program, new ProgramFacts(program));

    private static T? WithinLimits<T>(Func<T> emit, DiagnosticBag diagnostics)
        where T : class
    {
        try
        {
            return emit();
        }
        catch (ImageFormatLimitationException)
        {
            diagnostics.Report(default, CodegenMessages.TooManyStrings());
        }
        catch (TooComplexException e)
        {
            diagnostics.Report(e.Statement, CodegenMessages.TooComplex());
        }
        return null;
    }
}
