using System.Reflection.Emit;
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
    public double PascalMinusEvaluate() =>
        pascal.Evaluate<double>(NewText, new Dictionary<string, object?> { ["a"] = 1.0, ["b"] = 2.0 });

    [Benchmark]
    public double PascalMinusCompile() => pascal.CompileExpression<Func<double, double, double>>(NewText, "a", "b")(1, 2);

    [Benchmark]
    public double DynamicExpresso() => expresso.ParseAsDelegate<Func<double, double, double>>(NewText, "a", "b")(1, 2);

    /// <summary>The floor for whatever compiles to IL: the JIT alone, on the arithmetic without any check.</summary>
    [Benchmark]
    public double BareDynamicMethod()
    {
        var method = new DynamicMethod("bare", typeof(double), [typeof(double), typeof(double)], typeof(FirstResult).Module);
        ILGenerator il = method.GetILGenerator();
        il.Emit(OpCodes.Ldarg_0);
        il.Emit(OpCodes.Ldc_R8, ++serial + 0.5);
        foreach (OpCode op in (OpCode[])[OpCodes.Add, OpCodes.Ldarg_1, OpCodes.Mul, OpCodes.Ldarg_0, OpCodes.Ldarg_1])
            il.Emit(op);
        il.Emit(OpCodes.Ldc_R8, 3.0);
        foreach (OpCode op in (OpCode[])[OpCodes.Add, OpCodes.Div, OpCodes.Sub, OpCodes.Ret])
            il.Emit(op);
        return method.CreateDelegate<Func<double, double, double>>()(1, 2);
    }

    [Benchmark(Baseline = true)]
    public double NCalcWithoutCache() => ReadyFormula.WithNCalc(NewText, global::NCalc.ExpressionOptions.NoCache)(1, 2);

    [Benchmark]
    public double Flee() => ReadyFormula.WithFlee(NewText)(1, 2);

    [Benchmark]
    public double Jint() => ReadyFormula.WithJint(NewText)(1, 2);
}
