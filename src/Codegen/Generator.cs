using System.Reflection.Metadata;
using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Codegen.Debugging;
using PascalMinus.Codegen.Facts;
using PascalMinus.Codegen.Il;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Codegen.Lowering;
using PascalMinus.Codegen.Passes;
using PascalMinus.Codegen.Strict;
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
        LoweredProgram lowered = Lower(unit, options);
        if (options.Target == Target.Library && lowered.Program.Exports is { Count: > MostExports } exports)
        {
            diagnostics.Report(
                exports[MostExports].Routine.Span, Messages.TooLarge("routines that a library exports", MostExports));
            return null;
        }
        EmittedProgram? program = WithinLimits(new ProgramEmitter(unit, lowered, options).Emit, diagnostics);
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

    public static LoweredProgram Lower(Unit unit, EmitOptions options)
    {
        StrictChecks? strict = options.IsStrict ? new StrictChecks(unit) : null;
        StopPoints? stops = options.Debugs ? new StopPoints(unit) : null;
        ILoweringWatcher[] watchers = [.. strict?.Watchers ?? [], .. stops is null ? [] : (ILoweringWatcher[])[stops]];
        IrProgram written = ProgramLowering.Lower(unit, options.Exports, isInterruptible: options.IsHosted, watchers);
        if (options.Optimizes && strict is null)
        {
            (IrProgram optimized, ProgramFacts facts) = Optimizer.Optimize(written, limitsMemory: options.IsHosted);
            return new LoweredProgram(optimized, facts, written);
        }

        // Of all passes, only this one can make a program faster by more than a small factor.
        IrProgram program = options.Optimizes ? WithoutNeedlessCopies(written) : written;
        program = strict?.AddTo(program) ?? program;
        program = stops is null ? program : VisibleNames.AddTo(stops.AddTo(program), unit);
        return new LoweredProgram(program, new ProgramFacts(program), written) { Marks = strict?.Marks };
    }

    private static IrProgram WithoutNeedlessCopies(IrProgram program)
    {
        EffectAnalysis? effects = null;
        return SnapshotElision.Run(program, new ProgramFacts(program), () => effects ??= new EffectAnalysis(program));
    }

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
