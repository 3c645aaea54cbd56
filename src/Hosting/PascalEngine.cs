using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using System.Runtime.CompilerServices;
using System.Text.Json;
using PascalMinus.Analyzer;
using PascalMinus.Binding;
using PascalMinus.Codegen;
using PascalMinus.Data;
using PascalMinus.Formulas;
using PascalMinus.Runtime;
using PascalMinus.Scripts;
using PascalMinus.Text;

namespace PascalMinus;

/// <summary>
/// Compiles Pascal expressions and scripts. An engine, and all that it compiles, can be used from any number of threads. Compiled
/// code is collected once the application drops it; the engine keeps only a few texts that <c>Evaluate</c> has seen repeatedly.
/// </summary>
public sealed class PascalEngine
{
    private readonly HostLibrary library;
    private readonly RecentFormulas recent = new();
    private readonly Dialect dialect;
    private readonly EmitOptions emission;
    private readonly Watchdog watchdog = new();

    /// <summary>Makes an engine whose code can reach nothing but the built-in routines.</summary>
    public PascalEngine()
        : this(new PascalOptions())
    {
    }

    /// <summary>Makes an engine with the host's constants and routines. Later changes to the options do not reach it.</summary>
    /// <exception cref="ArgumentException">A routine or a constant has a type that Pascal lacks.</exception>
    public PascalEngine(PascalOptions options)
        : this(options, services: null)
    {
    }

    internal PascalEngine(PascalOptions options, IServiceProvider? services)
    {
        ArgumentNullException.ThrowIfNull(options);
        Preservation.KeepBuiltIns();
        library = new HostLibrary(options, services);
        dialect = options.Dialect;
        emission = new EmitOptions(Target.Script, "script", "script") { IsStrict = options.Strict, Debugs = options.Debug };
    }

    /// <summary>
    /// Gives the value of an expression without parameters. With <see cref="object"/>, any type will do. A new text is
    /// interpreted, and one that keeps coming back is compiled to IL.
    /// </summary>
    /// <exception cref="PascalCompileException">The expression has errors, or another type.</exception>
    /// <exception cref="PascalRuntimeException">Evaluating it is a fault.</exception>
    public T Evaluate<T>(string expression) => Recall<T>(expression, values: null).Call(null);

    /// <summary>
    /// Gives the value of an expression that uses some values by their names. The values show their own types, and
    /// may be further dictionaries, lists, JSON or the host's objects.
    /// </summary>
    /// <exception cref="PascalCompileException">The expression has errors, or a value is missing or mistyped.</exception>
    /// <exception cref="PascalRuntimeException">Evaluating it is a fault.</exception>
    public T Evaluate<T>(string expression, IReadOnlyDictionary<string, object?> values)
    {
        ArgumentNullException.ThrowIfNull(values);
        return EvaluateOver<T>(expression, values);
    }

    /// <summary>Gives the value of an expression that uses the members of a JSON object. Numbers are exact.</summary>
    /// <inheritdoc cref="Evaluate{T}(string, IReadOnlyDictionary{string, object})" path="/exception"/>
    public T Evaluate<T>(string expression, JsonElement values) =>
        EvaluateOver<T>(expression, DataFormula<T>.RequireObject(values));

    /// <summary>Compiles an expression that uses the names of a schema, to be evaluated for many records.</summary>
    /// <exception cref="PascalCompileException">The expression has errors, or another type.</exception>
    public DataFormula<T> CompileFormula<T>(string expression, DataSchema schema) =>
        new(new TieredFormula<T>(FormulaOver<T>(expression, schema)));

    /// <summary>Finds the errors of an expression that uses the names of a schema, and which names it uses.</summary>
    public ExpressionCheck CheckFormula<T>(string expression, DataSchema schema) => FormulaOver<T>(expression, schema).Check();

    /// <summary>
    /// Compiles an expression to a delegate, whose parameters it can use by name. Without a JIT, the delegate interprets it.
    /// </summary>
    /// <param name="expression">An expression of the extended dialect.</param>
    /// <param name="parameterNames">One for each parameter. Without any, a delegate type's own names are used.</param>
    /// <exception cref="PascalCompileException">The expression has errors, or not the delegate's result type.</exception>
    /// <exception cref="ArgumentException">The names do not fit the delegate, or it has a type that Pascal lacks.</exception>
    public TDelegate CompileExpression<TDelegate>(string expression, params string[] parameterNames)
        where TDelegate : Delegate =>
        (TDelegate)Formula.Of(library, typeof(TDelegate), expression, parameterNames).Compile();

