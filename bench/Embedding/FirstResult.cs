using BenchmarkDotNet.Attributes;
using DynamicExpresso;

namespace PascalMinus.Embedding;

/// <summary>From a text that no cache has seen to its first result.</summary>
[MemoryDiagnoser]
public class FirstResult
{
    private readonly PascalEngine pascal = new();
    private readonly Interpreter expresso = new();
    private int serial;

    private string NewText => ReadyFormula.Formula.Replace("1.5", $"{++serial}.5", StringComparison.Ordinal);

    [Benchmark]
    public double PascalMinus() => pascal.CompileExpression<Func<double, double, double>>(NewText, "a", "b")(1, 2);

    [Benchmark(Baseline = true)]
    public double DynamicExpresso() => expresso.ParseAsDelegate<Func<double, double, double>>(NewText, "a", "b")(1, 2);

    [Benchmark]
    public double NCalc() => ReadyFormula.WithNCalc(NewText)(1, 2);

    [Benchmark]
    public double Flee() => ReadyFormula.WithFlee(NewText)(1, 2);

    [Benchmark]
    public double Jint() => ReadyFormula.WithJint(NewText)(1, 2);
}
