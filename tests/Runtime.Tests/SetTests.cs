namespace PascalMinus.Runtime.Tests;

public sealed class SetTests
{
    [Theory]
    [InlineData(-70, 400)]
    [InlineData(250, 40)]
    [InlineData(long.MinValue, 30)]
    [InlineData(long.MaxValue - 29, 30)]
    public void Operations_agree_with_a_model(long first, int count)
    {
        var random = new Random(4);
        long[] universe = [.. Enumerable.Range(0, count).Select(i => first + i)];
        for (int round = 0; round < 120; round++)
        {
            (PascalSet a, HashSet<long> x) = Draw(random, universe);
            (PascalSet b, HashSet<long> y) = Draw(random, universe);
            Check(PascalSet.Union(a, b, null, Here), x.Union(y));
            Check(PascalSet.Difference(a, b, null, Here), x.Except(y));
            Check(PascalSet.Intersection(a, b, null, Here), x.Intersect(y));
            PascalSet.IsSubset(a, b).ShouldBe(x.IsSubsetOf(y));
            PascalSet.Equal(a, b).ShouldBe(x.SetEquals(y));
            PascalSet.IsSubset(a, PascalSet.Union(a, b, null, Here)).ShouldBeTrue();
        }

        void Check(PascalSet set, IEnumerable<long> members)
        {
            Assert.Equal(members.Order(), universe.Where(member => PascalSet.Contains(set, member)));
            PascalSet oneByOne = default;
            foreach (long member in members)
                PascalSet.Add(ref oneByOne, member, null, Here);
            PascalSet.Equal(set, oneByOne).ShouldBeTrue();
        }
    }

    [Fact]
    public void Small_sets_allocate_nothing()
    {
        static void Work()
        {
            PascalSet a = default, b = PascalSet.FromBits(1, 2, 3, 4);
            PascalSet.AddRange(ref a, 0, 255, null, Here);
            PascalSet.CheckRange(PascalSet.Difference(PascalSet.Union(a, b, null, Here), b, null, Here), 1, 255, Here);
        }

        Work();
        BytesAllocatedBy(Work).ShouldBe(0);
    }

    [Theory]
    [InlineData(0, 64, "PM3002: set member 0 is outside 1..1000")]
    [InlineData(-5, 3, "PM3002: set member -5 is outside 1..1000")]
    [InlineData(1, 1_000_000, "PM3002: set member 1000000 is outside 1..1000")]
    public void A_member_outside_the_base_type_is_a_fault(long low, long high, string fault)
    {
        PascalSet set = default;
        PascalSet.CheckRange(set, 1, 1000, Here);
        PascalSet.AddRange(ref set, low, high, null, Here);
        FaultOf(() => PascalSet.CheckRange(set, 1, 1000, Here)).ShouldBe(fault);
    }

    private static (PascalSet Set, HashSet<long> Model) Draw(Random random, long[] universe)
    {
        PascalSet set = default;
        HashSet<long> model = [];
        for (int i = random.Next(12); i > 0; i--)
        {
            int from = random.Next(universe.Length);
            int to = Math.Clamp(from + random.Next(-1, universe.Length / 5), 0, universe.Length - 1);
            PascalSet.AddRange(ref set, universe[from], universe[to], null, Here);
            model.UnionWith(universe.Take(to + 1).Skip(from));
            long removed = universe[random.Next(universe.Length)];
            PascalSet.Remove(ref set, removed, null, Here);
            model.Remove(removed);
        }
        return (set, model);
    }
}
