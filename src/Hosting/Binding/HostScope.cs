using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Types;

namespace PascalMinus.Binding;

/// <summary>The host's names as one compilation sees them. It notes which targets the code needs.</summary>
internal sealed class HostScope(HostLibrary library, PascalType[] signature) : IHostScope
{
    private readonly List<int> slots = [];

    public IEnumerable<string> Names => library.Symbols.Keys.Concat(Enumerations.SelectMany(symbols => symbols.Keys));

    public bool NeedsServices => slots.Exists(slot => library.Targets[slot].Service is not null);

    private IEnumerable<Dictionary<string, Symbol>> Enumerations =>
        signature.Where(type => type is HostType or OrdinalType { Clr: not null }).Select(library.EnumerationsOf);

    public Symbol? Find(string name)
    {
        Symbol? symbol = library.Symbols.GetValueOrDefault(name)
            ?? Enumerations.Select(symbols => symbols.GetValueOrDefault(name)).FirstOrDefault(found => found is not null);
        if (symbol is NativeRoutine routine)
            slots.AddRange(routine.Overloads.Select(method => method.TargetSlot!.Value));
        return symbol;
    }

    /// <summary>The targets for one run, with services from the given provider or else from a new scope.</summary>
    public TargetLease Lease(IServiceProvider? services) => new(library, slots, services);
}
