using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Types;

namespace PascalMinus.Binding;

/// <summary>The host's names as one compilation sees them. It notes which targets the code needs.</summary>
internal sealed class HostScope(HostLibrary library, PascalType[] signature) : IHostScope
{
    private readonly List<int> slots = [];

    public IEnumerable<string> Names => library.Symbols.Keys.Concat(Enumerations.SelectMany(all => all.Select(same => same.Key)));

    public bool NeedsServices => slots.Exists(slot => library.Targets[slot].Service is not null);

    private ILookup<string, Symbol>[] Enumerations => field ??=
        [.. library.Mentioned.Concat(signature.Where(HostLibrary.LeadsToEnumerations)).Select(library.EnumerationsOf)];

    public Symbol? Find(string name)
    {
        if (library.Symbols.GetValueOrDefault(name) is { } registered)
            return registered is NativeRoutine routine ? Note(routine) : registered;
        Symbol[] members = [.. Enumerations.SelectMany(all => all[name]).DistinctBy(symbol => symbol.Name)];
        return members switch
        {
            // The built-in dates lead to the days of the week.
            [] when name.EndsWith("day", StringComparison.Ordinal) =>
                library.EnumerationsOf(DateTypes.Weekday)[name].FirstOrDefault(),
            [] => null,
            [var only] => only,
            _ => new Spellings(members),
        };
    }

    public NativeRoutine Clock(string method) => Note(library.Clock(method));

    /// <summary>The targets for one run, with services from the given provider or else from a new scope.</summary>
    public TargetLease Lease(IServiceProvider? services) => new(library, slots, services);

    private NativeRoutine Note(NativeRoutine routine)
    {
        slots.AddRange(routine.Overloads.Select(method => method.TargetSlot!.Value));
        return routine;
    }
}
