using System.Collections.Immutable;

namespace PascalMinus.HostingTests;

/// <summary>10 March 2026, 09:30, in a zone that is two hours ahead of UTC.</summary>
internal sealed class FixedClock : TimeProvider
{
    public override TimeZoneInfo LocalTimeZone { get; } = TimeZoneInfo.CreateCustomTimeZone("+2", TimeSpan.FromHours(2), "", "");

    public override DateTimeOffset GetUtcNow() => new(2026, 3, 10, 7, 30, 0, TimeSpan.Zero);
}

internal readonly record struct Money(decimal Amount, string Currency) : IComparable<Money>
{
    public static Money operator +(Money a, Money b) =>
        a.Currency == b.Currency ? a with { Amount = a.Amount + b.Amount } : throw new InvalidOperationException("mixed");

    public static Money operator -(Money a) => a with { Amount = -a.Amount };

    public static Money operator *(Money a, decimal factor) => a with { Amount = a.Amount * factor };

    public int CompareTo(Money other) => Amount.CompareTo(other.Amount);
}

/// <summary>Orders by its rank alone, and has no operators.</summary>
internal struct Grade(int rank, char letter) : IComparable<Grade>
{
    public int Rank = rank;
    public char Letter = letter;

    public readonly int CompareTo(Grade other) => Rank.CompareTo(other.Rank);
}

internal sealed class Customer
{
    public string Name = "Ada";
    public readonly float Score = 0.5f;
    public Grade Grade = new(1, 'a');
}

internal sealed record Item(string Product, decimal Price, int Count, decimal? Rebate = null);

internal sealed class Invoice
{
    private static readonly Item[] Sample = [new("tea", 2.50m, 4, 0.10m), new("mug", 8.00m, 1), new("pot", 24.90m, 2, 0.30m)];

    public decimal Price { get; init; } = 19.99m;
    public int Percent { get; init; } = 15;
    public double Rate { get; init; } = 0.5;
    public decimal? Discount { get; init; }
    public decimal? Deposit { get; init; } = 5;
    public int? Points { get; init; } = 7;
    public bool? Paid { get; init; }
    public Tier? Level { get; init; } = Tier.Gold;
    public string Country { get; init; } = "DE";
    public string Note { get; init; }
    public DateTime Placed { get; init; } = new(2026, 3, 1, 12, 0, 0);
    public DateTime Stamp { get; init; } = new(2026, 3, 10, 7, 0, 0, DateTimeKind.Utc);
    public DateOnly Due { get; init; } = new(2026, 3, 31);
    public DateOnly? Shipped { get; init; }
    public DateTimeOffset Sent { get; init; } = new(2026, 3, 10, 8, 0, 0, TimeSpan.FromHours(1));
    public Money Euros { get; init; } = new(5, "EUR");
    public Money Dollars { get; init; } = new(5, "USD");
    public Customer Buyer { get; init; } = new();
    public Customer Payer { get; init; } = new();
    public Customer Agent { get; init; }
    public Grade Other { get; init; } = new(1, 'b');
    public Item[] Array { get; init; } = Sample;
    public List<Item> List { get; init; } = [.. Sample];
    public IReadOnlyList<Item> ReadOnly { get; init; } = Sample;
    public IList<Item> Editable { get; init; } = Sample;
    public ICollection<Item> Collection { get; init; } = new LinkedList<Item>(Sample);
    public ImmutableArray<Item> Immutable { get; init; } = [.. Sample];
    public IEnumerable<Item> Lazy { get; init; } = Sample.Select(item => item);
    public int[] None { get; init; } = [];
    public HashSet<string> Codes { get; init; } = new(StringComparer.OrdinalIgnoreCase) { "de", "fr" };
    public Dictionary<string, decimal> Fees { get; init; } = new() { ["rush"] = 4.90m, ["x"] = 1 };
    public IDictionary<Tier, int> Bonus { get; init; } = new SortedList<Tier, int> { [Tier.Gold] = 3 };
}

/// <summary>Formulas over an <see cref="Invoice"/> called <c>i</c>.</summary>
internal static class Invoices
{
    public static PascalEngine Engine { get; } = new(new PascalOptions { TimeProvider = new FixedClock() });

    public static T Evaluate<T>(string formula, Invoice invoice = null) =>
        Engine.CompileExpression<Func<Invoice, T>>(formula, "i")(invoice ?? new Invoice());

    public static IReadOnlyList<Diagnostic> Diagnostics<T>(string formula) =>
        Engine.CheckExpression<Func<Invoice, T>>(formula, "i").Diagnostics;

    public static string Output(this PascalEngine engine, string script, string input = "")
    {
        using var output = new StringWriter();
        engine.Compile(script).Run(new RunOptions { Output = output, Input = new StringReader(input) });
        return output.ToString();
    }
}
