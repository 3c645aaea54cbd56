namespace PascalMinus.Host;

internal enum Tier { Standard, Gold }

internal sealed record Order(string Product, decimal Price, int Quantity, Tier Tier);

/// <summary>A scoped service: each run of a script gets a stock of its own.</summary>
internal sealed class Warehouse
{
    private readonly Dictionary<string, int> stock = new() { ["tea"] = 12, ["mug"] = 3 };

    public int InStock(string product) => stock.GetValueOrDefault(product);

    public void Restock(string product, int count) => stock[product] = InStock(product) + count;
}
