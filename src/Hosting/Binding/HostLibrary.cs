using System.Runtime.CompilerServices;
using Microsoft.Extensions.DependencyInjection;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Data;
using PascalMinus.Runtime;

namespace PascalMinus.Binding;

/// <summary>An engine's registrations as symbols. It does not change once it is made.</summary>
internal sealed class HostLibrary
{
    private const int MostTypesSearched = 500;
    private const int LargestStruct = 1024;

    // Weak, so that a plug-in's types can unload.
    private readonly ConditionalWeakTable<PascalType, ILookup<string, Symbol>> enumerations = [];
    private readonly int clockSlot;

    public HostLibrary(PascalOptions options, IServiceProvider? services)
    {
        Services = services;
        StepLimit = options.MaxFormulaSteps ?? long.MaxValue;
        Types = new HostTypes([.. options.Registrations.OfType<TypeRegistration>().Select(added => added.Type)]);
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
                        mentioned.AddRange(method.Mentions);
                    break;
                case TypeRegistration added:
                    mentioned.Add(Add(added));
                    break;
                case UnitRegistration unit:
                    Units.Add(unit);
                    break;
                case EnumRegistration enumeration:
                    mentioned.Add(Require(enumeration.Type, "The enum"));
                    break;
            }
        }
        Mentioned = [.. mentioned.Where(LeadsToEnumerations).Distinct()];
        clockSlot = Targets.Count;
        Time = options.TimeProvider ?? services?.GetService<TimeProvider>() ?? TimeProvider.System;
        Targets.Add(new HostTarget(new HostClock(Time), null));
    }

    public HostTypes Types { get; }

    public Dictionary<string, Symbol> Symbols { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>By the slot that generated code finds each in.</summary>
    public List<HostTarget> Targets { get; } = [];

    /// <summary>The container that the engine came from, if any.</summary>
    public IServiceProvider? Services { get; }

    /// <summary>The types in the registrations whose enums can be used by name.</summary>
    public IReadOnlyList<PascalType> Mentioned { get; }

    /// <summary>The added types. They have names of their own, so that a routine <c>player</c> can return a Player.</summary>
    public Dictionary<string, TypeSymbol> TypeSymbols { get; } = new(StringComparer.OrdinalIgnoreCase);

    public HostUnits Units { get; } = new();

    public TimeProvider Time { get; }

    public long StepLimit { get; }

    public static bool LeadsToEnumerations(PascalType type) => type is HostType or OrdinalType { Clr: not null };

    public PascalType Require(Type type, string what) =>
        Types.Map(type) ?? throw new ArgumentException($"{what} {HostTypes.Objection(type)}.");

    public NativeRoutine Clock(string method) =>
        new(method, [HostSignatures.Of(typeof(HostClock).GetMethod(method)!, Types, clockSlot)!]);

    /// <summary>The names of the enums that a value of a type leads to, and of their members.</summary>
    public ILookup<string, Symbol> EnumerationsOf(PascalType type) =>
        type is DataRecordType ? FindEnumerations(type) : enumerations.GetValue(type, FindEnumerations);

    private static ILookup<string, Symbol> FindEnumerations(PascalType root)
    {
        List<Symbol> symbols = [];
        List<PascalType> types = [root];
        for (int i = 0; i < Math.Min(types.Count, MostTypesSearched); i++)
        {
            if (types[i] is HostType host)
                types.AddRange([.. host.Parts.Where(LeadsToEnumerations).Except(types)]);
            if (types[i] is not OrdinalType { Clr: { } clr } enumeration)
                continue;
            symbols.Add(new TypeSymbol(clr.Name, default, enumeration));
            foreach (string member in Enum.GetNames(clr).Where(name => name.ToLowerInvariant() is not ("true" or "false")))
                symbols.Add(new ConstantSymbol(member, default, HostTypes.Member(enumeration, member, default)));
        }
        return symbols.ToLookup(symbol => symbol.Name, StringComparer.OrdinalIgnoreCase);
    }

    private Constant ValueOf(ConstantRegistration constant) =>
        HostTypes.ConstantOf(constant.Value, Require(constant.Value.GetType(), $"The constant '{constant.Name}'"))
            ?? throw new ArgumentException(
                $"The constant '{constant.Name}' is not a number, a Boolean, a char, a string, a date or an enum.");

    private PascalType Add(TypeRegistration added)
    {
        PascalType type = Require(added.Type, $"A value of '{added.Name}'");
        if (type is not (HostType { Size: <= LargestStruct } or OrdinalType { Clr: not null }))
            throw new ArgumentException($"'{added.Name}' is not a class, an interface, an enum or a struct of up to 1 KB.");
        if (!TypeSymbols.TryAdd(added.Name, new TypeSymbol(added.Name, default, type)) && TypeSymbols[added.Name].Type != type)
            throw new ArgumentException($"The name '{added.Name}' is registered twice.");
        return type;
    }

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
        NativeMethod[] methods =
            [.. routine.Overloads.Select(method => HostSignatures.Of(method, Types, slot)).OfType<NativeMethod>()];
        if (methods.Length == 0)
        {
            throw new ArgumentException(
                $"The routine '{routine.Name}' {HostSignatures.Objection(routine.Overloads[0], Types)}.");
        }
        methods[0].Invoked = routine.Target.Fixed as Delegate;
        if (Symbols.GetValueOrDefault(routine.Name) is NativeRoutine earlier)
            Symbols[routine.Name] = new NativeRoutine(earlier.Name, [.. earlier.Overloads, .. methods]);
        else
            Add(new NativeRoutine(routine.Name, methods));
        return methods;
    }
}
