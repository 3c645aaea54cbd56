using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace PascalMinus.QueryTests;

// The database holds the names, whose order is another.
internal enum Tier { Standard, Silver, Gold }

[Flags]
internal enum Marks { None = 0, Gift = 1, Fragile = 4 }

internal sealed class Customer
{
    public int Id { get; set; }
    public string Name { get; set; }
}

internal sealed class Line
{
    public int Id { get; set; }
    public string Product { get; set; }
    public decimal Price { get; set; }
    public int Count { get; set; }
    public double? Weight { get; set; }
}

internal sealed class Order
{
    public int Id { get; set; }
    public string? Note { get; set; }
    public string Country { get; set; }
    public char Zone { get; set; }
    public int Count { get; set; }
    public byte Floor { get; set; }
    public long Serial { get; set; }
    public int? Points { get; set; }
    public decimal Total { get; set; }
    public decimal? Discount { get; set; }
    public double Rate { get; set; }
    public float Score { get; set; }
    public bool Rush { get; set; }
    public bool? Paid { get; set; }
    public Tier Tier { get; set; }
    public Tier? Offered { get; set; }
    public Marks Marks { get; set; }
    public DateTime Placed { get; set; }
    public DateTime? Shipped { get; set; }
    public DateOnly Due { get; set; }
    public Customer? Customer { get; set; }
    public List<Line> Lines { get; set; } = [];
}

/// <summary>A SQLite database of seeded orders, whose values are those that SQL and Pascal could disagree on.</summary>
public sealed class Shop : IDisposable
{
    internal static readonly DateTime Today = new(2026, 3, 10);

    private readonly SqliteConnection connection = new("Data Source=:memory:");
    private readonly Random random = new(14);

    public Shop()
    {
        connection.Open();
        Context = new ShopContext(new DbContextOptionsBuilder().UseSqlite(connection).LogTo(Log.Add, [CommandExecuted]).Options);
        Context.Database.EnsureCreated();
        All = [.. Enumerable.Range(1, 120).Select(NewOrder)];
        Context.AddRange(All);
        Context.SaveChanges();
    }

    internal Order[] All { get; }

    internal IQueryable<Order> Orders => Context.Set<Order>();

    /// <summary>The SQL that was run.</summary>
    internal List<string> Log { get; } = [];

    private static Microsoft.Extensions.Logging.EventId CommandExecuted =>
        Microsoft.EntityFrameworkCore.Diagnostics.RelationalEventId.CommandExecuted;

    private ShopContext Context { get; }

    public void Dispose()
    {
        Context.Dispose();
        connection.Dispose();
    }

    private Order NewOrder(int id) => new()
    {
        Id = id,
        Note = Pick(null, "", "rush", "Rush order", "no RUSH", "100%", "a_b", "it's", "rush "),
        Country = Pick("DE", "de", "FR", "", "É"),
        Zone = Pick('a', 'A', '1'),
        Count = Pick(0, 1, 3, 10, -7, 2_000_000_000),
        Floor = (byte)Pick(0, 3, 200),
        Serial = Pick(0, 3, -5, 5_000_000_000),
        Points = Pick<int?>(null, 0, 3, 10),
        Total = Pick(0, 3, 9.5m, 10.00m, 100, 0.1m, -2.5m),
        Discount = Pick<decimal?>(null, 0, 0.2m, 10),
        Rate = Pick(0, 0.5, -1.5, 2.5, 3),
        Score = Pick(0.1f, 0.5f, 3f),
        Rush = Pick(true, false),
        Paid = Pick<bool?>(null, true, false),
        Tier = Pick(Enum.GetValues<Tier>()),
        Offered = Pick<Tier?>(null, Tier.Standard, Tier.Gold),
        Marks = Pick(Marks.None, Marks.Gift, Marks.Gift | Marks.Fragile),
        Placed = Moment(),
        Shipped = Pick<DateTime?>(null, Moment(), Today),
        Due = DateOnly.FromDateTime(Moment()),
        Customer = Pick(null, new Customer { Name = "Ada" }, new Customer { Name = "ada" }),
        Lines = [.. Enumerable.Range(0, random.Next(4)).Select(_ => NewLine())],
    };

    private Line NewLine() => new()
    {
        Product = Pick("tea", "Tea", "mug"),
        Price = Pick(0.1m, 0.2m, 9.5m, 10),
        Count = random.Next(1, 5),
        Weight = Pick<double?>(null, 0.5, 2),
    };

    private DateTime Moment() =>
        Today.AddDays(Pick(-40, -1, 0, 1)).AddTicks(Pick(0, 1, TimeSpan.TicksPerHour * 9, TimeSpan.TicksPerDay - 1));

    private T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

    private sealed class ShopContext(DbContextOptions options) : DbContext(options)
    {
        protected override void OnModelCreating(ModelBuilder modelBuilder) =>
            modelBuilder.Entity<Order>().Property(order => order.Tier).HasConversion<string>();
    }
}
