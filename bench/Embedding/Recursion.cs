using BenchmarkDotNet.Attributes;
using Jint;
using Lua;

namespace PascalMinus.Embedding;

/// <summary>A script that computes fib(27). Only the Pascal one runs under limits.</summary>
public class Recursion
{
    private readonly RunOptions limits =
        new() { Timeout = TimeSpan.FromSeconds(10), MaxMemoryBytes = 64 << 20, MaxOutputChars = 1000 };
    private readonly PascalScript pascal = new PascalEngine().Compile("""
        function fib(n: integer): integer;
        begin if n < 2 then fib := n else fib := fib(n - 1) + fib(n - 2) end;
        begin halt(fib(27)) end.
        """);

    private readonly LuaState lua = LuaState.Create();
    private readonly Engine jint = new Engine().Execute("function fib(n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); }");

    [Benchmark(Baseline = true)]
    public int PascalMinus() => pascal.Run(limits);

    [Benchmark]
    public async Task<double> LuaCSharp()
    {
        const string Fib = "local function fib(n) if n < 2 then return n end return fib(n - 1) + fib(n - 2) end return fib(27)";
        return (await lua.DoStringAsync(Fib))[0].Read<double>();
    }

    [Benchmark]
    public double Jint() => jint.Invoke("fib", 27).AsNumber();
}
