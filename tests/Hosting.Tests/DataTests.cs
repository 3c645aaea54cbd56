using System.Data;
using System.Dynamic;
using System.Text.Json;
using static PascalMinus.HostingTests.Invoices;
using Values = System.Collections.Generic.Dictionary<string, object>;

namespace PascalMinus.HostingTests;

/// <summary>Values that are known only at run time.</summary>
public class DataTests
{
    private static readonly DataSchema Schema = DataSchema.FromJson(JsonElement.Parse("""
        { "price": "decimal", "count": "integer", "due": "date?", "note": "string?", "customer": { "name": "string" },
          "lines": [{ "price": "decimal" }], "fees": { "*": "decimal" } }
        """));

    [Theory]
    [InlineData("größe * 数量 + `unit price` + `type` = 9.5")]
    [InlineData("(id = 1) and (ID = 2) and (count(mixed) + count = 6) and (length(length) = 2)")]
    [InlineData("(nothing = nil) and (id <> nil) and (coalesce(nothing, 1) = coalesce(id, 5)) and (nothing.a.b * 2 = nil)")]
    [InlineData("(ifthen(nothing = nil, 1, nothing) = 1) and not ((nothing <> nil) and nothing.vip) and (nothing + 'a' = 'a')")]
    [InlineData("(nested.inner.x = 0.1) and (nested['inner'].x = 0.1) and (json.a[1][0] = 2.5) and (expando.e = 'e')")]
    [InlineData("(sum(mixed) = 3.5) and (sum(rows, r -> r.n) = 3) and (sum(invoice.list, l -> l.count) = 7)")]
    [InlineData("(sum(empty, l -> l.price * sum(l.parts)) = 0) and all(empty, l -> l.ok) and (max(empty) = nil)")]
    [InlineData("(ifthen(any(empty), empty[0].price, 1) = 1) and not ('a' in empty)")]
    [InlineData("(fees.rush = fees[length + 'sh']) and (tier = gold) and (tier = Tier.gold) and (day + days(1) > day)")]
    public void A_dictionary_shows_its_own_types(string condition)
    {
        var expando = new ExpandoObject();
        expando.TryAdd("e", "e");
        var values = new Values
        {
            ["größe"] = 2,
            ["数量"] = 3L,
            ["unit price"] = 2.5m,
            ["type"] = (byte)1,
            ["id"] = 1,
            ["ID"] = 2,
            ["count"] = 3,
            ["length"] = "ru",
            ["nothing"] = null,
            ["nested"] = new Values { ["inner"] = new Values { ["x"] = 0.1m } },
            ["json"] = JsonElement.Parse("""{"a": [[1], [2.5]]}"""),
            ["expando"] = expando,
            ["invoice"] = new Invoice(),
            ["mixed"] = new List<object> { 1, 2.5m, null },
            ["empty"] = new List<Values>(),
            ["tier"] = Tier.Gold,
            ["rows"] = new List<Values> { new() { ["n"] = 1 }, new() { ["n"] = 2L } },
            ["day"] = DateOnly.MinValue,
            ["fees"] = new Dictionary<string, decimal> { ["rush"] = 1 },
            ["unused"] = typeof(int),
        };
        Engine.Evaluate<bool>(condition, values).ShouldBeTrue();
    }

    [Fact]
    public void Json_numbers_are_exact_with_or_without_a_point()
    {
        var json = JsonElement.Parse("""{"a": 0.1, "n": 3, "long": 1234567890.123456789012345678, "huge": 1e300}""");
        Engine.Evaluate<decimal>("long + a", json).ShouldBe(1234567890.223456789012345678m);
        Engine.Evaluate<bool>("(n * 0.1 = 0.3) and (n / 10 = 3 * a) and (n div 2 = 1)", json).ShouldBeTrue();
        Engine.Evaluate<double>("huge / 2", json).ShouldBe(5e299);
    }

