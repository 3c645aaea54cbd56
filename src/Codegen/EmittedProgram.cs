using System.Reflection;
using System.Reflection.Metadata.Ecma335;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Codegen.Storage;

namespace PascalMinus.Codegen;

/// <summary>A routine that .NET code can call, by the token of the method that takes the run and then its arguments.</summary>
internal sealed record ExportedRoutine(string Name, int Token);

/// <summary>An assembly as bytes, and how a host finds its way in once it is loaded.</summary>
internal sealed class EmittedProgram(byte[] image, byte[]? symbols, IrProgram program, ProgramPlan plan)
{
    public byte[] Image { get; } = image;

    /// <summary>The portable PDB, for an assembly on disk.</summary>
    public byte[]? Symbols { get; } = symbols;

    public IReadOnlyCollection<Assembly> References => plan.Module.References.Assemblies;

    public int ClassToken => MetadataTokens.GetToken(MetadataTokens.TypeDefinitionHandle(plan.Class.Row));

    public IEnumerable<ExportedRoutine> Routines =>
        program.Exports.Select(export => new ExportedRoutine(export.Name, plan[export.Routine].Method.Token));

    /// <summary>The top-level routines that have a parameter or a result with no counterpart in .NET.</summary>
    public IReadOnlyList<Routine> Unexported => program.Unexported;

    /// <summary>
    /// The variables of the main program, with the tokens of the fields that hold them in a run that shares them.
    /// </summary>
    public IEnumerable<(Variable Variable, int Token)> Globals => program.Main.Variables
        .Where(global => global.Symbol is { IsGlobal: true })
        .Select(global => (global.Symbol!, plan.CapturedHomes[global].Field!.Token));

    /// <inheritdoc cref="LoweredProgram.Marks"/>
    public IReadOnlyDictionary<Variable, IrVariable>? Marks { private get; init; }

    /// <summary>In a strict script: the token of the field whose bytes tell which parts of a global are set.</summary>
    public int? MarksOf(Variable global) =>
        Marks?.GetValueOrDefault(global) is { } marks ? plan.CapturedHomes[marks].Field!.Token : null;

    public IEnumerable<int> MethodsLongerThan(int bytes) => plan.Module.Types
        .SelectMany(type => type.Methods)
        .Where(method => method.Body!.Code.Length > bytes)
        .Select(method => method.Token);
}
