namespace PascalMinus.Checks.Generation;

/// <summary>Variables, parameters and fields draw on one small stock of names, so they often hide each other.</summary>
internal static class Names
{
    private static readonly string[] Stock =
    [
        "a", "b", "c", "x", "y", "z", "count", "total", "left", "right", "key", "size", "first", "limit", "delta", "score",
        "row", "column", "weight", "height", "amount", "middle", "carry", "found",
    ];

    public static string[] Distinct(Dice dice, int count) =>
    [
        .. Stock.OrderBy(_ => dice.Between(0, 1 << 20)).Take(count),
        .. Enumerable.Range(1, Math.Max(0, count - Stock.Length)).Select(number => $"extra{number}"),
    ];
}
