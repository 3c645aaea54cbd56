using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Binding;

/// <summary>The host's names as one compilation sees them. It notes which targets the code needs.</summary>
internal sealed class HostScope(HostLibrary library, PascalType[] signature) : IHostScope
{
    private readonly List<int> slots = [];

    public IEnumerable<string> Names => library.Symbols.Keys.Concat(library.TypeSymbols.Keys)
        .Concat(Enumerations.SelectMany(all => all.Select(same => same.Key)));

    /// <summary>True when the code calls a routine that returns a task.</summary>
    public bool Waits { get; set; }

    public ISourceResolver Units => library.Units;

    public TimeProvider Time => library.Time;

    /// <summary>True when each call of a formula needs a lease of its own.</summary>
    public bool NeedsServices => Waits || slots.Exists(slot => library.Targets[slot].Service is not null);

    private ILookup<string, Symbol>[] Enumerations => field ??=
        [.. library.Mentioned.Concat(signature.Where(HostLibrary.LeadsToEnumerations)).Select(library.EnumerationsOf)];

    public Symbol? Find(string name)
    {
        if (library.Symbols.GetValueOrDefault(name) is { } registered)
            return registered is NativeRoutine routine ? Note(routine) : registered;
        if (library.TypeSymbols.GetValueOrDefault(name) is { } added)
            return added;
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

    public TypeSymbol? FindType(string name) => library.TypeSymbols.GetValueOrDefault(name)
        ?? Enumerations.SelectMany(all => all[name]).OfType<TypeSymbol>().FirstOrDefault();

    public NativeRoutine Clock(string method) => Note(library.Clock(method));

    /// <summary>The targets for a script, with services from the given provider or else from a new scope.</summary>
    public TargetLease LeaseForScript(IServiceProvider? services) => new(library, slots, services);

    /// <summary>The same for one call of a formula, which has no run to prepare its thread for waiting.</summary>
    public TargetLease Lease(IServiceProvider? services)
    {
        TargetLease lease = LeaseForScript(services);
        if (Waits)
            lease.InstallPoolContext();
        return lease;
    }

    private NativeRoutine Note(NativeRoutine routine)
    {
        slots.AddRange(routine.Overloads.Select(method => method.TargetSlot!.Value));
        return routine;
    }
}