    [Theory]
    [InlineData("price + tax", "'tax' is not declared")]
    [InlineData("price * text", "the value 'text' has the type string")]
    [InlineData("price - discount", "the value 'discount' is null")]
    [InlineData("Id", "'Id' could be 'id' or 'ID'")]
    [InlineData("sum(lines, l -> l.n)", "the value 'lines[].n' is missing")]
    [InlineData("sum(odd)", "'odd' has elements, and each has values of different types")]
    public void A_bad_value_is_named(string formula, string message) => Should.Throw<Exception>(() => Engine.Evaluate<decimal>(
        formula,
        JsonElement.Parse("""
            {"price": 1, "text": "a", "discount": null, "id": 1, "ID": 2, "lines": [{"n": 1}, {}], "odd": [1, "a"]}
            """))).Message.ShouldContain(message);

    [Fact]
    public void One_formula_serves_dictionaries_json_and_rows()
    {
        DataFormula<decimal> formula = Engine.CompileFormula<decimal>("price * count + ifthen(due < today, 1, 0)", Schema);
        formula.Evaluate(new Values { ["price"] = 0.1, ["count"] = 3 }).ShouldBe(0.3m);
        formula.Evaluate(JsonElement.Parse("""{"Price": 0.1, "count": 3.0, "due": "2026-01-01"}""")).ShouldBe(1.3m);
        using var table = new DataTable { Columns = { { "price", typeof(decimal) }, { "COUNT", typeof(short) } } };
        table.Columns.Add("due", typeof(DateTime));
        formula.Evaluate(table.Rows.Add(2m, 2, DBNull.Value)).ShouldBe(4);
        using DataTableReader reader = table.CreateDataReader();
        reader.Read();
        formula.Evaluate(reader).ShouldBe(4);
    }

    [Theory]
    [InlineData("price", "{}", "the value 'price' is missing")]
    [InlineData("price", """{"price": null}""", "the value 'price' should be a Decimal, but is null")]
    [InlineData("price", """{"price": "5"}""", "the value 'price' should be a Decimal, but is the string '5'")]
    [InlineData("price", """{"price": 1e40}""", "the value 'price' should be a Decimal, but is 1E+40")]
    [InlineData("price", """{"PRICE": 1, "Price": 2}""", "the value 'price' could be 'PRICE' or 'Price'")]
    [InlineData("count", """{"count": 2.5}""", "the value 'count' should be an integer (Int64), but is 2.5")]
    [InlineData("due", """{"due": "1/2/2026"}""", "the value 'due' should be a DateOnly, but is the string '1/2/2026'")]
    [InlineData("customer.name", """{"customer": []}""", "the value 'customer' should be a record, but is a list")]
    [InlineData("sum(lines, l -> l.price)", """{"lines": [7]}""", "the value 'lines[0]' should be a record, but is 7")]
    [InlineData("fees['a']", """{"fees": {"a": true}}""", "the value 'fees.a' should be a Decimal, but is true")]
    public void A_value_that_breaks_the_schema_is_named(string formula, string json, string reason)
    {
        DataFormula<object> compiled = Engine.CompileFormula<object>(formula, Schema);
        PascalRuntimeException fault = Should.Throw<PascalRuntimeException>(() => compiled.Evaluate(JsonElement.Parse(json)));
        (fault.Kind, fault.Reason).ShouldBe((FaultKind.InvalidData, reason));
    }

    [Fact]
    public void A_schema_takes_dot_net_types_and_lists_the_names_in_use()
    {
        DataSchema schema = new DataSchema().Add("tier", typeof(Tier)).Add("xs", typeof(List<int?>))
            .Add("fees", typeof(Dictionary<string, decimal>)).AddList("more", Schema, isOptional: true);
        const string Formula = "ord(tier = gold) + sum(xs, x -> x) + fees['a'] + count(more)";
        Engine.CompileFormula<decimal>(Formula, schema)
            .Evaluate(JsonElement.Parse("""{"tier": "gold", "xs": [1, null], "fees": {"a": 0.5}}""")).ShouldBe(2.5m);
        Engine.CheckFormula<decimal>(Formula, schema).Names.ShouldBe(["tier", "gold", "xs", "fees", "more"]);
        Should.Throw<ArgumentException>(() => DataSchema.FromJson(JsonElement.Parse("""{"a": {"b": "money"}}""")))
            .Message.ShouldContain("'a.b'");
    }
}
