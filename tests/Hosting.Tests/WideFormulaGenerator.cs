using System.Globalization;

namespace PascalMinus.HostingTests;

/// <summary>
/// Makes random formulas of every kind of value, over an <see cref="Invoice"/> <c>i</c>, an integer <c>n</c>, an int64 <c>w</c>,
/// a real <c>r</c> and a string <c>s</c>. In a form, a capital letter after % stands for a smaller formula of that kind.
/// </summary>
internal sealed class WideFormulaGenerator(int seed)
{
    public const string Kinds = "IRDSCBTEZ";

    private const string Lists = "i.array|i.list|i.readonly|i.editable|i.collection|i.immutable|i.lazy";

    // For each kind, its leaves and then its other forms.
    private static readonly Dictionary<char, (string[] Leaves, string[] Forms)> Grammar = new()
    {
        ['I'] = Of(
            "n|n|w|i.percent|i.buyer.grade.rank|0|1|2|3|7|(-1)|64|maxint|i.list.count|length(i.none)|i.agent.grade.rank",
            "(%I + %I)|(%I - %I)|(%I * %I)|(%I div %I)|(%I mod %I)|(%I and %I)|(%I or %I)|(%I xor %I)|(%I shl %I)|(%I shr %I)"
            + "|(-%I)|(not %I)|abs(%I)|sqr(%I)|min(%I, %I)|max(%I, %I)|byte(%I)|shortint(%I)|word(%I)|smallint(%I)|integer(%I)"
            + "|cardinal(%I)|trunc(%R)|round(%R)|floor(%D)|ord(%C)|ord(%B)|ord(%E)|length(%S)|pos(%S, %S)|strtointdef(%S, %I)"
            + "|strtoint(%S)|ifthen(%B, %I, %I)|coalesce(%Z, %I)|%Z.value|note(%I)|half(%I)|succ(%I)|%T.day|i.bonus[%E]"
            + "|count(%L, x -> x.count > %I)|sum(%L, x -> x.count * %I)|max(filter(%L, x -> %B), x -> x.count)|min(i.none)"
            + "|i.array[%I].count|i.editable[%I].count|later(%I)|last(%I, %I)|int64(qword(%I) * 3)"),
        ['R'] = Of(
            "r|r|i.rate|i.buyer.score|0.5|1e300|0.0|pi",
            "(%R + %R)|(%R - %I)|(%R * %R)|(%R / %R)|(%I / %I)|(-%R)|abs(%R)|sqr(%R)|sqrt(%R)|ln(%R)|exp(%R)|sin(%R)|frac(%R)"
            + "|power(%R, %R)|max(%R, %R)|ifthen(%B, %R, %I)|narrow(%R)|(%D * %R)|strtofloat(%S)|average(%L, x -> x.count * %R)"),
        ['D'] = Of(
            "i.price|i.euros.amount|i.fees['rush']",
            "(%D + %D)|(%D - 0.25)|(%D * %I)|(%D / %D)|(%D mod %D)|(-%D)|round(%D, %I)|coalesce(i.discount * %D, %D)|decimal(%R)"
            + "|i.fees[%S]|sum(%L, x -> x.price * %D)|(i.euros * %D + i.euros).amount|(i.euros + i.dollars).amount"
            + "|coalesce(min(%L, x -> x.rebate), %D)|sum(i.fees, p -> p.value)"),
        ['S'] = Of(
            "s|s|i.country|i.note|i.buyer.name|''|'rush'|'12'|' Ab '",
            "(%S + %S)|(%S + %C + %S + 'x')|concat(%C, %S, %S)|copy(%S, %I, %I)|uppercase(%S)|lowercase(%S)|trim(%S)|inttostr(%I)"
            + "|floattostr(%R)|floattostr(%D)|replace(%S, %S, %S)|stringofchar(%C, %I mod 9)|ifthen(%B, %S, %S)|coalesce(%S, %S)"
            + "|echo(%S)|max(%S, %S)|min(%L, x -> x.product + %S)|datetostr(%T)|inttostr(qword(%I) div qword(%I))"),
        ['C'] = Of("'a'|'Z'|i.other.letter", "chr(%I)|upcase(%C)|succ(%C)|s[%I]|i.country[%I]|ifthen(%B, %C, %C)"),
        ['B'] = Of(
            "true|false|(i.note = nil)|(i.agent = nil)|(i.buyer = i.payer)|i.paid.hasvalue|(i.other = i.buyer.grade)",
            "(%I < %I)|(%I = %I)|(%I >= %I)|(%R <= %R)|(%R > %R)|(%R <> %R)|(%R = %R)|(%D > %D)|(%S < %S)|(%S = %S)|(%S <> %C)"
            + "|(%C <= %C)|(%T < %T)|(%E > %E)|(%Z = %Z)|(%Z < %I)|(%B and %B)|(%B or %B)|(%B xor %B)|(not %B)|odd(%I)|(%B = %B)"
            + "|(%I in [1..3, 7, %I])|(%I in [%I..%I] - [%I])|(%C in ['a'..'z', %C] * ['A'..'m'])|([%I, 2] <= [0..9, %I])"
            + "|([%E] + [gold] = [%E, %E])|(%S in ['rush', %S])|(%S in i.codes)|(%S in i.fees)|(%I in i.none)|contains(%S, %S)"
            + "|startswith(%S, %C)|sametext(%S, %S)|any(%L, x -> x.product = %S)|all(%L, x -> %B)|((i.paid and %B) = true)"
            + "|((%B or i.paid) <> false)|(i.euros * %D < i.dollars)|(i.stamp < now)|(i.due > %T)"),
        ['T'] = Of(
            "i.placed|i.stamp|today|date(2026, 1, 31)", "(%T + days(%I))|addmonths(%T, %I)|date(2026, %I, %I)|max(%T, %T)"),
        ['E'] = Of("gold|Tier.basic|i.level.value", "succ(%E)|pred(%E)|ifthen(%B, %E, %E)|coalesce(i.level, %E)|Tier(%I)"),
        ['Z'] = Of("i.points", "(%Z + %I)|(%I div %Z)|abs(%Z)|ifthen(%B, %Z, nil)|max(%Z, %Z)"),
        ['L'] = Of(Lists, Lists),
    };

