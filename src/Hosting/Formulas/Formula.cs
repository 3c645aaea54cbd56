using System.Linq.Expressions;
using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.CompilerServices;
using PascalMinus.Analyzer;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Types;
using PascalMinus.Binding;
using PascalMinus.Codegen;
using PascalMinus.Codegen.Interpreting;
using PascalMinus.Codegen.Linq;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Codegen.Lowering;
using PascalMinus.Data;
using PascalMinus.Editing;
using PascalMinus.Runtime;
using PascalMinus.Text;
using Unit = PascalMinus.Analyzer.Tree.Unit;

namespace PascalMinus.Formulas;

/// <summary>Calls a formula that is not IL, with one argument of each parameter's very type.</summary>
internal delegate object? BoxedFormula(params ReadOnlySpan<object?> arguments);

/// <summary>One expression, analyzed, on its way to IL, to the interpreter or to a query.</summary>
internal sealed class Formula
{
    // A text this short cannot make the JIT recurse deeply.
    private const int ShortText = 200;
    private const int StackForJit = 512 << 10;

    private static readonly Type[] DataParameter = [typeof(object)];

    private readonly Type delegateType;
    private readonly Type result;
    private readonly Type[] parameters;
    private readonly FormulaShape shape;
    private readonly HostScope scope;
    private readonly string expression;
    private readonly Analysis analysis;

    private Formula(
        HostLibrary library, Type delegateType, Type result, Type[] parameters, string expression, FormulaShape inputs)
    {
        ArgumentNullException.ThrowIfNull(expression);
        (this.delegateType, this.result, this.parameters, this.expression) = (delegateType, result, parameters, expression);
        PascalType? wanted = result == typeof(object) ? null : library.Require(result, "The result");
        var signature = new PascalType[parameters.Length + 1];
        for (int i = 0; i < parameters.Length; i++)
            signature[i] = inputs.Parameters[i].Type;
        signature[^1] = wanted ?? PascalType.Void;
        scope = new HostScope(library, signature);
        shape = inputs with { Result = wanted, StepLimit = library.StepLimit };
        var source = new SourceText("expression", expression.TrimStart('\uFEFF'));
        try
        {
            analysis = Analysis.Of(source, new AnalysisOptions { Host = scope, Formula = shape });
        }
        catch (NotSupportedException e) when (!RuntimeFeature.IsDynamicCodeSupported)
        {
            throw Preservation.Lacking(e);
        }
    }

    /// <summary>False under Native AOT, and on Mono, whose dynamic methods cannot be given their IL as bytes.</summary>
    public static bool CanEmit => RuntimeFeature.IsDynamicCodeCompiled && !IsMono;

    private static bool IsMono { get; } = Type.GetType("Mono.RuntimeStructs") is not null;

    private Unit Unit => analysis.Unit ?? throw Errors();

    /// <summary>A formula over the parameters of a delegate.</summary>
    public static Formula Of(HostLibrary library, Type delegateType, string expression, string[] parameterNames)
    {
        ArgumentNullException.ThrowIfNull(parameterNames);
        MethodInfo invoke = InvokeOf(delegateType);
        ParameterInfo[] declared = invoke.GetParameters();
        Type[] types = Array.ConvertAll(declared, parameter => parameter.ParameterType);
        string[] names = NamesFor(declared, parameterNames, usesOwn: delegateType.Assembly != typeof(Action).Assembly);
        (string, PascalType)[] inputs =
            [.. names.Select((name, i) => (name, library.Require(types[i], $"The parameter '{name}'")))];
        return new Formula(library, delegateType, invoke.ReturnType, types, expression, new FormulaShape(inputs, null));
    }

    /// <summary>A formula over the members of a record of data, or else over nothing.</summary>
    public static Formula Of<T>(HostLibrary library, string expression, DataRecordType? data, bool hasJsonTypes = false)
    {
        if (data is null)
            return new Formula(library, typeof(Func<T>), typeof(T), [], expression, new FormulaShape([], null));
        var inputs = new FormulaShape([("data", data)], null) { OpensParameter = true, HasJsonTypes = hasJsonTypes };
        return new Formula(library, typeof(Func<object, T>), typeof(T), DataParameter, expression, inputs);
    }

    public ExpressionCheck Check() => new(
        expression,
        analysis.Diagnostics.ToList(),
        UsedNames.Of(analysis, shape, scope),
        () => new SourceModel(analysis.Diagnostics.Source, new AnalysisOptions { Host = scope, Formula = shape }));

    /// <summary>The fastest delegate that the platform allows.</summary>
    public Delegate Compile() => CanEmit ? TryEmit() ?? throw Errors() : InterpretAsDelegate();

