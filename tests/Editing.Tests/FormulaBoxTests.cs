namespace PascalMinus.EditingTests;

public class FormulaBoxTests
{
    private static readonly PascalEngine Engine = new(new PascalOptions().AddRoutine("Tax", (decimal net) => net * 0.19m));

    public enum Tier { Basic, Gold }

    [Theory]
    [InlineData("ord§", "order ord")]
    [InlineData("order.§", "Customer Lines Due")]
    [InlineData("2 * (order.Customer.§ + 1", "Name Tier")]
    [InlineData("order.cu§stom", "Customer")]
    [InlineData("order.Lines[0].§", "Price Count")]
    [InlineData("sum(order.Lines, line -> line.§", "Price Count")]
    [InlineData("sum(order.Lines, line -> line.§)", "Price Count")]
    [InlineData("sum(order.Lines, line -> 2 * line§", "line lineending")]
    [InlineData("sum(filter(order.Lines, lineA -> true), lineB -> line§)", "lineB lineending")]
    [InlineData("any(order.Lines, a -> all(order.Lines, b -> b.Count < a.P§", "Price")]
    [InlineData("order.Customer.Tier = Tier.§", "Basic Gold")]
    [InlineData("order.Customer.Tier = go§", "Gold")]
    [InlineData("order.Due.Ye§", "Year")]
    [InlineData("today.Ye§", "Year")]
    [InlineData("\uFEFFtax§", "Tax")]
    [InlineData("writ§", "")]
    [InlineData("'order.§", "")]
    public void Completions_know_the_hosts_names(string marked, string expected) =>
        string.Join(' ', Check(marked).CompletionsAt(marked.IndexOf('§'))).ShouldBe(expected);

    [Fact]
    public void A_completion_says_what_it_is_and_what_it_replaces()
    {
        Completion tax = Check("1 + taxes").CompletionsAt(7).ShouldHaveSingleItem();
        (tax.Kind, tax.Description, tax.Start, tax.Length)
            .ShouldBe((CompletionKind.Function, "function Tax(net: decimal): decimal", 4, 5));
    }

    [Fact]
    public void A_schemas_names_come_in_backquotes_if_they_need_them()
    {
        DataSchema schema =
            new DataSchema().Add("unit price", typeof(decimal)).AddRecord("units", new DataSchema().Add("kg", typeof(int)));
        Engine.CheckFormula<decimal>("2 * unit", schema).CompletionsAt(8)
            .Select(word => word.Text).ShouldBe(["`unit price`", "units"]);
        Engine.CheckFormula<decimal>("units.", schema).CompletionsAt(6)
            .ShouldHaveSingleItem().Description.ShouldBe("kg: integer");
    }

    [Theory]
    [InlineData("or§der.Due", "Order")]
    [InlineData("order.Customer.Na§me +", "string")]
    [InlineData("T§ax(1)", "decimal")]
    [InlineData("T§ax(1) + (", "decimal")]
    [InlineData("ifthen(1 §< 2, 1, 2)", "Boolean")]
    [InlineData("sum(order.Lines, x -> x.Co§unt * ", "integer")]
    [InlineData("not§hing", null)]
    public void The_type_at_a_position_is_known(string marked, string? type) =>
        Check(marked).TypeAt(marked.IndexOf('§')).ShouldBe(type);

    [Fact]
    public void Each_prefix_has_answers_all_along_it()
    {
        const string Formula =
            "Tax(sum(filter(order.Lines, l -> l.Count in [1..3]), m -> m.Price)) { net } + length(`order`.Customer.Name + 'x')";
        for (int length = 0; length <= Formula.Length; length++)
        {
            ExpressionCheck check = Check(Formula[..length]);
            for (int position = 0; position <= length; position += position < length - 2 ? Math.Min(9, length - position) : 1)
            {
                check.CompletionsAt(position)
                    .Where(word => position < word.Start || word.Start + word.Length < position).ShouldBeEmpty();
                check.TypeAt(position).ShouldNotBe("unknown");
            }
            Should.Throw<ArgumentOutOfRangeException>(() => check.TypeAt(length + 1));
        }
    }

    private static ExpressionCheck Check(string marked) => Engine.CheckExpression<Func<Order,
        decimal>>(marked.Replace("§", ""), "order");

    public sealed record Customer(string Name, Tier Tier);

    public sealed record Line(decimal Price, int Count);

    public sealed record Order(Customer Customer, List<Line> Lines, DateTime? Due);
}
