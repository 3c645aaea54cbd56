using PascalMinus.Analyzer.Types;

namespace PascalMinus.Data;

/// <summary>How a formula sees a value in the host's data.</summary>
/// <param name="Clr">What the runtime converts the value to.</param>
/// <param name="Type">Its type in Pascal: nil for a value that is known to be null, and null for an unusable one.</param>
internal sealed record DataShape(Type Clr, PascalType? Type)
{
    public bool IsOptional { get; init; }

    /// <inheritdoc cref="HostMember.Problem"/>
    public string? Problem { get; init; }

    public static DataShape Unusable(string problem) => new(typeof(object), null) { Problem = problem };

    public static DataShape Of(Type clr, bool mayBeNull, HostTypes types)
    {
        if (types.Map(clr) is not { } type || type == PascalType.Void)
            return Unusable(HostTypes.Objection(clr));
        return mayBeNull && NullableType.Of(type) is { } nullable ? new(nullable.Clr, nullable) : new(clr, type);
    }

    public static DataShape Of(DataRecordType record) => new(record.Clr, record);

    public DataShape List(HostTypes types, bool isKnownEmpty = false)
    {
        if (Type is null)
            return Unusable($"has elements, and each {Problem}");
        Type array = Clr.MakeArrayType();
        return new(array, new HostListType(array, Clr, types) { ElementType = Type, IsKnownEmpty = isKnownEmpty });
    }
}
