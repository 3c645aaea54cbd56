using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using Microsoft.Extensions.DependencyInjection;
using PascalMinus.Analyzer.Builtins;
using PascalMinus.Codegen.Interpreting;
using PascalMinus.Runtime;
using Xunit.Abstractions;

namespace PascalMinus.HostingTests;

/// <summary>The back end without the JIT. The variable BACK_END_SEEDS sets how many formulas both back ends run.</summary>
public class InterpreterTests(ITestOutputHelper output)
{
    private const int Batch = 500, InputsEach = 3;

    private readonly List<string> calls = [];

    private delegate object Wide(Invoice i, int n, long w, double r, string s);

    [Fact]
    public void Both_back_ends_give_the_same_value_or_the_same_fault_at_the_same_place()
    {
        int wanted = int.Parse(Environment.GetEnvironmentVariable("BACK_END_SEEDS") ?? $"{Batch}", CultureInfo.InvariantCulture);
        string[] outcomes = [.. Enumerable.Range(0, (wanted + Batch - 1) / Batch).AsParallel()
            .SelectMany(batch => new InterpreterTests(output).CompareBatch(batch))];
        output.WriteLine($"{outcomes.Length / InputsEach} formulas: {string.Join(", ", outcomes.CountBy(kind => kind))}");
        string[] common = ["value", "DivisionByZero", "Overflow", "IndexOutOfRange", "ValueOutOfRange", "HostError"];
        common.ShouldBeSubsetOf(outcomes.Distinct());
    }

    [Fact]
    public void Each_built_in_function_that_a_formula_can_call_is_interpreted()
    {
        var engine = new PascalEngine(new PascalOptions { TimeProvider = new FixedClock() });
        string[] samples = ["n", "r", "s", "s[1]", "n > 0", "[n, 2]", "i.price", "i.placed"];
        string[] lists = [.. samples, .. samples[..3].SelectMany(first => samples.Select(second => $"{first}, {second}")),
            "n, n, n", "s, n, n", "s, s, s", "s, s, n", "r, r, r", "s[1], s, n"];
        int functions = 0;
        foreach (Prelude.Entry entry in Prelude.Entries.Where(entry => entry.Needs is Needs.Nothing or Needs.Host))
        {
            string name = entry.Symbol.Name;
            string[] texts = [.. lists.Select(list => $"{name}({list})")
                .Where(text => engine.CheckExpression<Wide>(text).Diagnostics is [])];
            foreach (string text in texts.Take(name.StartsWith("random", StringComparison.Ordinal) ? 0 : 3))
            {
                var inputs = (new Invoice(), 2, 3L, 0.5, "12");
                Outcome(engine.InterpretExpression<Wide>(text), inputs)
                    .ShouldBe(Outcome(engine.CompileExpression<Wide>(text), inputs), text);
            }
            functions += Math.Min(texts.Length, 1);
        }
        functions.ShouldBeGreaterThan(80);
    }

    [Fact]
    public void Native_AOT_is_shown_each_signature_with_a_span()
    {
        IEnumerable<string> needed = typeof(Run).Assembly.GetExportedTypes()
            .SelectMany(type => type.GetMethods(BindingFlags.Public | BindingFlags.Static))
            .Select(method => method.GetParameters().Select(each => each.ParameterType).Append(method.ReturnType).ToArray())
            .Where(types => types.Contains(typeof(ReadOnlySpan<char>)) && types.All(CouldBeInFormula))
            .Select(Line);
        string[] missing = [.. needed.Except(SpanShapes.All.Select(shape => Line(shape.Signature))).Order()];
        string.Join('\n', missing).ShouldBeEmpty($"Add these lines to {nameof(SpanShapes)}.");

        static bool CouldBeInFormula(Type type) => type == typeof(ReadOnlySpan<char>)
            || !(type.IsByRef || type.IsByRefLike || type == typeof(void) || type.IsAssignableTo(typeof(PascalFile)));

        static string Line(Type[] types) => $"Of<{string.Join(", ", types.Select(NameOf))}>(),";

        static string NameOf(Type type) => type.IsByRefLike ? "Chars" : type.Name;
    }

    [Fact]
    public void A_new_text_is_interpreted_and_one_that_comes_back_moves_to_IL()
    {
        var engine = new PascalEngine(new PascalOptions().AddRoutine("interpreted", IsInterpreted));
        DataFormula<bool> formula = engine.CompileFormula<bool>("interpreted", new DataSchema());
        var values = new Dictionary<string, object> { ["a"] = 1, ["b"] = null };
        Func<bool>[] ways =
        [
            () => engine.Evaluate<bool>("interpreted"),
            () => engine.Evaluate<bool>("(a = 1) and interpreted", values),
            () => engine.Evaluate<bool>("(a = 1) and interpreted", JsonElement.Parse("""{"a": 1}""")),
            () => formula.Evaluate(values),
        ];
        ways.ShouldAllBe(way => way());

        // The stack is looked at only in the first and the last call, as that is slow.
        calls.Add("quiet");
        Parallel.For(0, 600, _ => Array.ForEach(ways, way => way()));
        calls.Clear();
        ways.ShouldAllBe(way => !way());
    }

