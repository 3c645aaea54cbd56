using System.Collections.Concurrent;
using System.Globalization;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;

namespace PascalMinus.Binding;

/// <summary>An engine's registrations as symbols. It does not change once it is made.</summary>
internal sealed class HostLibrary
{
    private const int MostTypesSearched = 500;

    private readonly ConcurrentDictionary<PascalType, Dictionary<string, Symbol>> enumerations = [];

    public HostLibrary(PascalOptions options, IServiceProvider? services)
    {
        Services = services;
        List<PascalType> mentioned = [];
        foreach (Registration registration in options.Registrations)
        {
            switch (registration)
            {
                case ConstantRegistration constant:
                    Expression value = ValueOf(constant);
                    Add(new ConstantSymbol(constant.Name, default, value));
                    mentioned.Add(value.Type);
                    break;
                case RoutineRegistration routine:
                    foreach (NativeMethod method in Add(routine))
                        mentioned.AddRange([method.Result, .. method.Parameters.Select(parameter => parameter.Type)]);
                    break;
                case EnumRegistration enumeration:
                    mentioned.Add(Require(enumeration.Type, "The enum"));
                    break;
            }
        }
        foreach ((string name, Symbol symbol) in mentioned.SelectMany(EnumerationsOf))
            Symbols.TryAdd(name, symbol);
    }

    public HostTypes Types { get; } = new();

    public Dictionary<string, Symbol> Symbols { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>By the slot that generated code finds each in.</summary>
    public List<HostTarget> Targets { get; } = [];

    /// <summary>The container that the engine came from, if any.</summary>
    public IServiceProvider? Services { get; }

    public PascalType Require(Type type, string what) =>
        Types.Map(type) ?? throw new ArgumentException($"{what} has the type {type.Name}, which Pascal code cannot use.");

    /// <summary>The names of the enums that a value of a type leads to, and of their members.</summary>
    public Dictionary<string, Symbol> EnumerationsOf(PascalType type) => enumerations.GetOrAdd(type, FindEnumerations);

    private static Dictionary<string, Symbol> FindEnumerations(PascalType root)
    {
        Dictionary<string, Symbol> symbols = new(StringComparer.OrdinalIgnoreCase);
        List<PascalType> types = [root];
        for (int i = 0; i < Math.Min(types.Count, MostTypesSearched); i++)
        {
            if (types[i] is HostType host)
                types.AddRange([.. host.Parts.Except(types)]);
            if (types[i] is not OrdinalType { Clr: { } clr } enumeration)
                continue;
            symbols.TryAdd(clr.Name, new TypeSymbol(clr.Name, default, enumeration));
            foreach (string member in Enum.GetNames(clr).Where(name => name.ToLowerInvariant() is not ("true" or "false")))
                symbols.TryAdd(member, new ConstantSymbol(member, default, HostTypes.Member(enumeration, member, default)!));
        }
        return symbols;
    }

    private Expression ValueOf(ConstantRegistration constant) =>
        Require(constant.Value.GetType(), $"The constant '{constant.Name}'") switch
        {
            { IsInteger: true } => OrdinalConstant.Integer(constant.Value.ToInt64(CultureInfo.InvariantCulture)),
            OrdinalType type => new OrdinalConstant(constant.Value.ToInt64(CultureInfo.InvariantCulture), type, default),
            { IsReal: true } => new RealConstant(constant.Value.ToDouble(CultureInfo.InvariantCulture), default),
            StringType => new StringConstant((string)constant.Value, default),
            _ => throw new ArgumentException(
                $"The constant '{constant.Name}' is not a number, a Boolean, a char, a string or an enum."),
        };

    private void Add(Symbol symbol)
    {
        if (!Symbols.TryAdd(symbol.Name, symbol))
            throw new ArgumentException($"The name '{symbol.Name}' is registered twice.");
    }

    /// <summary>Overloads that Pascal cannot call are left out, as long as one remains.</summary>
    private NativeMethod[] Add(RoutineRegistration routine)
    {
        if (!Targets.Contains(routine.Target))
            Targets.Add(routine.Target);
        int slot = Targets.IndexOf(routine.Target);
        NativeMethod[] methods = [.. routine.Overloads.Select(method => Types.Map(method, slot)).OfType<NativeMethod>()];
        if (methods.Length == 0)
            throw new ArgumentException($"The routine '{routine.Name}' has a parameter or a result that Pascal code cannot use.");
        if (Symbols.GetValueOrDefault(routine.Name) is NativeRoutine earlier)
            Symbols[routine.Name] = new NativeRoutine(earlier.Name, [.. earlier.Overloads, .. methods]);
        else
            Add(new NativeRoutine(routine.Name, methods));
        return methods;
    }
}
