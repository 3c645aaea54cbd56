using System.Globalization;
using Xunit.Abstractions;

namespace PascalMinus.HostingTests;

/// <summary>Seeded formulas give what the same C# expressions give. The variable FORMULA_SEEDS sets how many.</summary>
public class AgreementTests(ITestOutputHelper output)
{
    private const int InputsEach = 4;

    private readonly PascalEngine engine = new();
    private readonly SortedDictionary<string, int> outcomes = [];

    [Fact]
    public void Formulas_agree_with_C_sharp_in_values_and_in_faults()
    {
        int seeds = int.Parse(Environment.GetEnvironmentVariable("FORMULA_SEEDS") ?? "800", CultureInfo.InvariantCulture);
        for (int seed = 0; seed < seeds; seed++)
        {
            var generator = new FormulaGenerator(seed);
            int depth = 1 + (seed / 5 % 4);
            if (seed % 5 < 2)
                Compare(generator, generator.Decimal(depth));
            else if (seed % 5 == 2)
                Compare(generator, generator.Integer(depth));
            else if (seed % 5 == 3)
                Compare(generator, generator.Date(depth));
            else
                Compare(generator, generator.Condition(depth));
        }
        output.WriteLine(string.Join(", ", outcomes));
        outcomes.Keys.ShouldBe(["DivisionByZero", "nil", "Overflow", "value"]);
    }

    private static (T? Value, FaultKind? Fault) Outcome<T>(Func<Inputs, T?> compute, Inputs inputs, bool isPascal)
        where T : struct
    {
        try
        {
            return (compute(inputs), null);
        }
        catch (PascalRuntimeException fault)
        {
            return (null, fault.Kind);
        }
        catch (Exception e) when (!isPascal && e is ArithmeticException or ArgumentOutOfRangeException)
        {
            return (null, e is DivideByZeroException ? FaultKind.DivisionByZero : FaultKind.Overflow);
        }
    }

    private void Compare<T>(FormulaGenerator generator, Twin<T> twin)
        where T : struct
    {
        Func<Inputs, T?> formula = engine.CompileExpression<Func<Inputs, T?>>(twin.Text, "x");
        for (int i = 0; i < InputsEach; i++)
        {
            Inputs inputs = generator.NextInputs();
            (T? Value, FaultKind? Fault) expected = Outcome(twin.Value, inputs, isPascal: false);
            Outcome(formula, inputs, isPascal: true).ShouldBe(expected, $"{twin.Text} with {inputs}");
            string kind = expected.Fault?.ToString() ?? (expected.Value is null ? "nil" : "value");
            outcomes[kind] = outcomes.GetValueOrDefault(kind) + 1;
        }
    }
}
