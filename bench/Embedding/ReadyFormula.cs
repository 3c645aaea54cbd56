using System.Runtime.CompilerServices;
using BenchmarkDotNet.Attributes;
using DynamicExpresso;
using Flee.PublicTypes;
using Jint;
using Jint.Native;

namespace PascalMinus.Embedding;

/// <summary>One call of a formula that is ready.</summary>
[MemoryDiagnoser]
public class ReadyFormula
{
    internal const string Formula = "(a + 1.5) * b - a / (b + 3.0)";
    private const int Calls = 1000;

    private readonly Func<double, double, double> lambda = (a, b) => ((a + 1.5) * b) - (a / (b + 3.0));
    private readonly Func<double, double, double> pascal =
        new PascalEngine().CompileExpression<Func<double, double, double>>(Formula, "a", "b");
    private readonly Func<double, double, double> evaluated = WithEvaluate(Formula);
    private readonly Func<double, double, double> expresso =
        new Interpreter().ParseAsDelegate<Func<double, double, double>>(Formula, "a", "b");
    private readonly Func<double, double, double> ncalc = WithNCalc(Formula);
    private readonly Func<double, double, double> flee = WithFlee(Formula);
    private readonly Func<double, double, double> jint = WithJint(Formula);

    [Benchmark(Baseline = true, OperationsPerInvoke = Calls)]
    public double CSharpLambda() => Sum(lambda);

    [Benchmark(OperationsPerInvoke = Calls)]
    public double PascalMinus() => Sum(pascal);

    /// <summary>The same text again and again, as a host calls it that keeps nothing.</summary>
    [Benchmark(OperationsPerInvoke = Calls)]
    public double PascalMinusEvaluate() => Sum(evaluated);

    [Benchmark(OperationsPerInvoke = Calls)]
    public double DynamicExpresso() => Sum(expresso);

    [Benchmark(OperationsPerInvoke = Calls)]
    public double NCalc() => Sum(ncalc);

    [Benchmark(OperationsPerInvoke = Calls)]
    public double Flee() => Sum(flee);

    [Benchmark(OperationsPerInvoke = Calls)]
    public double Jint() => Sum(jint);

    internal static Func<double, double, double> WithNCalc(string text, global::NCalc.ExpressionOptions options = default)
    {
        var expression = new global::NCalc.Expression(text, options);
        return (a, b) =>
        {
            (expression.Parameters["a"], expression.Parameters["b"]) = (a, b);
            return (double)expression.Evaluate()!;
        };
    }

    internal static Func<double, double, double> WithFlee(string text)
    {
        var context = new ExpressionContext();
        (context.Variables["a"], context.Variables["b"]) = (0.0, 0.0);
        IGenericExpression<double> expression = context.CompileGeneric<double>(text);
        return (a, b) =>
        {
            (context.Variables["a"], context.Variables["b"]) = (a, b);
            return expression.Evaluate();
        };
    }

    internal static Func<double, double, double> WithJint(string text)
    {
        JsValue function = new Engine().Evaluate($"(a, b) => {text}");
        return (a, b) => function.Call(a, b).AsNumber();
    }

    private static Func<double, double, double> WithEvaluate(string text)
    {
        var engine = new PascalEngine();
        Dictionary<string, object?> values = [];
        return (a, b) =>
        {
            (values["a"], values["b"]) = (a, b);
            return engine.Evaluate<double>(text, values);
        };
    }

    // Optimized without a profile, so that the JIT cannot guess the lambda and inline it: each contestant pays for a real call.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Sum(Func<double, double, double> formula)
    {
        double sum = 0;
        for (int i = 0; i < Calls; i++)
            sum += formula(i, 2);
        return sum;
    }
}
