using System.Reflection.Metadata;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Codegen.Programs;
using PascalMinus.Text;

namespace PascalMinus.Codegen;

/// <summary>The way from a typed tree to an assembly.</summary>
internal static class Assemblies
{
    /// <summary>Null after an error. The tree is changed on the way, so it can be emitted only once.</summary>
    public static EmittedProgram? Emit(Unit unit, EmitOptions options, DiagnosticBag diagnostics)
    {
        try
        {
            EmittedProgram program = ProgramEmitter.Emit(unit, options);
            foreach (Routine routine in options.Target == Target.Library ? program.Unexported : [])
            {
                string text = $"'{routine.Name}' is not exported, because a parameter or its result has no .NET type";
                diagnostics.Report(routine.Span, Message.Warning(11, text));
            }
            return program;
        }
        catch (ImageFormatLimitationException)
        {
            diagnostics.Report(default, Message.Error(10, "the program's strings take more than the 16 MB that an assembly can hold"));
            return null;
        }
    }
}
