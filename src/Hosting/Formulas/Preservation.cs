using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using PascalMinus.Runtime;
using static System.Diagnostics.CodeAnalysis.DynamicallyAccessedMemberTypes;

namespace PascalMinus.Formulas;

/// <summary>
/// Shows the trimmer and the ahead-of-time compiler what formulas and scripts will reach by reflection. The latter must see each
/// generic method with each value type that it will get, which naming it in a delegate does.
/// </summary>
internal static class Preservation
{
    private const DynamicallyAccessedMemberTypes Value = PublicConstructors | PublicMethods | PublicProperties | Interfaces;

    private static bool hasBuiltIns;

    // The values of .NET's that formulas know.
    [DynamicDependency(Value, typeof(decimal))]
    [DynamicDependency(Value, typeof(DateTime))]
    [DynamicDependency(Value, typeof(DateTimeOffset))]
    [DynamicDependency(Value, typeof(DateOnly))]
    [DynamicDependency(Value, typeof(TimeOnly))]
    [DynamicDependency(Value, typeof(TimeSpan))]
    [DynamicDependency(Value, typeof(Guid))]
    [DynamicDependency(PublicProperties, typeof(Nullable<>))]
    [DynamicDependency(PublicProperties, typeof(KeyValuePair<,>))]
    [DynamicDependency(PublicFields, typeof(ValueTuple<,>))]
    [DynamicDependency(PublicFields, typeof(ValueTuple<,,>))]
    [DynamicDependency(PublicMethods, typeof(IComparable<>))]

    // The collections, and their members.
    [DynamicDependency(PublicProperties, typeof(Array))]
    [DynamicDependency(PublicProperties | Interfaces, typeof(List<>))]
    [DynamicDependency(PublicProperties | Interfaces, typeof(HashSet<>))]
    [DynamicDependency(PublicProperties | Interfaces, typeof(Dictionary<,>))]
    [DynamicDependency(PublicProperties | Interfaces, typeof(ImmutableArray<>))]
    [DynamicDependency(PublicProperties, typeof(ICollection<>))]
    [DynamicDependency(PublicProperties, typeof(IReadOnlyCollection<>))]
    [DynamicDependency(PublicProperties, typeof(IDictionary<,>))]
    [DynamicDependency(PublicProperties, typeof(IReadOnlyDictionary<,>))]

    // What generated code names, apart from the runtime.
    [DynamicDependency("op_Implicit", typeof(string))]
    [DynamicDependency(PublicMethods, typeof(Math))]
    [DynamicDependency(PublicConstructors, typeof(InlineArrayAttribute))]
    [DynamicDependency(PublicConstructors, typeof(IsByRefLikeAttribute))]
    [DynamicDependency(NonPublicConstructors, typeof(Attribute))]
    public static void KeepBuiltIns()
    {
        if (RuntimeFeature.IsDynamicCodeSupported || hasBuiltIns)
            return;
        hasBuiltIns = true;
        Keep(Item<object>, Struct<bool>, Struct<char>, Struct<float>, Struct<double>, Struct<decimal>, Struct<Guid>);
        Keep(Struct<byte>, Struct<sbyte>, Struct<short>, Struct<ushort>, Struct<int>, Struct<uint>, Struct<long>);
        Keep(Struct<DateTime>, Struct<DateTimeOffset>, Struct<DateOnly>, Struct<TimeOnly>, Struct<TimeSpan>, Struct<DayOfWeek>);
        Keep(Dictionary<int, object>, Dictionary<long, object>, Dictionary<Guid, object>);
    }

    /// <summary>A struct or an enum: by itself, as a <c>T?</c>, in a list, and in a dictionary under strings.</summary>
    public static void Struct<T>()
        where T : struct
    {
        Keep(Nullables.Of<T>, Nullables.None<T>, Nullables.HasValue<T>, Nullables.ValueOf<T>, HostValues.AreEqual<T>);
        Keep(Item<T>, Item<T?>, static (IComparable<T> left, T right) => left.CompareTo(right));
    }

    public static void Dictionary<TKey, TValue>() =>
        Keep(HostLists.HasKey<TKey, TValue>, HostLists.Lookup<TKey, TValue>, Sequence<KeyValuePair<TKey, TValue>>);

    /// <summary>Says what to do when .NET lacks the code for a generic method.</summary>
    public static NotSupportedException Lacking(NotSupportedException cause) => new(
        "The formula uses an enum, a struct or a dictionary for which Native AOT has compiled no code. Name its type with "
        + $"PascalOptions.PreserveEnum, PreserveStruct or PreserveDictionary. {cause.Message}",
        cause);

    private static void Item<T>()
    {
        Keep(HostLists.ArrayCount<T>, HostValues.ArrayElement<T>, HostLists.ArrayOf<T>);
        Keep(HostLists.ListCount<T>, HostLists.ListElement<T>);
        Keep(HostValues.Count<T>, HostValues.Element<T>, HostLists.CollectionCount<T>, HostLists.CollectionElement<T>);
        Keep(DataRecords.Value<T>, DataRecords.Member<T>, DataRecords.Entry<T>);
        Keep(HostLists.SetContains<T>, Sequence<T>, Dictionary<string, T>);
        Keep(HostLists.NewArray<T>, HostLists.With<T>, HostValues.Default<T>, HostWaits.ForResult<T>, HostWaits.ForValue<T>);
    }

    private static void Sequence<T>() => Keep(HostLists.Open<T>, HostLists.MoveNext<T>, HostLists.Current<T>, HostLists.Close<T>);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Keep(params Delegate[] methods) => GC.KeepAlive(methods);
}
