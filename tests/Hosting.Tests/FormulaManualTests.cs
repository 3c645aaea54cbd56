using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace PascalMinus.HostingTests;

/// <summary>Runs the examples of docs/formulas.md on the order that the page shows.</summary>
public partial class FormulaManualTests
{
    private static readonly string[] Blocks = File.ReadAllText(Repository.PathOf("docs/formulas.md")).Split("```");
    private static readonly JsonElement Order = JsonElement.Parse(BlocksOf("json").Single());
    private static readonly PascalEngine Engine = new(new PascalOptions { TimeProvider = new FixedClock() });

    public static TheoryData<string> Examples =>
        [.. BlocksOf("formula").SelectMany(block => block.Split('\n', StringSplitOptions.RemoveEmptyEntries))];

    [Theory]
    [MemberData(nameof(Examples))]
    public void An_example_gives_what_the_page_says(string line)
    {
        GroupCollection parts = Example().Match(line).Groups;
        (string formula, string expected) = (parts["formula"].Value, parts["expected"].Value);
        if (parts["verb"].Value == "gives")
            Show(Engine.Evaluate<object>(formula, Order)).ShouldBe(expected);
        else
            Should.Throw<Exception>(() => Engine.Evaluate<object>(formula, Order)).Message.ShouldContain(expected);
    }

    private static IEnumerable<string> BlocksOf(string language) =>
        Blocks.Where(block => block.StartsWith(language + "\n", StringComparison.Ordinal))
            .Select(block => block[language.Length..]);

    private static string Show(object value) => value switch
    {
        null => "nil",
        bool truth => truth ? "true" : "false",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture),
    };

    [GeneratedRegex(@"^(?<formula>.+?)  +(?<verb>gives|fails with) (?<expected>.+)$")]
    private static partial Regex Example();
}
