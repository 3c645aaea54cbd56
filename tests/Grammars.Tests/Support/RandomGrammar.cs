using System.Text.RegularExpressions;

namespace PascalMinus.Grammars.Tests.Support;

/// <summary>
/// A seeded grammar over single letters, capitals for nonterminals, that knows its own language. It shares no code with the
/// reader or the engines.
/// </summary>
internal sealed class RandomGrammar
{
    public const string Alphabet = "abc";

    private readonly Random random;
    private readonly string names;
    private readonly string letters;
    private readonly Dictionary<char, Form> rules;

    public RandomGrammar(int seed, int nesting)
    {
        random = new Random(seed);
        names = "SABC"[..random.Next(1, 5)];
        letters = Alphabet[..random.Next(2, 4)];
        rules = names.ToDictionary(name => name, _ => Choice('(', nesting));
    }

    /// <summary>The productions in order, if there is no nesting.</summary>
    public List<(char Left, string Right)> Productions =>
        [.. from rule in rules
            from right in rule.Value.Alternatives
            select (rule.Key, string.Concat(right.Select(form => form.Mark)))];

    public static IEnumerable<string> AllStrings(int length) =>
        length == 0 ? [""] : AllStrings(length - 1).SelectMany(rest => Alphabet.Select(letter => letter + rest)).Prepend("");

    public override string ToString() => string.Concat(rules.Select(rule => $"{rule.Key} = {rule.Value.Body} .\n"));

    /// <summary>All the sentences up to a length.</summary>
    public HashSet<string> Enumerate(int length)
    {
        Dictionary<char, HashSet<string>> known = names.ToDictionary(name => name, _ => new HashSet<string>());
        for (int size = -1; size != (size = known.Values.Sum(set => set.Count));)
        {
            foreach (char name in names)
                known[name] = Strings(rules[name]);
        }
        return known['S'];

        HashSet<string> Join(HashSet<string> left, HashSet<string> right)
        {
            ILookup<int, string> byLength = right.ToLookup(text => text.Length);
            return [.. from x in left from n in Enumerable.Range(0, length - x.Length + 1) from y in byLength[n] select x + y];
        }

        HashSet<string> Strings(Form form)
        {
            if (char.IsLetter(form.Mark))
                return known.GetValueOrDefault(form.Mark) ?? [$"{form.Mark}"];
            HashSet<string> empty = [""];
            HashSet<string> once = [.. form.Alternatives.SelectMany(forms => forms.Select(Strings).Aggregate(empty, Join))];
            if (form.Mark != '(')
                once.Add("");
            for (int size = -1; form.Mark == '{' && size != (size = once.Count);)
                once = Join(once, once);
            return once;
        }
    }

    /// <summary>Whether a flat tree derives the sentence from S, with each node's children matching its rule.</summary>
    public bool IsTreeOf(IReadOnlyList<TreeNode> tree, string sentence)
    {
        string ChildrenOf(int node) => string.Concat(tree.Skip(node + 1)
            .TakeWhile(next => next.Depth > tree[node].Depth)
            .Where(next => next.Depth == tree[node].Depth + 1)
            .Select(child => child.Symbol));

        return tree is [{ Symbol.Name: "S", Depth: 0 }, ..] && tree.Skip(1).All(node => node.Depth > 0)
            && string.Concat(tree.Where(node => node.Symbol.IsTerminal).Select(node => node.Symbol)) == sentence
            && tree.Index().All(node => rules.TryGetValue(node.Item.Symbol.Name[0], out Form rule)
                ? rule.Matcher.IsMatch(ChildrenOf(node.Index))
                : ChildrenOf(node.Index) == "");
    }

    private Form Choice(char bracket, int nesting) => new(
        bracket,
        [.. Enumerable.Range(0, random.Next(1, 4))
            .Select(_ => Enumerable.Range(0, Length()).Select(_ => Factor(nesting)).ToArray())]);

    private int Length() => random.Next(20) == 0 ? random.Next(5, 8) : random.Next(4);

    private Form Factor(int nesting) => random.Next(nesting > 0 ? 7 : 5) switch
    {
        < 3 => new Form(letters[random.Next(letters.Length)], []),
        < 5 => new Form(names[random.Next(names.Length)], []),
        _ => Choice("([{"[random.Next(3)], nesting - 1),
    };

    /// <summary>A letter, or an opening bracket with its alternatives.</summary>
    private sealed record Form(char Mark, Form[][] Alternatives)
    {
        public string Body =>
            string.Join(" | ", Alternatives.Select(sequence => string.Join(' ', sequence.Select(form => form.Text))));

        public Regex Matcher => field ??= new Regex($"^{Pattern}$");

        private string Text =>
            Mark switch { '(' => $"( {Body} )", '[' => $"[ {Body} ]", '{' => $"{{ {Body} }}", _ => $"{Mark}" };

        private string Pattern =>
            Text.Replace(" ", "").Replace("[", "(").Replace("]", ")?").Replace("{", "(").Replace("}", ")*");
    }
}
