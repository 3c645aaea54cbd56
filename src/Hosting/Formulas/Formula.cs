using System.Reflection;
using System.Reflection.Emit;
using PascalMinus.Analyzer;
using PascalMinus.Analyzer.Builtins;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Types;
using PascalMinus.Binding;
using PascalMinus.Codegen;
using PascalMinus.Lexer;
using PascalMinus.Parser;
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
    private readonly string[] names;
    private readonly HostScope scope;
    private readonly Analysis analysis;

    public Formula(HostLibrary library, Type delegateType, string expression, string[] parameterNames)
    {
        ArgumentNullException.ThrowIfNull(expression);
        ArgumentNullException.ThrowIfNull(parameterNames);
        MethodInfo invoke = delegateType.GetMethod(nameof(Action.Invoke)) is { } method && method.ReturnType != typeof(void)
            ? method
            : throw new ArgumentException("An expression needs a delegate type that returns a value.");
        ParameterInfo[] declared = invoke.GetParameters();
        (this.delegateType, result) = (delegateType, invoke.ReturnType);
        parameters = Array.ConvertAll(declared, parameter => parameter.ParameterType);
        names = NamesFor(declared, parameterNames, usesOwn: delegateType.Assembly != typeof(Action).Assembly);

        PascalType[] types = [.. parameters.Select((type, i) => library.Require(type, $"The parameter '{names[i]}'"))];
        PascalType? wanted = result == typeof(object) ? null : library.Require(result, "The result");
        scope = new HostScope(library, wanted is null ? types : [.. types, wanted]);
        var shape = new FormulaShape([.. names.Zip(types)], wanted);
        var source = new SourceText("expression", expression.TrimStart('\uFEFF'));
        analysis = Analysis.Of(source, new AnalysisOptions { Host = scope, Formula = shape });
    }

    public ExpressionCheck Check()
    {
        TokenList tokens = analysis.Tape.Tokens;
        List<string> used = [];
        HashSet<int> seen = [];
        foreach (SyntaxNode node in analysis.Tape.Nodes)
        {
            if (node.Kind != SyntaxKind.Name || tokens[node.Token] is not { Kind: TokenKind.Name } name)
                continue;
            if (seen.Add(name.Value) && !IsBuiltIn(tokens.NameText(name.Value)))
                used.Add(tokens.Spelling(name));
        }
        return new ExpressionCheck(analysis.Diagnostics.ToList(), used);
    }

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

    private bool IsBuiltIn(string name) =>
        Prelude.Find(name) is { NeedsRun: false }
        && scope.Find(name) is null
        && !names.Contains(name, StringComparer.OrdinalIgnoreCase);
}
