using System.Reflection;
using System.Reflection.Emit;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Il;
using PascalMinus.Codegen.Programs;
using PascalMinus.Codegen.Storage;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Emit;

/// <summary>
/// The one IL generator, for programs, scripts and formulas: its parts, and what they share while a method is written.
/// </summary>
internal sealed class Emitter
{
    private readonly SourceText source;
    private readonly ProgramPlan? program;

    /// <param name="tokens">Where the method will live.</param>
    /// <param name="source">The text that faults point into.</param>
    /// <param name="dialect">The dialect whose rules hold at run time.</param>
    /// <param name="program">Null for a formula, which has no run and defines no types.</param>
    public Emitter(ITokens tokens, SourceText source, Dialect dialect, ProgramPlan? program)
    {
        this.source = source;
        this.program = program;
        Dialect = dialect;
        Il = new IlWriter(tokens);
        Temporaries = new Temporaries(Il);
        Checks = new Checks(this);
        Handlers = new Handlers(Il, Checks);
        Variables = new Variables(this);
        RecycledArrays = new RecycledArrays(this);
        Addresses = new Addresses(this);
        Values = new Values(this);
        Ordinals = new Ordinals(this);
        Conditions = new Conditions(this);
        Strings = new StringValues(this);
        Sets = new SetValues(this);
        Calls = new Calls(this);
        NativeCalls = new NativeCalls(this);
        Statements = new Statements(this);
    }

    public Dialect Dialect { get; }

    public IlWriter Il { get; }

    public Temporaries Temporaries { get; }

    public Checks Checks { get; }

    public Handlers Handlers { get; }

    public Variables Variables { get; }

    public RecycledArrays RecycledArrays { get; }

    public Addresses Addresses { get; }

    public Values Values { get; }

    public Ordinals Ordinals { get; }

    public Conditions Conditions { get; }

    public StringValues Strings { get; }

    public SetValues Sets { get; }

    public Calls Calls { get; }

    public NativeCalls NativeCalls { get; }

    public Statements Statements { get; }

    public Walks Walks => field ??= new Walks(this);

    public Allocators Allocators => field ??= new Allocators(this);

    public bool IsFormula => program is null;

    public ProgramPlan Program => program!;

    public Layouts Layouts => Program.Layouts;

    /// <summary>The routine whose body is being written.</summary>
    public Routine Routine { get; set; } = null!;

    /// <summary>The type of a value that is not an array.</summary>
    public ClrType TypeOf(PascalType type) => Layouts.Simple(type) is { } simple ? ClrType.Of(simple) : Layouts.Of(type).Leaf;

    /// <summary>Every method of a program has the run as its first argument.</summary>
    public void LoadRun() => Il.Emit(IsFormula ? OpCodes.Ldnull : OpCodes.Ldarg_0);

    public void LoadSite(TextSpan span)
    {
        (int line, int column) = source.Locate(span.Start);
        Il.Int64(span.Length == 0 ? 0 : (long)Sites.Pack(line, column, span.Length));
    }

    /// <summary>Calls a method of the runtime. The parameter types are needed only to choose among overloads.</summary>
    public void Call(Type owner, string name, params Type[] parameters) =>
        Il.Call(parameters.Length == 0 ? owner.GetMethod(name)! : owner.GetMethod(name, parameters)!);

    /// <summary>Calls a method of the runtime whose last parameter is the site of a possible fault.</summary>
    public void CallAt(TextSpan span, Type owner, string name)
    {
        LoadSite(span);
        Call(owner, name);
    }

    /// <summary>Calls a method of the runtime that may allocate, and so ends with the run and a site.</summary>
    public void CallAllocating(TextSpan span, Type owner, string name, params Type[] leading)
    {
        LoadRun();
        LoadSite(span);
        Call(owner, name, leading.Length == 0 ? [] : [.. leading, typeof(Run), typeof(Site)]);
    }

    public void Field(OpCode op, Type owner, string name) =>
        Il.Emit(op, owner.GetField(name, BindingFlags.Public | BindingFlags.Instance)!);

    /// <summary>Ends the method, and makes ready for the next.</summary>
    public IlBody Finish()
    {
        Checks.FlushFrom(0);
        Temporaries.Reset();
        Variables.Reset();
        Calls.Reset();
        return Il.Finish();
    }
}
