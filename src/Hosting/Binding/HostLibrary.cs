using System.Collections.Concurrent;
using System.Globalization;
using System.Reflection;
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

    private readonly ConcurrentDictionary<PascalType, ILookup<string, Symbol>> enumerations = [];
    private readonly int clockSlot;

    public HostLibrary(PascalOptions options, IServiceProvider? services)
    {
        Services = services;
        StepLimit = options.MaxFormulaSteps ?? long.MaxValue;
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
        Mentioned = [.. mentioned.Where(LeadsToEnumerations).Distinct()];
        clockSlot = Targets.Count;
        TimeProvider time = options.TimeProvider ?? services?.GetService<TimeProvider>() ?? TimeProvider.System;
        Targets.Add(new HostTarget(new HostClock(time), null));
    }

    public HostTypes Types { get; } = new();

    public Dictionary<string, Symbol> Symbols { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>By the slot that generated code finds each in.</summary>
    public List<HostTarget> Targets { get; } = [];

    /// <summary>The container that the engine came from, if any.</summary>
    public IServiceProvider? Services { get; }

    /// <summary>The types in the registrations whose enums can be used by name.</summary>
    public IReadOnlyList<PascalType> Mentioned { get; }

    public long StepLimit { get; }

    public static bool LeadsToEnumerations(PascalType type) => type is HostType or OrdinalType { Clr: not null };

    public PascalType Require(Type type, string what) =>
        Types.Map(type) ?? throw new ArgumentException($"{what} {HostTypes.Objection(type)}.");

    public NativeRoutine Clock(string method) => new(method, [Types.Map(typeof(HostClock).GetMethod(method)!, clockSlot)!]);

    /// <summary>The names of the enums that a value of a type leads to, and of their members.</summary>
    public ILookup<string, Symbol> EnumerationsOf(PascalType type) =>
        type is DataRecordType ? FindEnumerations(type) : enumerations.GetOrAdd(type, FindEnumerations);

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

    private string Objection(string routine, MethodInfo method)
    {
        if (method.ContainsGenericParameters)
            return $"The routine '{routine}' is generic, so Pascal code cannot call it.";
        foreach (ParameterInfo parameter in method.GetParameters())
        {
            string subject = $"Parameter {parameter.Position + 1} of the routine '{routine}'";
            Type declared = parameter.ParameterType, type = declared.IsByRef ? declared.GetElementType()! : declared;
            if (Types.Map(type) is not { } mapped)
                return $"{subject} {HostTypes.Objection(type)}.";
            if (declared.IsByRef && !parameter.IsIn && !HostTypes.CanBeVar(mapped))
                return $"{subject} is a ref {type.Name}, but no Pascal variable has that type.";
        }
        return $"The result of the routine '{routine}' {HostTypes.Objection(method.ReturnType)}.";
    }

    private Expression ValueOf(ConstantRegistration constant) =>
        Require(constant.Value.GetType(), $"The constant '{constant.Name}'") switch
        {
            { IsInteger: true } => OrdinalConstant.Integer(constant.Value.ToInt64(CultureInfo.InvariantCulture)),
            OrdinalType type => new OrdinalConstant(constant.Value.ToInt64(CultureInfo.InvariantCulture), type, default),
            { IsReal: true } => new RealConstant(constant.Value.ToDouble(CultureInfo.InvariantCulture), default),
            { IsDecimal: true } => new DecimalConstant((decimal)constant.Value, default),
            _ when constant.Value is DateTime date => new DateConstant(date, default),
            StringType => new StringConstant((string)constant.Value, default),
            _ => throw new ArgumentException(
                $"The constant '{constant.Name}' is not a number, a Boolean, a char, a string, a date or an enum."),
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
            throw new ArgumentException(Objection(routine.Name, routine.Overloads[0]));
        if (Symbols.GetValueOrDefault(routine.Name) is NativeRoutine earlier)
            Symbols[routine.Name] = new NativeRoutine(earlier.Name, [.. earlier.Overloads, .. methods]);
        else
            Add(new NativeRoutine(routine.Name, methods));
        return methods;
    }
}
