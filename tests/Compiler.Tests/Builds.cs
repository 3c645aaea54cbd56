using System.Runtime.Loader;
using PascalMinus.Analyzer;
using PascalMinus.Codegen;
using PascalMinus.Runtime;

namespace PascalMinus.CompilerTests;

/// <summary>The kinds of build that help to find bugs, and the ordinary one.</summary>
internal static class Builds
{
    public static readonly EmitOptions Optimized = new(Target.InMemory, "t", "t.pas");
    public static readonly EmitOptions Debug = Optimized with { Debugs = true };
    public static readonly EmitOptions Strict = Optimized with { IsStrict = true };

    public static EmittedProgram Emit(this EmitOptions options, Analysis analysis)
    {
        analysis.Unit.ShouldNotBeNull(string.Concat(analysis.Diagnostics.ToList().Select(diagnostic => diagnostic.Render())));
        return Generator.Emit(analysis.Unit, options, analysis.Diagnostics);
    }

    /// <summary>Compiles and runs a program, and returns what it wrote.</summary>
    public static string Run(this EmitOptions options, string source, Dialect dialect = Dialect.Auto, string input = "") =>
        options.Emit(Pascal.Analyze(source, dialect)).Run(input);

    public static string Run(this EmittedProgram program, string input = "")
    {
        Type type = new AssemblyLoadContext(null, isCollectible: true)
            .LoadFromStream(new MemoryStream(program.Image)).ManifestModule.ResolveType(program.ClassToken);
        var run = (Run)Activator.CreateInstance(type);
        using var output = new StringWriter();
        run.Configure(new RunSettings { Input = new StringReader(input), Output = output });
        Threads.OnStack(16 << 20, () => run.Execute());
        return output.ToString().ReplaceLineEndings("\n");
    }

    public static PascalRuntimeException Fault(this EmitOptions options, string source, Dialect dialect = Dialect.Auto) =>
        Should.Throw<PascalRuntimeException>(() => options.Run(source, dialect));
}
