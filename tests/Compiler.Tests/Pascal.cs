using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Loader;
using PascalMinus.Analyzer;
using PascalMinus.Cli;
using PascalMinus.Codegen;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.CompilerTests;

/// <summary>The ways in which tests use the compiler.</summary>
internal static class Pascal
{
    /// <summary>Marks the place in a source where a message is expected.</summary>
    public const char Mark = '§';

    public static string PmcPath => Path.Combine(AppContext.BaseDirectory, "pmc.dll");

    /// <summary>The programs that have a stored output, relative to the checkout.</summary>
    public static IEnumerable<string> StoredPrograms => ((string[])["examples", "tests/Programs"])
        .SelectMany(folder => Directory.GetFiles(Repository.PathOf(folder), "*.pas", SearchOption.AllDirectories))
        .Where(path => File.Exists(Path.ChangeExtension(path, ".out")))
        .Select(path => Path.GetRelativePath(Repository.Root, path)).Order(StringComparer.Ordinal);

    /// <summary>Runs a command of pmc inside this process.</summary>
    public static Ending Pmc(params string[] arguments)
    {
        using StringWriter output = new() { NewLine = "\n" }, error = new() { NewLine = "\n" };
        int code = Program.Run(arguments, new Terminal(TextReader.Null, output, error));
        return new Ending(code, output.ToString(), error.ToString());
    }

    public static Analysis Analyze(string source, Dialect dialect = Dialect.Auto) =>
        Analysis.Of(new SourceText("t.pas", source), new AnalysisOptions { Dialect = dialect });

    /// <summary>Analyzes a file of the repository, with the units beside it.</summary>
    public static Analysis AnalyzeStored(string program, AnalysisOptions options = null)
    {
        string path = Repository.PathOf(program);
        options = (options ?? new AnalysisOptions()) with { Resolver = FolderResolver.For(path, []) };
        return Analysis.Of(SourceDecoder.Decode(path, File.ReadAllBytes(path)), options);
    }

    public static EmittedProgram Emit(Analysis analysis, Target target = Target.InMemory, bool optimizes = true)
    {
        analysis.Unit.ShouldNotBeNull(string.Concat(analysis.Diagnostics.ToList().Select(diagnostic => diagnostic.Render())));
        var options = new EmitOptions(target, "t", "t.pas") { Optimizes = optimizes };
        return Generator.Emit(analysis.Unit, options, analysis.Diagnostics);
    }

    /// <summary>Compiles a program as <c>pmc run</c> does, runs it on a deep stack, and returns what it wrote.</summary>
    public static string Run(string source, string input = "", Dialect dialect = Dialect.Auto, bool optimizes = true)
    {
        EmittedProgram program = Emit(Analyze(source, dialect), optimizes: optimizes);
        var run = (Run)Activator.CreateInstance(Load(program).ResolveType(program.ClassToken));
        using var output = new StringWriter();
        run.Configure(new RunSettings { Input = new StringReader(input), Output = output });
        Threads.OnStack(16 << 20, () => run.Execute());
        return output.ToString().ReplaceLineEndings("\n");
    }

    /// <summary>Has the JIT compile every method, which it refuses to do for bad IL. Returns their number.</summary>
    public static int Jit(EmittedProgram program) => Threads.OnStack(16 << 20, () =>
    {
        const BindingFlags All = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Static | BindingFlags.Instance;
        MethodInfo[] methods = [.. Load(program).GetTypes().SelectMany(type => type.GetMethods(All | BindingFlags.DeclaredOnly))];
        foreach (MethodInfo method in methods)
            RuntimeHelpers.PrepareMethod(method.MethodHandle);
        return methods.Length;
    });

    /// <summary>The source without its mark, and the mark's place as a message gives it.</summary>
    public static (string Source, string Place) Unmark(string marked)
    {
        int offset = marked.IndexOf(Mark);
        (int line, int column) = new SourceText("", marked).Locate(offset);
        return (marked.Remove(offset, 1), $"({line},{column})");
    }

    public static string Repeat(string text, int times) => string.Concat(Enumerable.Repeat(text, times));

    private static Module Load(EmittedProgram program) =>
        new AssemblyLoadContext(null, isCollectible: true).LoadFromStream(new MemoryStream(program.Image)).ManifestModule;
}
