namespace PascalMinus.Grammars.Tests.Support;

/// <summary>
/// The semi-LL(2) table and the four classes, straight from their definitions. It visits every leftmost form <c>u A X ...</c>,
/// remembering of each only A, X and the first two terminals that <c>X ...</c> can derive.
/// </summary>
internal sealed class Definitions
{
    private readonly List<(int Number, char Left, string Right)> productions;
    private readonly Dictionary<char, HashSet<string>> first;
    private readonly List<(char Top, char Below, HashSet<string> After)> forms = [];

    public Definitions(List<(char Left, string Right)> all)
    {
        productions = [.. all.Select((production, index) => (index + 1, production.Left, production.Right))];
        first = all.Select(production => production.Left).Distinct().ToDictionary(name => name, _ => new HashSet<string>());
        for (int size = -1; size != (size = first.Values.Sum(set => set.Count));)
            all.ForEach(production => first[production.Left].UnionWith(First(production.Right, [""])));
        productions.RemoveAll(production => First(production.Right, [""]).Count == 0);

        HashSet<string> seen = [];
        forms.Add(('S', '$', ["$$"]));
        for (int next = 0; next < forms.Count; next++)
        {
            (char top, char below, HashSet<string> after) = forms[next];
            foreach ((_, _, string right) in productions.Where(production => production.Left == top))
            {
                foreach ((int i, char symbol) in right.Index().Where(part => char.IsUpper(part.Item)))
                {
                    var form = (Top: symbol, Below: (right + below)[i + 1], After: First(right[(i + 1)..], after));
                    if (seen.Add($"{form.Top}{form.Below}{string.Concat(form.After.Order(StringComparer.Ordinal))}"))
                        forms.Add(form);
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