    private readonly Random random = new(seed);

    public string Formula(char kind, int depth)
    {
        (string[] leaves, string[] forms) = Grammar[kind];
        string[] parts = Pick(depth <= 0 || random.Next(6) == 0 ? leaves : forms).Split('%');
        return parts[0] + string.Concat(parts.Skip(1).Select(part => Formula(part[0], depth - 1) + part[1..]));
    }

    public (Invoice I, int N, long W, double R, string S) NextInputs() => (
        new Invoice
        {
            Price = Pick(0, 19.99m, -0.005m, decimal.MaxValue),
            Percent = random.Next(-2, 5),
            Discount = Pick<decimal?>(null, 0.10m),
            Points = Pick<int?>(null, 0, 7, int.MinValue),
            Paid = Pick<bool?>(null, true, false),
            Level = Pick<Tier?>(null, Tier.Basic, Tier.High),
            Note = Pick(null, "", "rush"),
            Agent = Pick(null, new Customer(), new Customer()),
        },
        Pick(0, 1, 2, -1, 5, 65, int.MinValue, int.MaxValue),
        Pick(0, 1, -1, 3, long.MinValue, long.MaxValue, random.NextInt64()),
        Pick(0, -0.0, 2.5, -1.5, 1e308, 1e-310, double.NaN, double.NegativeInfinity, random.NextDouble()),
        Pick(null, "", "de", "x", "Grüße", random.Next(99).ToString(CultureInfo.InvariantCulture)));

    private static (string[], string[]) Of(string leaves, string forms) => (leaves.Split('|'), forms.Split('|'));

    private T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];
}
