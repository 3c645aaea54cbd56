namespace PascalMinus.Embedding;

/// <summary>The memory of a process that compiles, runs and drops ever new code. No collection is forced.</summary>
internal static class Memory
{
    private const int Samples = 5;

    public static void Report()
    {
        var engine = new PascalEngine();
        Watch("expressions", 100_000, n => engine.CompileExpression<Func<double, double>>($"(a + {n}) * a", "a")(1));
        Watch("scripts", 50_000, n => engine.Compile($"var i, s: integer; begin for i := 1 to 9 do s := s + {n} end.").Run());
    }

    private static void Watch(string what, int count, Action<int> use)
    {
        for (int n = 1; n <= count; n++)
        {
            use(n);
            if (n % (count / Samples) == 0)
                Console.WriteLine($"{n,7} {what}: working set {Environment.WorkingSet >> 20} MB");
        }
    }
}