    /// <summary>Null if it is too complex for IL. Only where <see cref="CanEmit"/>.</summary>
    public Delegate? TryEmit()
    {
        if (!StackProbe.HasRoom(Unit.Source.Text.Length <= ShortText ? 0 : StackForJit))
            return StackGuard.OnFreshStack(this, static formula => formula.TryEmit());
        if (Generator.EmitFormula(Unit, result, parameters, analysis.Diagnostics) is not (DynamicMethod method, int frameBytes))
            return null;
        return GuardedFormula.IsNeeded(scope, frameBytes)
            ? new GuardedFormula(method, scope, frameBytes).Wrap(delegateType)
            : method.CreateDelegate(delegateType, scope.Lease(null).Targets);
    }

    /// <param name="hasLoops">True if one call may take long, whatever the length of the text.</param>
    public BoxedFormula Interpret(out bool hasLoops) => Interpret(Unit, result, parameters, out hasLoops);

    /// <summary>Only System.Linq.Expressions can make a delegate of any type without a JIT.</summary>
    public Delegate InterpretAsDelegate()
    {
        BoxedFormula formula = Interpret(out _);
        Func<object?[], object?> call = all => formula(all);
        ParameterExpression[] inputs = Array.ConvertAll(parameters, Expression.Parameter);
        IEnumerable<Expression> boxed = inputs.Select(input => Expression.Convert(input, typeof(object)));
        Expression value = Expression.Invoke(Expression.Constant(call), Expression.NewArrayInit(typeof(object), boxed));
        return Expression.Lambda(delegateType, Expression.Convert(value, result), inputs).Compile();
    }

    public Expression<TDelegate> Translate<TDelegate>()
    {
        try
        {
            (Expression body, ParameterExpression[] inputs) = QueryTranslator.Translate(Unit, result, parameters, (part, type) =>
            {
                var alone = new Unit(Unit.Sources, Unit.Dialect, Unit.Routines) { Formula = part, StepLimit = Unit.StepLimit };
                BoxedFormula compute = Interpret(alone, type, [], out _);
                return () => compute();
            });
            return Expression.Lambda<TDelegate>(body, inputs);
        }
        catch (UntranslatableException refusal)
        {
            analysis.Diagnostics.Report(refusal.Span, CodegenMessages.NotInQuery(refusal.Message));
            throw Errors();
        }
    }

    private static MethodInfo InvokeOf(Type delegateType) =>
        delegateType.GetMethod(nameof(Action.Invoke)) is { } method && method.ReturnType != typeof(void)
            ? method
            : throw new ArgumentException("An expression needs a delegate type that returns a value.");

    private static string[] NamesFor(ParameterInfo[] declared, string[] parameterNames, bool usesOwn)
    {
        string[] names = parameterNames.Length == 0 && usesOwn
            ? Array.ConvertAll(declared, parameter => parameter.Name is { Length: > 0 } name
                ? name
                : throw BadNames("Trimming has removed the names of the delegate's parameters; give them in the call."))
            : parameterNames;
        if (names.Length != declared.Length)
            throw BadNames($"The delegate has {declared.Length} parameters, but {names.Length} names are given.");
        for (int i = 0; i < names.Length; i++)
        {
            PascalNames.Require(names[i], nameof(parameterNames));
            if (names.AsSpan(0, i).Contains(names[i], StringComparer.OrdinalIgnoreCase))
                throw BadNames($"The name '{names[i]}' is given twice; case does not matter in Pascal.");
        }
        return names;

        ArgumentException BadNames(string message) => new(message, nameof(parameterNames));
    }

    private static BoxedFormula WithTargets(InterpretedFormula formula, object?[] targets) => all => formula.Call(targets, all);

    private static BoxedFormula WithServices(InterpretedFormula formula, HostScope scope) => all =>
    {
        using TargetLease lease = scope.Lease(null);
        return formula.Call(lease.Targets, all);
    };

    private BoxedFormula Interpret(Unit unit, Type resultType, Type[] parameterTypes, out bool hasLoops)
    {
        try
        {
            IrBody body = FormulaLowering.Lower(unit, resultType, parameterTypes);
            hasLoops = body.Summary.Traits.HasFlag(Traits.Loops);
            var formula = new InterpretedFormula(body, analysis.Diagnostics.Sources, resultType, parameterTypes);
            return scope.NeedsServices ? WithServices(formula, scope) : WithTargets(formula, scope.Lease(null).Targets);
        }
        catch (NotSupportedException e) when (!RuntimeFeature.IsDynamicCodeSupported)
        {
            throw Preservation.Lacking(e);
        }
    }

    private PascalCompileException Errors() => new(analysis.Diagnostics.ToList());
}
