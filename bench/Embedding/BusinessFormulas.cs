using System.Runtime.CompilerServices;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;

namespace PascalMinus.Embedding;

/// <summary>Formulas on money: over parameters, over a list of 100 lines, and over a dictionary.</summary>
[MemoryDiagnoser]
[GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByCategory)]
public class BusinessFormulas
{
    private const string Price = "price * qty * (1 - percent / 100) + fee";
    private const string Total = "sum(lines, l -> l.price * l.count)";

    private static readonly PascalEngine Engine = new();

    private readonly List<Line> lines = [.. Enumerable.Range(1, 100).Select(i => new Line((i * 37 % 5000) / 100m, 1 + (i % 7)))];
    private readonly Dictionary<string, object?> values =
        new() { ["price"] = 19.99m, ["qty"] = 3, ["percent"] = 15m, ["fee"] = 4.90m };

    private readonly Func<decimal, int, int, decimal, decimal> priceInCSharp =
        (price, qty, percent, fee) => (price * qty * (1 - (percent / 100m))) + fee;
    private readonly Func<decimal, int, int, decimal, decimal> priceInPascal =
        Engine.CompileExpression<Func<decimal, int, int, decimal, decimal>>(Price, "price", "qty", "percent", "fee");
    private readonly Func<List<Line>, decimal> totalInCSharp = lines =>
    {
        decimal sum = 0;
        foreach (Line line in lines)
            sum += line.Price * line.Count;
        return sum;
    };
    private readonly Func<List<Line>, decimal> totalInPascal =
        Engine.CompileExpression<Func<List<Line>, decimal>>(Total, "lines");
    private readonly DataFormula<decimal> overData;
    private readonly NCalc.Expression ncalc = new(Price, NCalc.ExpressionOptions.DecimalAsDefault);

    public BusinessFormulas()
    {
        var schema = new DataSchema();
        foreach ((string name, object? value) in values)
        {
            schema.Add(name, value!.GetType());
            ncalc.Parameters[name] = value;
        }
        overData = Engine.CompileFormula<decimal>(Price, schema);
        if (PriceInPascal() != PriceInCSharp() || SumInPascal() != SumInCSharp() || DictionaryInPascal() != DictionaryInNCalc())
            throw new InvalidOperationException("The contestants do not agree.");
    }

    [Benchmark(Baseline = true), BenchmarkCategory("price")]
    public decimal PriceInCSharp() => Call(priceInCSharp);

    [Benchmark, BenchmarkCategory("price")]
    public decimal PriceInPascal() => Call(priceInPascal);

    [Benchmark(Baseline = true), BenchmarkCategory("sum")]
    public decimal SumInCSharp() => totalInCSharp(lines);

    [Benchmark, BenchmarkCategory("sum")]
    public decimal SumInPascal() => totalInPascal(lines);

    [Benchmark(Baseline = true), BenchmarkCategory("dictionary")]
    public decimal DictionaryInNCalc() => (decimal)ncalc.Evaluate()!;

    [Benchmark, BenchmarkCategory("dictionary")]
    public decimal DictionaryInPascal() => overData.Evaluate(values);

    // Optimized without a profile, so that the JIT cannot inline the lambda and fold its constant arguments.
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static decimal Call(Func<decimal, int, int, decimal, decimal> formula) => formula(19.99m, 3, 15, 4.90m);

    private sealed record Line(decimal Price, int Count);
}
