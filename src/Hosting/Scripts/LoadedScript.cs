using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Loader;
using PascalMinus.Analyzer;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Binding;
using PascalMinus.Codegen;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Scripts;

/// <summary>A script's assembly, in a context of its own that is unloaded when nothing refers to this any more.</summary>
internal sealed class LoadedScript
{
    // The loader and the JIT recurse over nested types and long expressions.
    private const int StackForLoading = 1 << 20;
    private const int LongMethod = 1000;

    private readonly ScriptContext context;
    private readonly Type program;
    private readonly Dictionary<string, Global> globals = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, int?> routines = new(StringComparer.OrdinalIgnoreCase);

    private LoadedScript(Analysis analysis, HostScope scope, EmitOptions options)
    {
        EmittedProgram? emitted = analysis.Unit is { } unit ? Generator.Emit(unit, options, analysis.Diagnostics) : null;
        if (emitted is null)
            throw new PascalCompileException(analysis.Diagnostics.ToList());
        Warnings = analysis.Diagnostics.ToList();
        Scope = scope;
        context = new ScriptContext([.. emitted.References]);

        Module module = context.LoadFromStream(new MemoryStream(emitted.Image)).ManifestModule;
        module.GetTypes();
        program = module.ResolveType(emitted.ClassToken);
        foreach (int token in emitted.MethodsLongerThan(LongMethod))
            RuntimeHelpers.PrepareMethod(module.ModuleHandle.ResolveMethodHandle(token));
        foreach ((Variable variable, int token) in emitted.Globals)
        {
            FieldInfo? marks = emitted.MarksOf(variable) is int marksToken ? module.ResolveField(marksToken) : null;
            globals[variable.Name] = new Global(variable.Name, variable.Type, module.ResolveField(token)!, marks);
        }
        foreach ((string name, int token) in emitted.Routines)
            routines[name] = token;
        foreach (Routine routine in emitted.Unexported)
            routines[routine.Name] = null;
    }

    public IReadOnlyList<Diagnostic> Warnings { get; }

    public HostScope Scope { get; }

    public static LoadedScript Of(Analysis analysis, HostScope scope, EmitOptions options) => StackProbe.HasRoom(StackForLoading)
        ? new LoadedScript(analysis, scope, options)
        : StackGuard.OnFreshStack((analysis, scope, options), static s => new LoadedScript(s.analysis, s.scope, s.options));

    public Run CreateRun() => (Run)Activator.CreateInstance(program)!;

    public Global FindGlobal(string name) =>
        globals.GetValueOrDefault(name)
            ?? throw new ArgumentException($"The script has no global variable '{name}'.", nameof(name));

    public MethodInfo FindRoutine(string name)
    {
        if (!routines.TryGetValue(name, out int? token))
            throw new ArgumentException($"The script has no top-level routine '{name}'.", nameof(name));
        return token is null
            ? throw new ArgumentException($"A parameter or the result of '{name}' has no .NET type.", nameof(name))
            : (MethodInfo)program.Module.ResolveMethod(token.Value)!;
    }

    /// <summary>Its finalizer starts the unloading, which could never end if it referred to the script's own types.</summary>
    private sealed class ScriptContext(Assembly[] references) : AssemblyLoadContext(isCollectible: true)
    {
        // The host's assemblies may be in any context, so they are handed over and not searched for.
        protected override Assembly? Load(AssemblyName assemblyName) =>
            Array.Find(references, assembly => assembly.GetName().Name == assemblyName.Name);
    }
}
