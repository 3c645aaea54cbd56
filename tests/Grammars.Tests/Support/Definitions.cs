using PascalMinus.Grammars.Tables;

namespace PascalMinus.Grammars.Tests.Support;

/// <summary>
/// The sets, the tables and the classes, straight from their definitions. It visits every leftmost form <c>u A X ...</c>,
/// remembering of each only A, X and the first two terminals that <c>X ...</c> can derive.
/// </summary>
internal sealed class Definitions
{
    private readonly List<(int Number, char Left, string Right)> productions;
    private readonly Dictionary<char, HashSet<string>> first;
    private readonly List<(char Top, char Below, HashSet<string> After)> forms = [];

    /// <summary>How one form leads to another, and the symbols that are read on the way.</summary>
    private readonly List<(int From, int To, string Read)> steps = [];

    public Definitions(List<(char Left, string Right)> all)
    {
        productions = [.. all.Select((production, index) => (index + 1, production.Left, production.Right))];
        first = all.Select(production => production.Left).Distinct().ToDictionary(name => name, _ => new HashSet<string>());
        for (int size = -1; size != (size = first.Values.Sum(set => set.Count));)
            all.ForEach(production => first[production.Left].UnionWith(First(production.Right, [""])));
        productions.RemoveAll(production => First(production.Right, [""]).Count == 0);

        Dictionary<string, int> seen = [];
        forms.Add(('S', '$', ["$$"]));
        for (int next = 0; next < forms.Count; next++)
        {
            (char top, char below, HashSet<string> after) = forms[next];
            foreach ((_, _, string right) in productions.Where(production => production.Left == top))
            {
                foreach ((int i, char symbol) in right.Index().Where(part => char.IsUpper(part.Item)))
                {
                    var form = (Top: symbol, Below: (right + below)[i + 1], After: First(right[(i + 1)..], after));
                    string key = $"{form.Top}{form.Below}{string.Concat(form.After.Order(StringComparer.Ordinal))}";
                    if (seen.TryAdd(key, forms.Count))
                        forms.Add(form);
                    steps.Add((next, seen[key], right[..i]));
                }
            }
        }
    }

    /// <summary>Each entry, as "row column [X]p".</summary>
    public HashSet<string> Table() =>
    [
        .. from form in forms
           from production in productions
           where production.Left == form.Top
           from own in First(production.Right, [""])
           from after in form.After
           let seen = own + after
           from entry in new[]
           {
               $"{form.Top} {seen[0]} [{(own.Length > 0 ? "" : form.Below)}]{production.Number}",
               $"{seen[0]} {seen[1]} [{(own.Length > 1 ? "" : form.Below)}]{production.Number}",
           }
           select entry,
    ];

    /// <summary>Each member of nullable, FIRST and FOLLOW, as "A FIRST a".</summary>
    public HashSet<string> Sets() =>
    [
        .. forms.Where(form => first[form.Top].Count > 0).SelectMany(form => (string[])
        [
            $"{form.Top} nullable {(first[form.Top].Contains("") ? "yes" : "no")}",
            .. first[form.Top].Where(start => start != "").Select(start => $"{form.Top} FIRST {start[0]}"),
            .. form.After.Select(after => $"{form.Top} FOLLOW {after[0]}"),
        ]),
    ];

    /// <summary>Each entry, as "row column p".</summary>
    public HashSet<string> Ll1Table() =>
    [
        .. from form in forms
           from production in productions
           where production.Left == form.Top
           from seen in First(production.Right, form.After)
           select $"{form.Top} {seen[0]} {production.Number}",
    ];

    /// <summary>The fewest terminals before a parser of the class cannot choose between rivals on a look-ahead.</summary>
    public int ShortestInput(GrammarClass broken, int[] rivals, string lookahead)
    {
        const int Far = 1_000_000;
        Dictionary<char, int> lengths = first.Keys.ToDictionary(name => name, _ => Far);
        int[] distances = [0, .. forms.Skip(1).Select(_ => Far)];
        for (long sum = -1; sum != (sum = lengths.Values.Sum() + distances.Sum(distance => (long)distance));)
        {
            productions.ForEach(p => lengths[p.Left] = Math.Min(lengths[p.Left], Length(p.Right)));
            steps.ForEach(step => distances[step.To] = Math.Min(distances[step.To], distances[step.From] + Length(step.Read)));
        }

        return (
            from form in forms.Index()
            from production in productions
            where production.Left == form.Item.Top && rivals.Contains(production.Number)
            where First(production.Right, form.Item.After).Any(seen => seen.StartsWith(lookahead, StringComparison.Ordinal))
            group (production.Number, Distance: distances[form.Index])
            by broken switch { GrammarClass.StrongLl2 => 0, GrammarClass.SemiLl2 => form.Item.Below, _ => form.Index } into alike
            where alike.DistinctBy(use => use.Number).Count() == rivals.Length
            select alike.Min(use => use.Distance)).Min();

        int Length(string symbols) => symbols.Sum(symbol => lengths.GetValueOrDefault(symbol, 1));
    }

    /// <summary>
    /// LL(1), strong LL(2), semi-LL(2) and LL(2): whether what each class knows of a form fixes the production.
    /// </summary>
    public bool[] Classes() => [Fixes(1, _ => 0), Fixes(2, _ => 0), Fixes(2, form => forms[form].Below), Fixes(2, form => form)];

    private bool Fixes(int length, Func<int, int> context) => (
        from form in forms.Index()
        from production in productions
        where production.Left == form.Item.Top
        from seen in First(production.Right, form.Item.After)
        group production.Number by (production.Left, context(form.Index), seen[..length]))
        .All(cell => cell.Distinct().Count() == 1);

    private HashSet<string> First(string symbols, HashSet<string> after) => symbols.Reverse().Aggregate(after, (rest, symbol) =>
        [.. from x in first.GetValueOrDefault(symbol) ?? [$"{symbol}"] from y in rest select string.Concat((x + y).Take(2))]);
}