    [Fact]
    public void A_text_that_comes_back_with_other_values_is_analyzed_for_them()
    {
        var engine = new PascalEngine();
        (Dictionary<string, object> Values, object Result)[] cases =
        [
            (new() { ["a"] = 1, ["pi"] = 2 }, 3L),
            (new() { ["a"] = 1 }, 1 + Math.PI),
            (new() { ["a"] = "x", ["pi"] = "y" }, "xy"),
            (new() { ["a"] = 0.5m, ["pi"] = 2 }, 2.5m),
        ];
        for (int round = 0; round < 4; round++)
        {
            foreach ((Dictionary<string, object> values, object result) in cases)
                engine.Evaluate<object>("a + pi", values).ShouldBe(result);
            engine.Evaluate<object>("a + pi", new Dictionary<string, object> { ["a"] = null }).ShouldBeNull();
            engine.Evaluate<object>("a / 10", JsonElement.Parse("""{"a": 1}""")).ShouldBe(0.1m);
            engine.Evaluate<object>("a / 10", new Dictionary<string, object> { ["a"] = 1L }).ShouldBe(0.1);
        }
    }

    [Fact]
    public void The_engine_keeps_none_of_the_values()
    {
        var engine = new PascalEngine();
        WeakReference value = EvaluateOften(engine);
        GC.Collect();
        value.IsAlive.ShouldBeFalse();
        GC.KeepAlive(engine);
    }

    [Fact]
    public void Each_interpreted_call_has_its_own_scope_of_services()
    {
        using ServiceProvider services = new ServiceCollection().AddScoped<Tally>()
            .AddPascalMinus(options => options.AddServiceRoutine<Tally>("next", nameof(Tally.Next))).BuildServiceProvider();
        Func<int> formula = services.GetRequiredService<PascalEngine>().InterpretExpression<Func<int>>("10 * next + next");
        (formula(), formula()).ShouldBe((12, 12));
    }

    [Theory]
    [InlineData("n + (", "n", ")", 2001)]
    [InlineData("abs(", "n", ")", 1)]
    [InlineData("n + ", "n", "", 2001)]
    public void A_deep_formula_is_interpreted_on_a_small_stack(string before, string core, string after, int expected)
    {
        string text = string.Concat(Enumerable.Repeat(before, 2000)) + core + string.Concat(Enumerable.Repeat(after, 2000));
        int result = 0;
        var thread = new Thread(() => result = new PascalEngine().InterpretExpression<Func<int, int>>(text, "n")(1), 256 << 10);
        thread.Start();
        thread.Join();
        result.ShouldBe(expected);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference EvaluateOften(PascalEngine engine)
    {
        var values = new Dictionary<string, object> { ["c"] = new Customer() };
        for (int i = 0; i < 3; i++)
            engine.Evaluate<string>("c.name", values).ShouldBe("Ada");
        return new WeakReference(values["c"]);
    }

    /// <summary>Gives the kind of each outcome.</summary>
    private List<string> CompareBatch(int batch)
    {
        var engine = new PascalEngine(new PascalOptions { TimeProvider = new FixedClock(), MaxFormulaSteps = 20 }
            .AddRoutine("note", (long x) => Note(x))
            .AddRoutine("echo", (string x) => Note(x))
            .AddRoutine("narrow", (float x) => Note(x))
            .AddRoutine("later", (long x, CancellationToken token, int step = 1) => ValueTask.FromResult(Note(x) / step))
            .AddRoutine("last", (params long[] all) => all[^1])
            .AddRoutine("half", (short x) => x % 2 == 0 ? x / 2 : throw new ArgumentException($"{x} is odd")));
        List<string> outcomes = [];
        for (int first = batch * 2 * Batch, seed = first; outcomes.Count < Batch * InputsEach; seed++)
        {
            (seed - first).ShouldBeLessThan(2 * Batch);
            var generator = new WideFormulaGenerator(seed);
            string text = generator.Formula(WideFormulaGenerator.Kinds[seed % WideFormulaGenerator.Kinds.Length], 1 + (seed % 4));

            // A fault among constants is an error already.
            if (engine.CheckExpression<Wide>(text).Diagnostics.Any(found => found.Severity == DiagnosticSeverity.Error))
                continue;
            (Wide il, Wide interpreted) = (engine.CompileExpression<Wide>(text), engine.InterpretExpression<Wide>(text));
            for (int i = 0; i < InputsEach; i++)
            {
                var inputs = generator.NextInputs();
                (string Kind, string Detail) expected = Outcome(il, inputs);
                Outcome(interpreted, inputs).ShouldBe(expected, $"seed {seed}: {text} with {inputs}");
                outcomes.Add(expected.Kind);
            }
        }
        return outcomes;
    }

    private bool IsInterpreted() =>
        calls is [] && Environment.StackTrace.Contains(nameof(InterpretedFormula), StringComparison.Ordinal);

    private T Note<T>(T value)
    {
        calls.Add($"{value}");
        return value;
    }

    private (string Kind, string Detail) Outcome(Wide formula, (Invoice I, int N, long W, double R, string S) inputs)
    {
        calls.Clear();
        try
        {
            object value = formula(inputs.I, inputs.N, inputs.W, inputs.R, inputs.S);
            string shown = value is DateTime date ? $"{date:o}" : $"{value}";
            return ("value", $"{value?.GetType().Name} {shown} after {string.Join(' ', calls)}");
        }
        catch (PascalRuntimeException fault)
        {
            return ($"{fault.Kind}", $"{fault.Line}:{fault.Column} {fault.Message} after {string.Join(' ', calls)}");
        }
    }

    private sealed class Tally
    {
        private int count;

        public int Next() => ++count;
    }
}