    /// <summary>
    /// Translates an expression to a tree that a query provider, such as Entity Framework Core, can turn into SQL. Strings, and
    /// all else that is the same for every row, become parameters of the query.
    /// </summary>
    /// <inheritdoc cref="CompileExpression" path="/param"/>
    /// <exception cref="PascalCompileException">
    /// The expression has errors, or a part that a database would not compute as the formula does, which the message names.
    /// </exception>
    /// <exception cref="ArgumentException">The names do not fit the delegate, or it has a type that Pascal lacks.</exception>
    [RequiresDynamicCode("A query's types are known only at run time.")]
    [RequiresUnreferencedCode("A query names methods of .NET that the application may not use.")]
    public Expression<TDelegate> CompileQuery<TDelegate>(string expression, params string[] parameterNames)
        where TDelegate : Delegate =>
        Formula.Of(library, typeof(TDelegate), expression, parameterNames).Translate<TDelegate>();

    /// <summary>Finds an expression's errors and the names that it uses, without compiling or running it.</summary>
    /// <inheritdoc cref="CompileExpression" path="/param"/>
    /// <exception cref="ArgumentException">The names do not fit the delegate, or it has a type that Pascal lacks.</exception>
    public ExpressionCheck CheckExpression<TDelegate>(string expression, params string[] parameterNames)
        where TDelegate : Delegate =>
        Formula.Of(library, typeof(TDelegate), expression, parameterNames).Check();

    /// <summary>Compiles a program, which can then run many times.</summary>
    /// <exception cref="PascalCompileException">The program has errors.</exception>
    /// <exception cref="PlatformNotSupportedException">The application cannot load new code, as under Native AOT.</exception>
    public PascalScript Compile(string source)
    {
        if (!RuntimeFeature.IsDynamicCodeSupported)
        {
            throw new PlatformNotSupportedException(
                "A script is compiled to an assembly, which Native AOT cannot load. Formulas do work here.");
        }
        var scope = new HostScope(library, []);
        return new PascalScript(LoadedScript.Of(Analyze(source, scope), scope, emission), watchdog);
    }

    /// <summary>Finds a program's errors and warnings, without compiling or running it.</summary>
    public IReadOnlyList<Diagnostic> Check(string source) => Analyze(source, new HostScope(library, [])).Diagnostics.ToList();

    /// <summary>What <see cref="CompileExpression"/> gives where there is no JIT.</summary>
    internal TDelegate InterpretExpression<TDelegate>(string expression, params string[] parameterNames)
        where TDelegate : Delegate =>
        (TDelegate)Formula.Of(library, typeof(TDelegate), expression, parameterNames).InterpretAsDelegate();

    private T EvaluateOver<T>(string expression, object values)
    {
        if (PlainValues.Of(values, library.Types) is { } plain)
            return Recall<T>(expression, plain).Call(values);
        DataRecordType data = new InferredShapes(library.Types).RecordOf([values], path: "");
        bool isJson = values is JsonElement || DataRecords.MembersOf(values)!.Any(member => member.Value is JsonElement);
        return new TieredFormula<T>(Formula.Of<T>(library, expression, data, isJson)).Call(values);
    }

    private TieredFormula<T> Recall<T>(string expression, PlainValues? values)
    {
        ArgumentNullException.ThrowIfNull(expression);
        if (recent.Find<T>(expression, values) is { } known)
            return known;
        values = values is null ? null : recent.Share(values);
        var formula = new TieredFormula<T>(Formula.Of<T>(library, expression, values?.Record, values is { IsJson: true }));
        recent.Offer(expression, values, formula);
        return formula;
    }

    private Formula FormulaOver<T>(string expression, DataSchema schema)
    {
        ArgumentNullException.ThrowIfNull(schema);
        return Formula.Of<T>(library, expression, new DeclaredShapes(library.Types).RecordOf(schema, path: ""));
    }

    private Analysis Analyze(string source, HostScope scope)
    {
        ArgumentNullException.ThrowIfNull(source);
        var text = new SourceText("script", source.TrimStart('\uFEFF'));
        return Analysis.Of(text, new AnalysisOptions { Dialect = dialect, Host = scope, SharesGlobals = true });
    }
}
