using System.Reflection;
using System.Runtime.ExceptionServices;
using System.Runtime.Loader;
using PascalMinus.Analyzer;
using PascalMinus.Codegen;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Checks.Builds;

/// <summary>One way to compile a program and run it inside this process, without files or a console.</summary>
internal sealed record Build(Target Target, bool Optimizes)
{
    private const int StackBytes = 4 << 20;

    public Dialect Dialect { get; init; }

    public bool Debugs { get; init; }

    public bool IsStrict { get; init; }

    public string Input { get; init; } = "";

    /// <summary>Only the code of a script looks out for the time, so any other must be known to end.</summary>
    public TimeSpan TimeLimit { get; init; } = TimeSpan.FromSeconds(60);

    /// <summary>A procedure without parameters that is called after a fault, if the build exports it.</summary>
    public string? Examiner { get; init; }

    /// <exception cref="CheckException">The source has errors.</exception>
    /// <exception cref="TimeoutException">The program does not stop, even long after its time limit.</exception>
    public Behaviour Run(string source)
    {
        Behaviour? behaviour = null;
        ExceptionDispatchInfo? crash = null;
        var thread = new Thread(Work, StackBytes) { IsBackground = true };
        thread.Start();
        if (!thread.Join(TimeLimit + TimeSpan.FromMinutes(2)))
            throw new TimeoutException("The program hangs.");
        crash?.Throw();
        return behaviour!;

        void Work()
        {
            // The JIT optimizes all code that can be unloaded, so these short runs meet the code that long ones would.
            var context = new AssemblyLoadContext(null, isCollectible: true);
            try
            {
                EmittedProgram program = Compile(source);
                behaviour = Execute(program, context.LoadFromStream(new MemoryStream(program.Image)).ManifestModule);
            }
            catch (Exception e)
            {
                crash = ExceptionDispatchInfo.Capture(e);
            }
            context.Unload();
        }
    }

    private static Behaviour Observe(Action action, StringWriter output)
    {
        output.GetStringBuilder().Clear();
        try
        {
            action();
            return new Behaviour(output.ToString(), null);
        }
        catch (PascalRuntimeException fault)
        {
            return new Behaviour(output.ToString(), fault);
        }
    }

    private EmittedProgram Compile(string source)
    {
        var options =
            new EmitOptions(Target, "subject", "subject.pas") { Optimizes = Optimizes, Debugs = Debugs, IsStrict = IsStrict };
        var analysis = Analysis.Of(
            new SourceText(options.FileName, source), new AnalysisOptions { Dialect = Dialect, SharesGlobals = options.Exports });
        return (analysis.Unit is { } unit ? Generator.Emit(unit, options, analysis.Diagnostics) : null)
            ?? throw new CheckException(
                $"{analysis.Diagnostics.ToList().First(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)}");
    }

    private Behaviour Execute(EmittedProgram program, Module module)
    {
        var run = (Run)Activator.CreateInstance(module.ResolveType(program.ClassToken))!;
        using var output = new StringWriter { NewLine = "\n" };
        run.Configure(new RunSettings
        {
            Input = new StringReader(Input),
            Output = output,
            Timeout = Target == Target.Script ? TimeLimit : null,
            MaxOutputChars = 1 << 20,
            MaxMemoryBytes = 256 << 20,
            Clock = new StoppedClock(),
        });
        Behaviour behaviour = Observe(() => run.Execute(), output);
        if (behaviour.Fault is null || program.Routines.FirstOrDefault(routine => routine.Name == Examiner) is not { } examiner)
            return behaviour;
        Action examine = ((MethodInfo)module.ResolveMethod(examiner.Token)!).CreateDelegate<Action>(run);
        return behaviour with { Aftermath = Observe(examine, output) };
    }

    /// <summary>So that two builds of a program that reads the time can be compared.</summary>
    private sealed class StoppedClock : TimeProvider
    {
        public override DateTimeOffset GetUtcNow() => new(2026, 3, 14, 9, 26, 53, TimeSpan.Zero);

        public override long GetTimestamp() => TimestampFrequency;
    }
}
