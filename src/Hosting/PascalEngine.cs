using System.Text.Json;
using PascalMinus.Analyzer;
using PascalMinus.Binding;
using PascalMinus.Data;
using PascalMinus.Formulas;
using PascalMinus.Runtime;
using PascalMinus.Scripts;
using PascalMinus.Text;

namespace PascalMinus;

/// <summary>
/// Compiles Pascal expressions and scripts to IL. An engine, and all that it compiles, can be used from any number of threads.
/// It keeps no compiled code, which is collected once the application drops it.
/// </summary>
public sealed class PascalEngine
{
    private readonly HostLibrary library;
    private readonly Dialect dialect;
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
        library = new HostLibrary(options, services);
        dialect = options.Dialect;
    }

    /// <summary>
    /// Compiles an expression without parameters, and gives its value. With <see cref="object"/>, any type will do.
    /// </summary>
    /// <exception cref="PascalCompileException">The expression has errors, or another type.</exception>
    /// <exception cref="PascalRuntimeException">Evaluating it is a fault.</exception>
    public T Evaluate<T>(string expression) => CompileExpression<Func<T>>(expression)();

    /// <summary>
    /// Compiles an expression that uses some values by their names, and gives its value. The values show their own types, and
    /// may be further dictionaries, lists, JSON or the host's objects.
    /// </summary>
    /// <exception cref="PascalCompileException">The expression has errors, or a value is missing or mistyped.</exception>
    /// <exception cref="PascalRuntimeException">Evaluating it is a fault.</exception>
    public T Evaluate<T>(string expression, IReadOnlyDictionary<string, object?> values)
    {
        ArgumentNullException.ThrowIfNull(values);
        return EvaluateOver<T>(expression, values, isJson: values.Values.Any(value => value is JsonElement));
    }

    /// <summary>Compiles an expression that uses the members of a JSON object, and gives its value. Numbers are exact.</summary>
    /// <inheritdoc cref="Evaluate{T}(string, IReadOnlyDictionary{string, object})" path="/exception"/>
    public T Evaluate<T>(string expression, JsonElement values) =>
        EvaluateOver<T>(expression, DataFormula<T>.RequireObject(values), isJson: true);

    /// <summary>Compiles an expression that uses the names of a schema, to be evaluated for many records.</summary>
    /// <exception cref="PascalCompileException">The expression has errors, or another type.</exception>
    public DataFormula<T> CompileFormula<T>(string expression, DataSchema schema) =>
        new((Func<object, T>)FormulaOver<T>(expression, schema).Compile());

    /// <summary>Finds the errors of an expression that uses the names of a schema, and which names it uses.</summary>
    public ExpressionCheck CheckFormula<T>(string expression, DataSchema schema) => FormulaOver<T>(expression, schema).Check();

    /// <summary>Compiles an expression to a delegate, whose parameters it can use by name.</summary>
    /// <param name="expression">An expression of the extended dialect.</param>
    /// <param name="parameterNames">One for each parameter. Without any, a delegate type's own names are used.</param>
    /// <exception cref="PascalCompileException">The expression has errors, or not the delegate's result type.</exception>
    /// <exception cref="ArgumentException">The names do not fit the delegate, or it has a type that Pascal lacks.</exception>
    public TDelegate CompileExpression<TDelegate>(string expression, params string[] parameterNames)
        where TDelegate : Delegate =>
        (TDelegate)Formula.Of(library, typeof(TDelegate), expression, parameterNames).Compile();

    /// <summary>Finds an expression's errors and the names that it uses, without compiling or running it.</summary>
    /// <inheritdoc cref="CompileExpression" path="/param"/>
    /// <exception cref="ArgumentException">The names do not fit the delegate, or it has a type that Pascal lacks.</exception>
    public ExpressionCheck CheckExpression<TDelegate>(string expression, params string[] parameterNames)
        where TDelegate : Delegate =>
        Formula.Of(library, typeof(TDelegate), expression, parameterNames).Check();

    /// <summary>Compiles a program, which can then run many times.</summary>
    /// <exception cref="PascalCompileException">The program has errors.</exception>
    public PascalScript Compile(string source)
    {
        var scope = new HostScope(library, []);
        return new PascalScript(LoadedScript.Of(Analyze(source, scope), scope), watchdog);
    }

    /// <summary>Finds a program's errors and warnings, without compiling or running it.</summary>
    public IReadOnlyList<Diagnostic> Check(string source) => Analyze(source, new HostScope(library, [])).Diagnostics.ToList();

    private T EvaluateOver<T>(string expression, object values, bool isJson)
    {
        DataRecordType data = new InferredShapes(library.Types).RecordOf([values], path: "");
        return ((Func<object, T>)Formula.Of<T>(library, expression, data, isJson).Compile())(values);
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
