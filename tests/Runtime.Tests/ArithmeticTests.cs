using System.Numerics;

namespace PascalMinus.Runtime.Tests;

public sealed class ArithmeticTests
{
    private static readonly long[] Edges =
    [
        0, 1, -1, 2, -2, 7, -7, int.MaxValue, int.MinValue, 1L << 31, 1L << 32, -1L << 32, 3037000499, 3037000500,
        long.MaxValue, long.MaxValue - 1, long.MinValue, long.MinValue + 1,
    ];

    [Fact]
    public void Integer_operations_are_exact_or_fault()
    {
        foreach (long a in Edges)
        {
            Check(() => Integers.Abs(a, Here), BigInteger.Abs(a));
            Check(() => Integers.Sqr(a, Here), (BigInteger)a * a);
            foreach (long b in Edges)
            {
                Check(() => Integers.Add(a, b, Here), (BigInteger)a + b);
                Check(() => Integers.Subtract(a, b, Here), (BigInteger)a - b);
                Check(() => Integers.Multiply(a, b, Here), (BigInteger)a * b);
                if (b != 0)
                {
                    Check(() => Integers.Divide(a, b, Here), (BigInteger)a / b);
                    Check(() => Integers.Remainder(a, b, Here), (BigInteger)a % b);
                }
                if (b > 0)
                    Check(() => Integers.Modulo(a, b, Here), (((BigInteger)a % b) + b) % b);
            }
        }
    }

    [Fact]
    public void Faults_name_the_operands()
    {
        FaultOf(() => Integers.Add(long.MaxValue, 1, Here)).ShouldBe("PM3003: integer overflow in 9223372036854775807 + 1");
        FaultOf(() => Integers.Divide(5, 0, Here)).ShouldBe("PM3004: division of 5 by zero");
        FaultOf(() => Integers.Remainder(5, 0, Here)).ShouldBe("PM3004: division of 5 by zero");
        FaultOf(() => Integers.Modulo(5, -2, Here)).ShouldBe("PM3005: the right operand of 'mod' is -2, but must be positive");
        FaultOf(() => Reals.Trunc(1e19, Here)).ShouldBe("PM3003: integer overflow in trunc(1E+19)");
        FaultOf(() => Reals.Floor(double.NaN, Here)).ShouldBe("PM3014: real overflow: the value is not a number");
        FaultOf(() => Reals.Sin(double.PositiveInfinity, Here)).ShouldBe("PM3014: real overflow: the value is infinite");
        FaultOf(() => Reals.Exp(1000, Here)).ShouldBe("PM3014: real overflow in exp(1000)");
        FaultOf(() => Reals.Power(10, 400, Here)).ShouldBe("PM3014: real overflow in power(10, 400)");
        FaultOf(() => Reals.Ln(0, Here)).ShouldBe("PM3015: ln(0) is not defined");
        FaultOf(() => Reals.ArcSin(2, Here)).ShouldBe("PM3015: arcsin(2) is not defined");
        FaultOf(() => Reals.Power(-8, 0.5, Here)).ShouldBe("PM3015: power(-8, 0.5) is not defined");
    }

    [Theory]
    [InlineData(2.5, 3, 2, 2, 2, 3)]
    [InlineData(-2.5, -3, -2, -2, -3, -2)]
    [InlineData(3.5, 4, 4, 3, 3, 4)]
    [InlineData(0.49999999999999994, 0, 0, 0, 0, 1)]
    public void Reals_become_integers(double x, long away, long even, long trunc, long floor, long ceil) =>
        (Reals.RoundAway(x, Here), Reals.RoundToEven(x, Here), Reals.Trunc(x, Here), Reals.Floor(x, Here), Reals.Ceil(x, Here))
            .ShouldBe((away, even, trunc, floor, ceil));

    [Fact]
    public void Without_randomize_a_run_draws_the_numbers_of_Free_Pascal() => OutputOf(run =>
    {
        Randoms.Random(100, run).ShouldBe(54);
        Randoms.Random(run).ShouldBe(0.59284461638890207);
        Randoms.Random(-7, run).ShouldBe(-5);
        Randoms.Random(10_000_000_000, run).ShouldBe(7139832000);
    });

    [Fact]
    public void Randomize_starts_another_sequence()
    {
        static string Draw() => OutputOf(run =>
        {
            Randoms.Randomize(run);
            TextWriting.Write(run.Output, Randoms.Random(long.MaxValue, run), Here);
        });

        Draw().ShouldNotBe(Draw());
    }

    private static void Check(Func<long> operation, BigInteger exact)
    {
        if (exact >= long.MinValue && exact <= long.MaxValue)
            operation().ShouldBe((long)exact);
        else
            FaultOf(() => operation()).ShouldStartWith("PM3003");
    }
}
