using System.Reflection;

namespace PascalMinus.Binding;

/// <summary>One thing that the host has added to the options.</summary>
internal abstract record Registration(string Name);

internal sealed record ConstantRegistration(string Name, IConvertible Value) : Registration(Name);

internal sealed record RoutineRegistration(string Name, MethodInfo[] Overloads, HostTarget Target) : Registration(Name);

internal sealed record TypeRegistration(string Name, Type Type) : Registration(Name);

internal sealed record UnitRegistration(string Name, string Source) : Registration(Name);

internal sealed record EnumRegistration(string Name, Type Type) : Registration(Name);

/// <summary>What a host routine is called on: a delegate or the clock, or a service that is resolved for each run.</summary>
internal sealed record HostTarget(object? Fixed, Type? Service);
