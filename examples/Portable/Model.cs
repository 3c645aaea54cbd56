namespace PascalMinus.Portable;

internal delegate long Area(int width, int height);

// The host's own code reads none of these members, so only the calls of Preserve keep them.
internal enum Tier { Standard, Gold }

internal readonly record struct Size(int Width, int Height);

internal sealed record Line(string Product, decimal Price, int Count, Size Size);

internal sealed class Order
{
    public string? Note { get; init; }

    public Tier? Tier { get; init; }

    public DateOnly Due { get; init; }

    public decimal? Discount { get; init; }

    public List<Line> Lines { get; init; } = [];

    public Size[] Boxes { get; init; } = [];

    public Dictionary<Tier, double> Rates { get; init; } = [];

    public HashSet<string> Tags { get; init; } = [];
}

internal sealed class Parcel
{
    public int Weight { get; set; }

    public void Add(int weight) => Weight += weight;
}

internal sealed class Carrier
{
    private readonly decimal fee = 4.90m;

    public Task<decimal> Quote(int items) => Task.FromResult(items > 5 ? 0 : fee);
}
