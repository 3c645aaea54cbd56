using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using PascalMinus.Analyzer.Types;
using PascalMinus.Binding;

namespace PascalMinus;

/// <summary>
/// What an engine's expressions and scripts can use besides the built-in names. Case does not matter in a name, and one that is
/// not a Pascal name is written in backquotes. Routines that share a name are overloads.
/// </summary>
public sealed class PascalOptions
{
    private const DynamicallyAccessedMemberTypes Members = DynamicallyAccessedMemberTypes.PublicMethods
        | DynamicallyAccessedMemberTypes.PublicProperties | DynamicallyAccessedMemberTypes.PublicFields
        | DynamicallyAccessedMemberTypes.Interfaces;

    /// <summary>The dialect of scripts. Expressions are always extended.</summary>
    public Dialect Dialect { get; set; }

    /// <summary>
    /// Where <c>now</c> and <c>today</c> come from, and the time zone of dates without an offset. Without it, that is the
    /// container's provider if the engine has one, or else the system's.
    /// </summary>
    public TimeProvider? TimeProvider { get; set; }

    /// <summary>
    /// The list elements that one call of a formula may visit: ten million by default, and unlimited if null.
    /// </summary>
    public long? MaxFormulaSteps
    {
        get;
        set => field = value is null or >= 0 ? value : throw new ArgumentOutOfRangeException(nameof(value), "It is negative.");
    } = 10_000_000;

    /// <summary>
    /// Makes it a fault for a script to use a value that was never set, as <c>--strict</c> does. Scripts then run slower.
    /// </summary>
    public bool Strict { get; set; }

    /// <summary>Leaves scripts unoptimized, as <c>--debug</c> does, so that the call chain of a fault lacks no call.</summary>
    public bool Debug { get; set; }

    internal List<Registration> Registrations { get; private set; } = [];

    /// <summary>Adds a constant: a number, a Boolean, a char, a string, a date or a value of an enum.</summary>
    public PascalOptions AddConstant<T>(string name, T value)
        where T : IConvertible
    {
        ArgumentNullException.ThrowIfNull(value);
        return Add(new ConstantRegistration(name, value));
    }

    /// <summary>
    /// Adds a function, or a procedure if the delegate returns nothing. A <c>ref</c> parameter is a <c>var</c> one.
    /// Parameters may be optional or <c>params</c>. A task is waited for, and a <see cref="CancellationToken"/> is the run's.
    /// </summary>
    public PascalOptions AddRoutine(string name, Delegate routine)
    {
        ArgumentNullException.ThrowIfNull(routine);
        MethodInfo invoke = routine.GetType().GetMethod(nameof(Action.Invoke))!;
        return Add(new RoutineRegistration(name, [invoke], new HostTarget(routine, null)));
    }

    /// <summary>
    /// Adds a public method of a service, with its overloads. The service is resolved for each run that needs it.
    /// </summary>
    /// <param name="name">The name in Pascal.</param>
    /// <param name="methodName">The name in C#, best given with <c>nameof</c>.</param>
    public PascalOptions AddServiceRoutine<[DynamicallyAccessedMembers(Members)] TService>(string name, string methodName)
        where TService : class
    {
        Type service = typeof(TService);
        Type[] owners = service.IsInterface ? [service, .. service.GetInterfaces()] : [service];
        MethodInfo[] methods =
            [.. owners.SelectMany(owner => owner.GetMethods()).Where(m => m.Name == methodName && !m.IsStatic)];
        if (methods.Length == 0)
            throw new ArgumentException($"{service.Name} has no public instance method '{methodName}'.", nameof(methodName));
        return Add(new RoutineRegistration(name, methods, new HostTarget(null, service)));
    }

    /// <summary>
    /// Adds an enum and its values by their own names. Those that parameters and routines lead to need no adding.
    /// </summary>
    public PascalOptions AddEnum<TEnum>()
        where TEnum : struct, Enum => Add(new EnumRegistration(typeof(TEnum).Name, typeof(TEnum)));

    /// <summary>
    /// Lets Pascal code name a class, an interface or a struct, keep it in variables, call its public methods and, unless it is a
    /// struct, set its public properties and fields. A type that is not added can only be read.
    /// </summary>
    /// <param name="name">The name in Pascal. Without it, the type has its own.</param>
    public PascalOptions AddType<[DynamicallyAccessedMembers(Members)] T>(string? name = null)
    {
        Trimming.NoteWhole(typeof(T));
        return Add(new TypeRegistration(name ?? typeof(T).Name.Split('`')[0], typeof(T)));
    }

    /// <summary>Adds a unit that scripts can name in <c>uses</c>. Each run has its own copy of its variables.</summary>
    public PascalOptions AddUnit(string name, string source)
    {
        ArgumentNullException.ThrowIfNull(source);
        return Add(new UnitRegistration(name, source));
    }

    internal PascalOptions Copy()
    {
        var copy = (PascalOptions)MemberwiseClone();
        copy.Registrations = [.. Registrations];
        return copy;
    }

    private PascalOptions Add(Registration registration)
    {
        PascalNames.Require(registration.Name, "name");
        Registrations.Add(registration);
        return this;
    }
}
