using System.Globalization;

namespace PascalMinus.Automata.Tests;

/// <summary>Sets how many seeds the random tests try. FUZZ_FACTOR=50 makes them try fifty times as many.</summary>
internal static class Effort
{
    private static readonly int Factor =
        int.Parse(Environment.GetEnvironmentVariable("FUZZ_FACTOR") ?? "1", CultureInfo.InvariantCulture);

    public static IEnumerable<Random> Seeds(int count) => Enumerable.Range(0, count * Factor).Select(seed => new Random(seed));
}
