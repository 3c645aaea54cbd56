namespace PascalMinus.Runtime.Tests;

public sealed class DecimalTests
{
    private static readonly int[] Edges = [0, 1, -1, int.MaxValue, int.MinValue];

    [Fact]
    public void Sums_and_products_have_the_bits_and_the_overflows_of_the_operators()
    {
        var random = new Random(13);
        for (int round = 0; round < 100_000; round++)
        {
            byte places = (byte)random.Next(29);
            decimal a = Draw(random, places), b = Draw(random, random.Next(2) == 0 ? places : (byte)random.Next(29));
            Check(() => a + b, () => Decimals.Add(a, b, Here));
            Check(() => a * b, () => Decimals.Multiply(a, b, Here));
        }
    }

    private static decimal Draw(Random random, byte places)
    {
        (int middle, int high) = (random.Next(3) == 0 ? Word() : 0, random.Next(30) == 0 ? Word() : 0);
        return new decimal(Word(), middle, high, isNegative: random.Next(3) == 0, places);

        int Word() => random.Next(2) == 0 ? Edges[random.Next(Edges.Length)] : random.Next(100_000);
    }

    private static void Check(Func<decimal> model, Func<decimal> ours)
    {
        decimal expected;
        try
        {
            expected = model();
        }
        catch (OverflowException)
        {
            Assert.Throws<PascalRuntimeException>(() => ours());
            return;
        }
        Assert.Equal(decimal.GetBits(expected), decimal.GetBits(ours()));
    }
}
