namespace PascalMinus.Analyzer.Symbols;

/// <summary>The nested scopes, as one stack of bindings for each name, so that a look-up is one array access.</summary>
internal sealed class Scopes(int nameCount)
{
    private const int GlobalDepth = 2;

    private Binding?[] bindings = new Binding?[nameCount];
    private readonly List<int> declared = [];
    private readonly List<Scope> open = [new Scope(0, 0)];

    /// <summary>Advances with each use of a name, which lets ISO's "no use before the definition" be checked.</summary>
    public int Clock { get; private set; } = 1;

    public int OpenedAt => open[^1].OpenedAt;

    public void Open() => open.Add(new Scope(declared.Count, Clock));

    public void Close()
    {
        int first = open[^1].FirstDeclared;
        for (int i = declared.Count - 1; i >= first; i--)
            bindings[declared[i]] = bindings[declared[i]]!.Hidden;
        declared.RemoveRange(first, declared.Count - first);
        open.RemoveAt(open.Count - 1);
    }

    public void Declare(int name, Symbol symbol)
    {
        // A unit that was read after this source may have brought the name.
        if (name >= bindings.Length)
            Array.Resize(ref bindings, name + 1);
        bindings[name] = new Binding(symbol, open.Count, bindings[name]);
        declared.Add(name);
    }

    /// <summary>Binds a name that has no binding in the outermost scope, where it stays.</summary>
    public void Predeclare(int name, Symbol symbol) => bindings[name] = new Binding(symbol, 0, null);

    /// <summary>Makes the outermost scope look up each of its names again.</summary>
    public void ForgetPredeclared()
    {
        for (int name = 0; name < bindings.Length; name++)
            bindings[name] = bindings[name] is { Depth: 0 } ? null : bindings[name];
    }

    public Dictionary<int, Symbol> DeclaredInCurrent() =>
        declared[open[^1].FirstDeclared..].Distinct().ToDictionary(name => name, name => bindings[name]!.Symbol);

    public Symbol? Use(int name)
    {
        if (bindings[name] is not { } binding)
            return null;
        binding.LastUse = Clock++;
        return binding.Symbol;
    }

    public Symbol? FindInCurrent(int name) =>
        bindings[name] is { } binding && binding.Depth == open.Count ? binding.Symbol : null;

    /// <summary>What the program or the unit itself declares by this name, even if a routine's own name hides that.</summary>
    public Symbol? FindGlobal(int name)
    {
        Binding? binding = bindings[name];
        while (binding is { Depth: > GlobalDepth })
            binding = binding.Hidden;
        return binding is { Depth: GlobalDepth } ? binding.Symbol : null;
    }

    /// <summary>True when the name's present meaning has been used since the clock showed the given time.</summary>
    public bool WasUsedSince(int name, int time) => bindings[name]?.LastUse >= time;

    public IEnumerable<Symbol> Visible() => bindings.OfType<Binding>().Select(binding => binding.Symbol);

    private sealed record Scope(int FirstDeclared, int OpenedAt);

    private sealed class Binding(Symbol symbol, int depth, Binding? hidden)
    {
        public Symbol Symbol => symbol;

        public int Depth => depth;

        public Binding? Hidden => hidden;

        public int LastUse { get; set; }
    }
}
