// Prices invoices by rules that the program knows nothing of: the fields, the amounts and their formulas are in rules.json.
// Give another file of rules and one of invoices as arguments to try your own.
using System.Text;
using System.Text.Json;
using PascalMinus;
using static System.FormattableString;

Console.OutputEncoding = Encoding.UTF8;
try
{
    JsonElement rules = Load(0, "rules.json"), invoices = Load(1, "invoices.json");
    var engine = new PascalEngine();
    var schema = DataSchema.FromJson(rules.GetProperty("fields"));
    DataFormula<string> heading = engine.CompileFormula<string>(rules.GetProperty("heading").ToString(), schema);

    // Each rule is compiled once. It joins the schema, so that the rules after it can use its amount.
    List<(string Name, DataFormula<decimal> Formula)> amounts = [];
    foreach (JsonProperty rule in rules.GetProperty("amounts").EnumerateObject())
    {
        amounts.Add((rule.Name, engine.CompileFormula<decimal>(rule.Value.ToString(), schema)));
        schema.Add(rule.Name, typeof(decimal));
    }

    foreach (JsonElement invoice in invoices.EnumerateArray())
        Print(invoice, heading, amounts);
    return 0;
}
catch (Exception e) when (e is PascalCompileException or ArgumentException or IOException or KeyNotFoundException
    or InvalidOperationException)
{
    Console.Error.WriteLine(e.Message);
    return 1;
}

JsonElement Load(int argument, string standard)
{
    string path = args.ElementAtOrDefault(argument) ?? Path.Combine(AppContext.BaseDirectory, standard);
    try
    {
        return JsonElement.Parse(File.ReadAllText(path, new UTF8Encoding(false, throwOnInvalidBytes: true)));
    }
    catch (Exception e) when (e is JsonException or DecoderFallbackException)
    {
        throw new IOException($"{path} is not JSON in UTF-8: {e.Message}", e);
    }
}

static void Print(JsonElement invoice, DataFormula<string> heading, List<(string, DataFormula<decimal>)> amounts)
{
    Dictionary<string, object?> values = [];
    foreach (JsonProperty field in invoice.EnumerateObject())
        values[field.Name] = field.Value;
    try
    {
        Console.WriteLine(heading.Evaluate(values));
        foreach ((string name, DataFormula<decimal> formula) in amounts)
        {
            values[name] = formula.Evaluate(values);
            Console.WriteLine(Invariant($"  {name,-10}{values[name],8:F2}"));
        }
    }
    catch (PascalRuntimeException fault)
    {
        Console.WriteLine($"  refused: {fault.Reason}");
    }
}
