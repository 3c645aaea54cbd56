using System.Reflection;
using System.Reflection.Emit;
using PascalMinus.Analyzer;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Types;
using PascalMinus.Binding;
using PascalMinus.Codegen;
using PascalMinus.Data;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Formulas;

/// <summary>One expression on its way to a delegate.</summary>
internal sealed class Formula
{
    // A text this short cannot make the JIT recurse deeply.
    private const int ShortText = 200;
    private const int StackForJit = 512 << 10;

    private readonly Type delegateType;
    private readonly Type result;
    private readonly Type[] parameters;
    private readonly FormulaShape shape;
    private readonly HostScope scope;
    private readonly Analysis analysis;

    private Formula(HostLibrary library, Type delegateType, string expression, FormulaShape inputs)
    {
        ArgumentNullException.ThrowIfNull(expression);
        MethodInfo invoke = InvokeOf(delegateType);
        (this.delegateType, result) = (delegateType, invoke.ReturnType);
        parameters = Array.ConvertAll(invoke.GetParameters(), parameter => parameter.ParameterType);

        PascalType? wanted = result == typeof(object) ? null : library.Require(result, "The result");
        scope = new HostScope(library, [.. inputs.Parameters.Select(parameter => parameter.Type), wanted ?? PascalType.Void]);
        shape = inputs with { Result = wanted, StepLimit = library.StepLimit };
        var source = new SourceText("expression", expression.TrimStart('\uFEFF'));
        analysis = Analysis.Of(source, new AnalysisOptions { Host = scope, Formula = shape });
    }

    /// <summary>A formula over the parameters of a delegate.</summary>
    public static Formula Of(HostLibrary library, Type delegateType, string expression, string[] parameterNames)
    {
        ArgumentNullException.ThrowIfNull(parameterNames);
        ParameterInfo[] declared = InvokeOf(delegateType).GetParameters();
        string[] names = NamesFor(declared, parameterNames, usesOwn: delegateType.Assembly != typeof(Action).Assembly);
        (string, PascalType)[] inputs =
            [.. names.Select((name, i) => (name, library.Require(declared[i].ParameterType, $"The parameter '{name}'")))];
        return new Formula(library, delegateType, expression, new FormulaShape(inputs, null));
    }

    /// <summary>A formula over the members of a record of data.</summary>
    public static Formula Of<T>(HostLibrary library, string expression, DataRecordType data, bool hasJsonTypes = false) => new(
        library,
        typeof(Func<object, T>),
        expression,
        new FormulaShape([("data", data)], null) { OpensParameter = true, HasJsonTypes = hasJsonTypes });

    public ExpressionCheck Check() => new(analysis.Diagnostics.ToList(), UsedNames.Of(analysis, shape, scope));

    public Delegate Compile()
    {
        if (analysis.Unit is not { } unit)
            throw new PascalCompileException(analysis.Diagnostics.ToList());
        if (!StackProbe.HasRoom(unit.Source.Text.Length <= ShortText ? 0 : StackForJit))
            return StackGuard.OnFreshStack(this, static formula => formula.Compile());
        (DynamicMethod method, int frameBytes) = Generator.EmitFormula(unit, result, parameters, analysis.Diagnostics)
            ?? throw new PascalCompileException(analysis.Diagnostics.ToList());
        return GuardedFormula.IsNeeded(scope, frameBytes)
            ? new GuardedFormula(method, scope, frameBytes).Wrap(delegateType)
            : method.CreateDelegate(delegateType, scope.Lease(null).Targets);
    }

    private static MethodInfo InvokeOf(Type delegateType) =>
        delegateType.GetMethod(nameof(Action.Invoke)) is { } method && method.ReturnType != typeof(void)
            ? method
            : throw new ArgumentException("An expression needs a delegate type that returns a value.");

    private static string[] NamesFor(ParameterInfo[] declared, string[] parameterNames, bool usesOwn)
    {
        string[] names = parameterNames.Length == 0 && usesOwn
            ? Array.ConvertAll(declared, parameter => parameter.Name!)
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
}
