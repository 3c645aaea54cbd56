using System.Collections.Immutable;

namespace PascalMinus.HostingTests;

// What a host might show to its formulas. It is internal on purpose: a host's types need not be public.
internal enum Tier : byte { Basic, Gold, High }

internal enum Shipping { Basic = 5, Express = -1 }

internal readonly record struct Size(int Width, float Height);

internal sealed record Line(string Product, decimal Price, uint Count);

internal sealed record Order(Tier Tier, Shipping Type, Line[] Lines, IReadOnlyList<double> Weights, Size Size, DateTime Placed)
{
    public static Order Sample { get; } = new(
        Tier.Gold,
        Shipping.Express,
        Lines: [new("tea", 2.5m, 4_000_000_000), null],
        Weights: [1.5, 2.5],
        new Size(3, 0.5f),
        new DateTime(2026, 12, 20));

    public int? Points { get; init; }

    public ImmutableArray<string> Tags { get; } = ["a", "b"];

    public Type Secret => GetType();

    public int Broken => throw new InvalidOperationException($"no value for {Tier}");
}

internal delegate void Swap(ref int number, ref string text);
